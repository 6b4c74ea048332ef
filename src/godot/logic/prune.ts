import type { Routine, ScriptTree, Statement } from '../../playback/script/tree';
import { termOf } from '../../playback/script/words/names';
import { type Mentions, mentionsOf } from './mentions';
import { SIGNAL } from './scriptTree';

/** What Godot and Popochiu call of themselves, and the runner with them. */
const HOOK =
  /^(_?on_((right_|middle_|double_)?click|item_used)|on_(?!save$|load$).*|_on_(room_\w+|start|option_\w+|build_options|added_to_inventory|discard|linked_item_\w+)|_option_selected|_build_options|_init|_enter_tree|_ready|[gs]et:.*)$/;

const isCallTo = (statement: Statement, name: string): boolean =>
  statement.kind === 'do' && termOf(statement.call, 'call')?.name === name;

function tidied(
  { base, members = [], functions = [] }: ScriptTree,
  kept: ReadonlySet<Routine>,
  emitted: ReadonlySet<string>,
): ScriptTree {
  // Leaving out a function that only calls `super`, or an empty one that hides nothing, changes nothing.
  const isIdle = ({ name, body }: Routine): boolean =>
    body.length === 0
      ? base === undefined && name.startsWith('_') && HOOK.test(name)
      : body.length === 1 && body.every((each) => isCallTo(each, 'super'));
  const isTemplate = ({ body }: Routine): boolean =>
    body.length === 1 && body.every((each) => isCallTo(each, 'E.command_fallback'));
  const live = functions.filter((routine) => kept.has(routine) && !isIdle(routine));
  const [templates, own] = [
    live.filter(isTemplate).map(({ name }) => name),
    live.filter((each) => !isTemplate(each)),
  ];
  // A signal that nothing here emits comes from what the stage cannot follow, and so is never waited for.
  const variables = members.filter(({ name, value }) => value !== SIGNAL || emitted.has(name));
  return {
    ...(base !== undefined && { base }),
    ...(variables.length > 0 && { members: variables }),
    ...(own.length > 0 && { functions: own }),
    ...(templates.length > 0 && { templates }),
  };
}

/** Keeps what speaks, what the game calls in the scripts at `roots`, and whatever those name in turn. */
export function pruned(
  trees: ReadonlyMap<string, ScriptTree>,
  roots: readonly string[],
  classes: ReadonlyMap<string, string>,
): Map<string, ScriptTree> {
  const live = new Set(roots);
  const [names, emitted, kept] = [new Set<string>(), new Set<string>(), new Set<Routine>()];
  const take = (mentions: Mentions): void => {
    for (const name of mentions.names) names.add(name);
    for (const name of mentions.emitted) emitted.add(name);
    for (const script of mentions.scripts) live.add(script);
  };
  for (const [key, { members = [], functions = [] }] of trees)
    if ([members, ...functions].some((each) => mentionsOf(each).speaks)) live.add(key);
  for (let size = -1; size < live.size + kept.size; ) {
    size = live.size + kept.size;
    for (const key of live) {
      const { base, members = [], functions = [] } = trees.get(key) ?? {};
      if (base !== undefined) live.add(base);
      take(mentionsOf(members));
      for (const routine of functions) {
        if (
          kept.has(routine) ||
          !(HOOK.test(routine.name) || names.has(routine.name) || mentionsOf(routine).speaks)
        )
          continue;
        kept.add(routine);
        take(mentionsOf(routine));
      }
    }
    for (const [name, key] of classes) if (names.has(name)) live.add(key);
  }
  return new Map(
    [...trees].flatMap(([key, tree]) => (live.has(key) ? [[key, tidied(tree, kept, emitted)] as const] : [])),
  );
}
