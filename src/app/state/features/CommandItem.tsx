import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem } from '../../ui/Menu';
import { findCommand, isAvailable, runCommand } from './commands';

interface Props {
  readonly id: string;
  readonly icon?: LucideIcon;
  readonly danger?: boolean;
  /** Shorter than the command's label, where the menu says the rest. */
  readonly label?: string;
}

export function CommandItem({ id, icon, danger, label }: Props): ReactNode {
  const command = findCommand(id);
  return (
    <MenuItem
      icon={icon}
      danger={danger}
      shortcut={command.shortcuts?.[0]}
      disabled={!isAvailable(command)}
      onClick={() => runCommand(id)}
    >
      {label ?? command.label}
    </MenuItem>
  );
}
