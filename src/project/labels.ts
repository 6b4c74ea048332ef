import { parseOwner, splitAddress } from '../playback/address';
import type { Project } from './project';
import { verbLabel } from './verbs';

/** `Crate`, or for the owners of fallbacks, `Anything in Pier`. */
export function ownerLabel(path: string): string {
  const owner = parseOwner(path);
  if (owner?.kind === 'game') return 'Anything in the game';
  if (owner?.kind === 'room') return `Anything in ${owner.name}`;
  return owner?.kind === 'phrase' ? `@${owner.name}` : (owner?.name ?? path);
}

/** `Crate · Look at` */
export function addressLabel({ verbs }: Pick<Project, 'verbs'>, address: string): string {
  const { owner, verb } = splitAddress(address);
  return verb === '' ? ownerLabel(owner) : `${ownerLabel(owner)} · ${verbLabel(verbs, verb)}`;
}

/** `1,200` */
export const grouped = (count: number): string => String(count).replace(/(?<!\..*)\B(?=(\d{3})+\b)/g, ',');

/** `1 line`, `1,200 lines` */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}
