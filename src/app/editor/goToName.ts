import type { Reference } from '../../markup/walk';
import { phraseAddress } from '../../playback/address';
import { vocabulary } from '../problems/liveChecks';
import { openOwner } from '../store/openOwner';
import { currentProject } from '../store/projectStore';
import { showPanel } from '../store/workspace';

/** Whether it is a name of the project's own, as opposed to an unknown or a built-in one. */
export function isOwnName({ kind, name }: Reference): boolean {
  if (kind === 'speaker') return currentProject().objects.has(`characters/${name}`);
  return vocabulary().has(kind, name) && !(kind === 'variable' && (name === 'object' || name === 'item'));
}

export function goToName(reference: Reference): void {
  const { kind, name } = reference;
  if (!isOwnName(reference) || kind === 'emotion') return;
  if (kind === 'variable') showPanel('variables');
  else
    openOwner(
      kind === 'phrase' ? phraseAddress(name) : `${kind === 'item' ? 'items' : 'characters'}/${name}`,
      {},
    );
}
