import { type ReactNode, useState } from 'react';
import { ownerPath, roomPath } from '../../../playback/address';
import { counted } from '../../../project/labels';
import { openOwner } from '../../state/openOwner';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Field, TextArea } from '../../ui/fields';
import { useNameList } from './useNameList';
import './scene.css';

const EXAMPLE = [
  'Yard: Well, Gate, Bucket',
  'Kitchen: Stove, Pot',
  'Characters: Ivy, Gull',
  'Items: Rope',
].join('\n');

/** Makes many objects at once, from a list that is typed or pasted. */
export default function NamesPage(): ReactNode {
  const [text, setText] = useState('');
  const { owners, summary, known, fault, add } = useNameList(text);
  const submit = (): void => {
    const [first] = owners;
    if (first && add()) openOwner(first.room === undefined ? ownerPath(first) : roomPath(first.room));
  };
  return (
    <>
      <div className="pool-heading scene-title">
        <h2>Add from a list of names</h2>
      </div>
      <div className="scene-names stack padded">
        <Field
          label="Names"
          hint="Put each room on a row, with its props after a colon or indented under it. Characters, Items and Hotspots go the same way."
          error={fault}
        >
          {(control) => (
            <TextArea
              {...control}
              autoFocus
              className="prose"
              rows={12}
              placeholder={EXAMPLE}
              value={text}
              onChange={(event) => setText(event.target.value)}
            />
          )}
        </Field>
        <div className="row wrap">
          <Button variant="primary" disabled={owners.length === 0} onClick={submit}>
            Add {summary}
          </Button>
          <Button onClick={() => useWorkspace.setState({ shown: undefined })}>Cancel</Button>
          {known > 0 && (
            <p className="muted">{counted(known, 'name is', 'names are')} in the project already.</p>
          )}
        </div>
      </div>
    </>
  );
}
