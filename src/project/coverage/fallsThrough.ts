import { splitAddress } from '../../playback/address';
import { ancestry } from '../../playback/script/keys';
import type { ScriptTree } from '../../playback/script/tree';
import { visitStatements } from '../../playback/script/walk';
import { termOf } from '../../playback/script/words/names';
import type { Project } from '../project';
import { handlerOf } from '../verbs/verbState';
import { WALKING_VERBS } from '../verbs/verbs';

const named = new WeakMap<ScriptTree, Set<string>>();

/** The commands that a script tests for, as in `E.current_command == Commands.OPEN`. */
function commandsNamedIn(tree: ScriptTree | undefined): ReadonlySet<string> {
  const verbs = (tree && named.get(tree)) ?? new Set<string>();
  if (!tree || named.has(tree)) return verbs;
  for (const { body } of tree.functions ?? [])
    visitStatements(body, {
      term(term) {
        const [, command] = /\bCommands\.(\w+)$/.exec(termOf(term, 'name')?.name ?? '') ?? [];
        if (command) verbs.add(command.toLowerCase());
      },
    });
  named.set(tree, verbs);
  return verbs;
}

/** The game gives this verb whatever it says to a plain click, which walking is. */
export function fallsThrough(project: Project, address: string): boolean {
  const { owner, verb } = splitAddress(address);
  if (!handlerOf(project, address)?.via || WALKING_VERBS.includes(verb)) return false;
  const scripts = ancestry(project.scripts, project.objects.get(owner)?.origin?.setup?.script);
  return !scripts.some((key) => commandsNamedIn(project.scripts.get(key)).has(verb));
}
