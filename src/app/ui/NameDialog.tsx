import { type ReactNode, useState } from 'react';
import { messageOf } from '../../project/inputError';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { useCloseDialog } from './dialogs';
import { Field, TextInput } from './fields';

export interface NameQuestion {
  readonly title: string;
  /** The main button's text. */
  readonly action: string;
  readonly label?: string;
  readonly initial?: string;
  readonly hint?: ReactNode;
  /** Further fields, under the name. */
  readonly children?: ReactNode;
  /** Gets the trimmed name. What it throws is shown under the field, and the dialog stays. */
  submit(name: string): unknown;
}

export default function NameDialog({
  title,
  action,
  label = 'Name',
  initial = '',
  hint,
  children,
  submit,
}: NameQuestion): ReactNode {
  const close = useCloseDialog();
  const [name, setName] = useState(initial);
  const [error, setError] = useState<string>();
  const send = async (): Promise<void> => {
    try {
      await submit(name.trim());
      close();
    } catch (refusal) {
      setError(messageOf(refusal));
    }
  };
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={name.trim() === ''}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="small" footer={footer} onSubmit={send}>
      <Field label={label} hint={hint} error={error}>
        {(control) => (
          <TextInput
            {...control}
            value={name}
            onFocus={(event) => event.target.select()}
            onChange={(event) => {
              setName(event.target.value);
              setError(undefined);
            }}
          />
        )}
      </Field>
      {children}
    </Dialog>
  );
}
