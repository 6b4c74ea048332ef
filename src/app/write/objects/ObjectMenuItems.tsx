import { ArrowRightLeft, Copy, FolderInput, Pencil, SlidersHorizontal, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandItem } from '../../state/features/CommandItem';
import { MenuSeparator } from '../../ui/Menu';

export function ObjectMenuItems(): ReactNode {
  return (
    <>
      <CommandItem id="object.details" icon={SlidersHorizontal} label="Details…" />
      <CommandItem id="object.rename" icon={Pencil} label="Rename…" />
      <CommandItem id="object.move" icon={FolderInput} label="Move to another room…" />
      <CommandItem id="object.duplicate" icon={Copy} label="Duplicate" />
      <CommandItem id="pool.transfer" icon={ArrowRightLeft} />
      <MenuSeparator />
      <CommandItem id="object.delete" icon={Trash2} label="Delete" danger />
    </>
  );
}
