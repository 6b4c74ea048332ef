import { notifyError } from '../../ui/toasts';
import { features } from './registry';

/** One object feeds the menus, the palette and the keys. */
export interface Command {
  readonly id: string;
  readonly label: string;
  /** As in `Mod+Shift+F`, `Alt+N` or `F1`. `Mod` is Ctrl, or ⌘ on a Mac. The first of several is shown. */
  readonly shortcuts?: readonly string[];
  /** A plain text field has a use of its own for the shortcut. */
  readonly notInFields?: boolean;
  when?(): boolean;
  run(): unknown;
}

export const allCommands = (): Command[] => features().flatMap((feature) => feature.commands ?? []);

export const isAvailable = (command: Command): boolean => command.when?.() ?? true;

export function findCommand(id: string): Command {
  const command = allCommands().find((each) => each.id === id);
  if (!command) throw new Error(`There is no command “${id}”.`);
  return command;
}

/** A failure is shown to the writer. */
export async function runCommand(id: string): Promise<void> {
  try {
    const command = findCommand(id);
    if (isAvailable(command)) await command.run();
  } catch (error) {
    notifyError(error);
  }
}
