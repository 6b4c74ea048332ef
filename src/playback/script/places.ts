import { splitAddress } from '../address';
import type { ScriptedGame } from './game';
import { ancestry, childKey, type FoundRoutine, routineKey } from './keys';
import { runOf } from './runs';
import type { Branch, Statement } from './tree';
import { bodiesOf } from './walk';

/** Where a line is said in the game's scripts. */
export interface Place extends FoundRoutine {
  /** The key of its statement. */
  readonly key: string;
  /** The branches on the way to it, outermost first, each with the place of the arm that leads on. */
  readonly way: readonly { readonly branch: Branch; readonly arm: number }[];
  /** The path of an object that has the script. A helper's or an autoload's has none. */
  readonly self?: string;
}

type Way = Pick<Place, 'key' | 'way'>;

function search(
  body: readonly Statement[],
  parent: string,
  isIt: (statement: Statement) => boolean,
): Way | undefined {
  for (const [index, statement] of body.entries()) {
    const key = childKey(parent, index);
    if (isIt(statement)) return { key, way: [] };
    for (const [arm, inner] of bodiesOf(statement).entries()) {
      const found = search(inner, statement.kind === 'branch' ? childKey(key, arm) : key, isIt);
      if (found && statement.kind !== 'branch') return found;
      if (found && statement.kind === 'branch')
        return { ...found, way: [{ branch: statement, arm }, ...found.way] };
    }
  }
  return undefined;
}

export function addressOfLine({ pools }: ScriptedGame, id: string): string | undefined {
  for (const [address, { lines }] of pools) if (lines.some((line) => line.id === id)) return address;
  return undefined;
}

/** Undefined for a line that no statement says on the spot, such as one of an array. */
export function placeOfLine(game: ScriptedGame, id: string): Place | undefined {
  const address = addressOfLine(game, id);
  if (address === undefined) return undefined;
  const isIt = (statement: Statement): boolean =>
    statement.kind === 'say'
      ? runOf(game.pools, statement.lines).some((part) =>
          part.kind === 'line' ? part.line.id === id : part.address === address,
        )
      : statement.kind === 'play' && statement.pool === address;
  const has = (path: string, script: string): boolean =>
    ancestry(game.scripts, game.objects.get(path)?.origin?.setup?.script).includes(script);
  for (const script of game.scripts.keys()) {
    for (const routine of game.scripts.get(script)?.functions ?? []) {
      const found = search(routine.body, routineKey(script, routine.name), isIt);
      if (!found) continue;
      const self = [splitAddress(address).owner, ...game.objects.keys()].find((path) => has(path, script));
      return { script, routine, self, ...found };
    }
  }
  return undefined;
}
