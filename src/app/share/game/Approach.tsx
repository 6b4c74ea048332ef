import type { ReactNode } from 'react';
import { parseOwner, splitAddress } from '../../../playback/address';
import { changePool } from '../../../project/edits/pools';
import { useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { useWorkspace } from '../../state/workspace';
import { Checkbox } from '../../ui/fields';

const MOVES = [
  { key: 'walk', label: 'Walk to it', title: 'In the game, the player walks to the object before speaking' },
  { key: 'face', label: 'Face it', title: 'In the game, the player turns to the object before speaking' },
] as const;

/** Whether the player walks to the object, and faces it, before the open pool plays. */
export default function Approach(): ReactNode {
  const address = useWorkspace((state) => state.address ?? '');
  const walk = useProject(({ pools }) => pools.get(address)?.walk ?? false);
  const face = useProject(({ pools }) => pools.get(address)?.face ?? false);
  const kind = parseOwner(splitAddress(address).owner)?.kind;
  if (!kind || kind === 'item' || kind === 'phrase') return null;
  return MOVES.map(({ key, label, title }) => (
    <Checkbox
      key={key}
      title={title}
      checked={{ walk, face }[key]}
      onChange={({ target }) => tryEdit(label, changePool(address, { [key]: target.checked || undefined }))}
    >
      {label}
    </Checkbox>
  ));
}
