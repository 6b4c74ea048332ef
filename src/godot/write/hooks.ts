import { gdString } from '../../formats/gdscript';
import { joinAddress, splitAddress } from '../../playback/address';
import type { Project } from '../../project/project';
import type { Code } from '../open/handlers';
import { SAVE_HOOK } from '../open/variables';
import { findMethod, lineage, type Script } from '../script/script';
import { appended, type ScriptEdit } from './scriptEdits';

/** Popochiu saves the text variables of `Globals`. A game's own `on_save` and `on_load` are left alone. */
export function saveHook(globals: Script): ScriptEdit[] {
  if (lineage(globals).some(({ members }) => members.has(SAVE_HOOK))) return [];
  return [
    appended(globals, [
      '## Lets saved games remember which lines have been said. Added by Linepool.',
      `var ${SAVE_HOOK}: String:`,
      '\tget:',
      '\t\treturn Lines.save_state()',
      '\tset(state):',
      '\t\tLines.load_state(state)',
    ]),
  ];
}

/** `say_random`, `say_next` and their `queue_` forms, where the character has none. */
export function characterMethods(script: Script): ScriptEdit[] {
  return ['say_random', 'say_next', 'queue_say_random', 'queue_say_next']
    .filter((name) => !findMethod(script, name))
    .map((name) => {
      const [result, keyword] = name.startsWith('queue_') ? ['Callable', 'return'] : ['void', 'await'];
      return appended(script, [
        `func ${name}(lines: PackedStringArray) -> ${result}:`,
        `\t${keyword} Lines.${name}(lines, self)`,
      ]);
    });
}

/** Calls that name an object as it was before the game renamed it follow its pools. */
export function renamedCalls(project: Project, codes: readonly Code[]): ScriptEdit[] {
  const successors = new Map(
    [...project.objects].flatMap(
      ([path, { origin }]) => origin?.formerly?.map((former) => [former, path] as const) ?? [],
    ),
  );
  return codes
    .flatMap(({ steps }) => steps)
    .flatMap((step) => {
      if (step.kind !== 'play' || !step.literal || project.pools.has(step.target)) return [];
      const { owner, verb } = splitAddress(step.target);
      const successor = successors.get(owner);
      if (!successor) return [];
      const { start, end } = step.literal;
      return [{ script: step.script, start, end, text: gdString(joinAddress(successor, verb)) }];
    });
}
