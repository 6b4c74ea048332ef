import type { Reference } from '../../../markup/walk';
import { phraseAddress } from '../../../playback/address';
import { BUILT_IN_VARIABLES } from '../../../project/check/variables';
import { openOwner } from '../../state/openOwner';
import { currentProject } from '../../state/projectStore';
import { showPanel } from '../../state/workspace';

const pathOf = (kind: 'speaker' | 'item' | 'phrase', name: string): string =>
  kind === 'phrase' ? phraseAddress(name) : `${kind === 'item' ? 'items' : 'characters'}/${name}`;

/** Whether it is a name of the project's own, as opposed to an unknown or a built-in one. */
export function isOwnName({ kind, name }: Reference): boolean {
  const { objects, pools, emotions } = currentProject();
  // A variable needs no entry in the project's list.
  if (kind === 'variable') return !BUILT_IN_VARIABLES.includes(name);
  if (kind === 'emotion') return emotions.includes(name);
  return (kind === 'phrase' ? pools : objects).has(pathOf(kind, name));
}

export function goToName(reference: Reference): void {
  const { kind, name } = reference;
  if (!isOwnName(reference) || kind === 'emotion') return;
  if (kind === 'variable') showPanel('variables');
  else openOwner(pathOf(kind, name), {});
}
