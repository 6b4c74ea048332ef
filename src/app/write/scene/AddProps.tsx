import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { Field, TextArea } from '../../ui/fields';
import { isComposing } from '../../ui/shortcut';
import { useNameList } from './useNameList';

/** At the foot of a room's page. */
export function AddProps({ room }: { readonly room: string }): ReactNode {
  const [text, setText] = useState('');
  const { summary, known, fault, add } = useNameList(text, room);
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    if (event.key !== 'Enter' || event.shiftKey || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    if (!add()) return;
    setText('');
    const field = event.currentTarget;
    requestAnimationFrame(() => field.scrollIntoView({ block: 'nearest' }));
  };
  const hint = summary
    ? `Enter adds ${summary}.`
    : known > 0
      ? 'That is here already.'
      : 'Type or paste names, and press Enter.';
  return (
    <div className="scene-add">
      <Field label={`Add props to ${room}`} hint={hint} error={fault}>
        {(control) => (
          <TextArea
            {...control}
            rows={Math.min(8, text.split('\n').length)}
            placeholder="Well, Gate, Bucket"
            value={text}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={onKeyDown}
          />
        )}
      </Field>
    </div>
  );
}
