import { type ReactNode, useState } from 'react';
import { type OwnerKind, ownerPath } from '../../../playback/address';
import { addObject } from '../../../project/edits/objects';
import { roomNames } from '../../../project/library';
import type { Edit } from '../../../project/project';
import { openOwner } from '../../state/openOwner';
import { currentProject, edit } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { NameDialog } from '../../ui/ask';
import { Field, TextInput } from '../../ui/fields';
import { RoomField } from './RoomField';

export type AddableKind = Exclude<OwnerKind, 'game' | 'dialog' | 'script'>;

const HINTS: Readonly<Record<AddableKind, string>> = {
  room: 'A place in the game, with props and hotspots in it.',
  prop: 'A thing in a room, such as a crate.',
  hotspot: 'A part of the background that can be clicked, such as the sea.',
  character: 'Someone who can speak, and be spoken to.',
  item: 'Something that the player can carry, and use on other things.',
  phrase: 'A pool of words that any line can use, such as greetings.',
};

export function AddDialog({ kind }: { readonly kind: AddableKind }): ReactNode {
  const [needsRoom] = useState(() => roomNames(currentProject()).length === 0);
  const [room, setRoom] = useState(useStage.getState().room ?? 'First room');
  const inRoom = kind === 'prop' || kind === 'hotspot';
  const submit = (name: string): void => {
    const owner = { kind, name, room: room.trim() };
    const withRoom: Edit =
      inRoom && needsRoom ? addObject({ kind: 'room', name: owner.room }) : (project) => project;
    edit(`Add “${name}”`, (project) => addObject(owner)(withRoom(project)));
    if (kind === 'room') openOwner(ownerPath(owner));
    else openOwner(ownerPath(owner), {}, 'pool');
  };
  return (
    <NameDialog title={`New ${kind}`} action="Add" hint={HINTS[kind]} submit={submit}>
      {inRoom && !needsRoom && <RoomField value={room} onChange={setRoom} />}
      {inRoom && needsRoom && (
        <Field label="Room">
          {(control) => (
            <TextInput {...control} value={room} onChange={(event) => setRoom(event.target.value)} />
          )}
        </Field>
      )}
    </NameDialog>
  );
}
