import type { ReferenceKind } from '../../markup/walk';
import { itemVerb, joinAddress, ownerPath, splitAddress } from '../../playback/address';
import { rename } from '../../project/edits/vocabulary';
import { askName } from '../ui/ask';
import { editAndOpen } from './editAndOpen';
import { useWorkspace } from './workspace';

/** The open pool's address once the name has changed. */
function addressAfter(kind: ReferenceKind, from: string, to: string): string | undefined {
  const { address } = useWorkspace.getState();
  if (address === undefined || kind === 'emotion' || kind === 'variable') return address;
  const pathOf = (name: string): string => ownerPath({ kind: kind === 'speaker' ? 'character' : kind, name });
  const { owner, verb } = splitAddress(address);
  return joinAddress(
    owner === pathOf(from) ? pathOf(to) : owner,
    kind === 'item' && verb === itemVerb(from) ? itemVerb(to) : verb,
  );
}

export function askToRename(kind: ReferenceKind, name: string): Promise<void> {
  return askName({
    title: `Rename “${name}”`,
    action: 'Rename',
    initial: name,
    hint: 'Every line that uses it changes too.',
    submit: (to) => editAndOpen(`Rename “${name}”`, rename(kind, name, to), addressAfter(kind, name, to)),
  });
}
