import type { ReactNode } from 'react';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { useCloseDialog } from './dialogs';

export interface Confirmation {
  readonly title: string;
  readonly text: ReactNode;
  readonly action: string;
  readonly danger?: boolean;
}

export default function ConfirmDialog({
  title,
  text,
  action,
  danger,
  agree,
}: Confirmation & { agree(): void }): ReactNode {
  const close = useCloseDialog();
  const footer = (
    <>
      <Button data-autofocus onClick={close}>
        Cancel
      </Button>
      <Button
        variant={danger ? 'danger' : 'primary'}
        onClick={() => {
          agree();
          close();
        }}
      >
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="small" footer={footer}>
      <p>{text}</p>
    </Dialog>
  );
}
