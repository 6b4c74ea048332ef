import { ANY_ITEM, joinAddress, parseOwner, roomPath, SCRIPTS, scriptAddress } from '../../playback/address';
import { wordingOf } from '../../playback/script/game';
import { type FoundRoutine, findRoutine } from '../../playback/script/keys';
import type { Routine, Term } from '../../playback/script/tree';
import { visitStatements } from '../../playback/script/walk';
import { lastName, pathOf, termOf } from '../../playback/script/words/names';
import { libraryOf } from '../library';
import type { Project } from '../project';

/** A function of the game's own, and the owner on whose page it stands. */
export interface Callee extends FoundRoutine {
  readonly owner: string;
}

/** What Popochiu calls for a verb. */
export const handlerNames = (verb: string): string[] =>
  ['_on_', 'on_'].map((start) => start + (verb === ANY_ITEM ? 'item_used' : verb));

export const scriptOf = ({ objects }: Project, owner: string): string | undefined =>
  objects.get(owner)?.origin?.setup?.script;

/** The one of the outline's “Other scripts” that holds a script's lines. */
export function sharedOwnerOf(project: Project, script: string): string | undefined {
  return project.objects.keysStartingWith(SCRIPTS).find((path) => scriptOf(project, path) === script);
}

/** The function that a call in the script of `self` plainly names. */
function calleeOf(project: Project, self: string, term: Term): Callee | undefined {
  const call = termOf(term, 'call');
  if (!call) return undefined;
  const { last, owner: target } = lastName(call);
  const name = termOf(target, 'name')?.name;
  const { autoloads = [], classes = [] } = project.game?.setup ?? {};
  const room = parseOwner(self)?.room;
  const isRoom = room !== undefined && (name === 'R.current' || name === 'room');
  const path = isRoom ? roomPath(room) : pathOf(target, wordingOf(libraryOf(project), self));
  const script =
    path === undefined
      ? [...autoloads, ...classes].find((each) => each.name === name)?.script
      : scriptOf(project, path);
  const found = findRoutine(project.scripts, script, last);
  const owner = found && (sharedOwnerOf(project, found.script) ?? path);
  return found && owner !== undefined ? { ...found, owner } : undefined;
}

function speaks(project: Project, { owner, routine }: Callee, seen: Set<Routine>): boolean {
  if (seen.has(routine)) return false;
  seen.add(routine);
  let found = false;
  visitStatements(routine.body, {
    statement: ({ kind }) => {
      found ||= kind === 'say' || kind === 'play';
    },
    term: (term) => {
      const callee = found ? undefined : calleeOf(project, owner, term);
      found ||= !!termOf(term, 'line') || (!!callee && speaks(project, callee, seen));
    },
  });
  return found;
}

/** The function that a call leads to, if a line is said there or in one that it calls in turn. */
export function speakingCallee(project: Project, self: string, term: Term): Callee | undefined {
  const callee = calleeOf(project, self, term);
  return callee && speaks(project, callee, new Set()) ? callee : undefined;
}

/** The address of the heading that a function stands under. */
export function addressOfCallee({ objects }: Project, { owner, routine: { name } }: Callee): string {
  const handler = objects.get(owner)?.origin?.handlers.find(({ verb }) => handlerNames(verb).includes(name));
  return handler ? joinAddress(owner, handler.verb) : scriptAddress(owner, name);
}
