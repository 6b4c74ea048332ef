import { allCommands, type Command, isAvailable, runCommand } from '../state/features/commands';
import { hasDialog } from '../ui/dialogs';
import { isComposing, matchesShortcut } from '../ui/shortcut';

/** Listens before the editor does, so that every shortcut works there too. */
export function listenForShortcuts(): void {
  window.addEventListener('keydown', onKeyDown, { capture: true });
}

function onKeyDown(event: KeyboardEvent): void {
  if (isComposing(event) || hasDialog() || !(event.target instanceof Element)) return;
  // These show the project's own text, so their undo is the project's.
  const inEditor =
    event.target.closest('.monaco-editor, [data-project-undo]') !== null &&
    !event.target.closest('.find-widget');
  const inField = !inEditor && event.target.matches('textarea, input:not([type=checkbox], [type=radio])');
  const isTyping =
    (inEditor || inField || event.target.matches('select')) &&
    !event.ctrlKey &&
    !event.metaKey &&
    !event.altKey;
  if (isTyping && !/^F\d/.test(event.key)) return;
  const answers = (command: Command): boolean =>
    (command.shortcuts ?? []).some((shortcut) => matchesShortcut(event, shortcut)) &&
    !(inField && command.notInFields);
  const commands = allCommands().filter(answers);
  // The editor has an undo of its own, which must never run.
  const command = commands.find(isAvailable) ?? commands.find(({ notInFields }) => notInFields);
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  void runCommand(command.id);
}
