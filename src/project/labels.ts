import { parseOwner, scriptPartOf, splitAddress } from '../playback/address';
import type { Project } from './project';
import { verbId, verbLabel, verbOf } from './verbs/verbs';

/** `Crate`, or for the owners of fallbacks, `Anything in Pier`. */
export function ownerLabel(path: string): string {
  const owner = parseOwner(path);
  if (owner?.kind === 'game') return 'Anything in the game';
  if (owner?.kind === 'room') return `Anything in ${owner.name}`;
  return owner?.kind === 'phrase' ? `@${owner.name}` : (owner?.name ?? path);
}

/** Popochiu's own names for the parts of a script, without `_on_`. */
const PART_LABELS = new Map([
  ['room_entered', 'On entering'],
  ['room_transition_finished', 'Once the room shows'],
  ['room_exited', 'On leaving'],
  ['start', 'At the start'],
  ['option_selected', 'Choices'],
  ['item_used', 'Use any item'],
  ['added_to_inventory', 'On being picked up'],
  ['discard', 'On being dropped'],
]);

/** `On entering` for `_on_room_entered`, or `Open the door` for `open_the_door`. */
export function partLabel(part: string): string {
  const name = verbId(part).replace(/^on_/, '');
  return PART_LABELS.get(name) ?? verbOf(name).label;
}

/** `Crate · Look at`. A pool that stands inside a script goes by that part of the script. */
export function addressLabel(
  { verbs, pools }: Pick<Project, 'verbs'> & Partial<Pick<Project, 'pools'>>,
  address: string,
): string {
  const { owner, verb } = splitAddress(address);
  const part = pools?.get(address)?.replaces ? verb.replace(/_\d+$/, '') : scriptPartOf(address);
  if (part !== undefined) return `${parseOwner(owner)?.name ?? owner} · ${partLabel(part)}`;
  return verb === '' ? ownerLabel(owner) : `${ownerLabel(owner)} · ${verbLabel(verbs, verb)}`;
}

/** `1,200` */
export const grouped = (count: number): string => String(count).replace(/(?<!\..*)\B(?=(\d{3})+\b)/g, ',');

/** `1 line`, `1,200 lines` */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** `340 kB`, `2.5 MB` */
export function sizeLabel(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1000)} kB` : `${grouped(Math.round(bytes / 1e5) / 10)} MB`;
}
