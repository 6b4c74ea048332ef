import { type ReactNode, useState } from 'react';
import { joinAddress, ownerPath } from '../../../playback/address';
import { moveObject } from '../../../project/edits/objects';
import { editAndOpen } from '../../state/editAndOpen';
import { NameDialog } from '../../ui/ask';
import { Segmented } from '../../ui/fields';
import type { OpenObject } from './openObject';
import { RoomField } from './RoomField';

const KINDS = [
  { value: 'prop', label: 'Prop' },
  { value: 'hotspot', label: 'Hotspot' },
] as const;

export default function MoveDialog({ object }: { readonly object: OpenObject }): ReactNode {
  const [room, setRoom] = useState(object.room ?? '');
  const [kind, setKind] = useState(object.kind);
  const submit = (name: string): void => {
    const target = { kind, name, room };
    editAndOpen(
      `Move “${object.name}”`,
      moveObject(object.path, target),
      joinAddress(ownerPath(target), object.verb),
    );
  };
  return (
    <NameDialog title={`Move “${object.name}”`} action="Move" initial={object.name} submit={submit}>
      <RoomField value={room} onChange={setRoom} />
      <Segmented label="Kind" value={kind} options={KINDS} onChange={(picked) => setKind(picked)} />
    </NameDialog>
  );
}
