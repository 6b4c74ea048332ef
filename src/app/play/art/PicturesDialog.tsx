import { type ReactNode, useState } from 'react';
import { CHARACTERS, nameOf, parseOwner } from '../../../playback/address';
import type { Point } from '../../../project/art/look';
import { applyUses, objectName, picturable, type Use } from '../../../project/art/uses';
import { messageOf } from '../../../project/inputError';
import { counted } from '../../../project/labels';
import { edit, useProject } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Select } from '../../ui/fields';
import { Notice } from '../../ui/Notice';
import './Art.css';

interface Props {
  readonly guesses: readonly Use[];
  readonly room: string | undefined;
  readonly at: Point | undefined;
}

export function PicturesDialog({ guesses, room, at }: Props): ReactNode {
  const close = useCloseDialog();
  const [uses, setUses] = useState(guesses);
  const [error, setError] = useState<string>();
  const add = (): void => {
    try {
      edit('Add pictures', applyUses(uses, room, at));
      const newRoom = uses.find(({ as }) => as === 'newRoom');
      if (newRoom && uses.length === 1) useStage.setState({ room: objectName(newRoom.name) });
      close();
    } catch (refusal) {
      setError(messageOf(refusal));
    }
  };
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button type="submit" variant="primary" data-autofocus>
        Add {counted(uses.length, 'picture')}
      </Button>
    </>
  );
  return (
    <Dialog
      title={uses.length > 1 ? 'What are these pictures?' : 'What is this picture?'}
      footer={footer}
      onSubmit={add}
    >
      <ul className="stack">
        {uses.map((use, index) => (
          <UseRow
            key={index}
            use={use}
            room={room}
            onChange={(changed) => setUses(uses.with(index, changed))}
          />
        ))}
      </ul>
      {error && <Notice tone="danger">{error}</Notice>}
    </Dialog>
  );
}

function UseRow({
  use,
  room,
  onChange,
}: Pick<Props, 'room'> & { readonly use: Use; onChange(use: Use): void }): ReactNode {
  const project = useProject((whole) => whole);
  const paths = picturable(project, room);
  const choose = (value: string): void => {
    const [as, path] = value.split(':') as [Use['as'], string];
    onChange({ ...use, as, path });
  };
  return (
    <li className="row picture-use">
      <img src={use.picture.data} alt="" />
      <span className="grow ellipsis">{use.name}</span>
      <Select
        aria-label={`Use ${use.name} as`}
        value={`${use.as}:${use.path ?? ''}`}
        onChange={(event) => choose(event.target.value)}
      >
        {room !== undefined && <option value="background:">The background of {room}</option>}
        <option value="newRoom:">A new room, {objectName(use.name)}</option>
        <option value="newProp:">A new prop, {objectName(use.name)}</option>
        {paths.map((path) => (
          <option key={path} value={`picture:${path}`}>
            The {parseOwner(path)?.kind} {nameOf(path)}
          </option>
        ))}
        {project.objects.keysStartingWith(CHARACTERS).map((path) => (
          <option key={path} value={`portrait:${path}`}>
            A portrait of {nameOf(path)}
          </option>
        ))}
      </Select>
      {use.as === 'portrait' && (
        <Select
          aria-label={`Emotion of ${use.name}`}
          value={use.emotion ?? ''}
          onChange={(event) => onChange({ ...use, emotion: event.target.value })}
        >
          <option value="">No emotion</option>
          {project.emotions.map((emotion) => (
            <option key={emotion}>{emotion}</option>
          ))}
        </Select>
      )}
    </li>
  );
}
