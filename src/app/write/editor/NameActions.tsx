import { ArrowRight, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { askToRename } from '../../state/askToRename';
import { IconButton } from '../../ui/Button';
import { useCursor } from './cursor';
import { goToName, isOwnName } from './goToName';

/** What can be done with the name under the cursor. */
export function NameActions(): ReactNode {
  const reference = useCursor((state) => state.reference);
  if (!reference || !isOwnName(reference)) return null;
  const { kind, name } = reference;
  return (
    <span className="name-actions">
      <IconButton
        small
        icon={Pencil}
        label={`Rename “${name}” everywhere`}
        shortcut="F2"
        onClick={() => askToRename(kind, name)}
      />
      {kind !== 'emotion' && (
        <IconButton
          small
          icon={ArrowRight}
          label={`Go to “${name}”`}
          shortcut="F12"
          onClick={() => goToName(reference)}
        />
      )}
    </span>
  );
}
