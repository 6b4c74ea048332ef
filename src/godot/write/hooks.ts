import { SAVE_HOOK } from '../open/variables';
import { findMethod, lineage, type Script } from '../script/script';
import type { ScriptEdits } from './scriptEdits';

/** Popochiu saves the text variables of `Globals`. A game's own `on_save` and `on_load` are left alone. */
export function addSaveHook(globals: Script, edits: ScriptEdits): void {
  if (lineage(globals).some(({ members }) => members.has(SAVE_HOOK))) return;
  edits.append(globals, [
    '## Lets saved games remember which lines have been said. Added by Linepool.',
    `var ${SAVE_HOOK}: String:`,
    '\tget:',
    '\t\treturn Lines.save_state()',
    '\tset(state):',
    '\t\tLines.load_state(state)',
  ]);
}

/** `say_random`, `say_next` and their `queue_` forms, where the character has none. */
export function addCharacterMethods(script: Script, edits: ScriptEdits): void {
  for (const name of ['say_random', 'say_next', 'queue_say_random', 'queue_say_next']) {
    if (findMethod(script, name)) continue;
    const [result, keyword] = name.startsWith('queue_') ? ['Callable', 'return'] : ['void', 'await'];
    edits.append(script, [
      `func ${name}(lines: PackedStringArray) -> ${result}:`,
      `\t${keyword} Lines.${name}(lines, self)`,
    ]);
  }
}
