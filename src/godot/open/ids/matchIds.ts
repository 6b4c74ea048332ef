import { derivedId } from '../../../project/lines/lineIds';
import type { Pool, Project } from '../../../project/project';
import { earlierLines } from './earlierLines';
import { type Fresh, Matcher } from './matcher';

/** A text of the game. A handler's response comes with the id that it has if it is new. */
export interface Unnamed {
  readonly address: string;
  readonly text: string;
  readonly id?: string;
}

/**
 * An id for each text. It is that of the line of `known` which the text is found to be. Otherwise it is
 * derived from the text and its address, so that two people get the same.
 */
export function matchIds(
  texts: readonly Unnamed[],
  known: Project | undefined,
  replacing: ReadonlyMap<string, Pool>,
  isNamed: (text: string) => boolean,
): string[] {
  const byAddress = new Map<string, Fresh[]>();
  const repeats = new Map<string, Map<string, number>>();
  const lines = texts.map(({ address, text, id }): Fresh => {
    if (!byAddress.has(address)) {
      byAddress.set(address, []);
      repeats.set(address, new Map());
    }
    const repeat = repeats.get(address)?.get(text) ?? 0;
    repeats.get(address)?.set(text, repeat + 1);
    const line = { address, text, ownId: () => id ?? derivedId(address, repeat, text), match: undefined };
    byAddress.get(address)?.push(line);
    return line;
  });
  const taken = new Set<string>();
  if (known) {
    const earlier = earlierLines(known, new Set(byAddress.keys()), replacing, isNamed);
    if (earlier.size > 0) new Matcher(byAddress, earlier).match();
    if (lines.some(({ match }) => !match)) {
      for (const [, pool] of known.pools) for (const { id } of pool.lines) taken.add(id);
      for (const { match } of lines) if (match) taken.add(match.id);
    }
  }
  return lines.map(({ address, text, ownId, match }) => {
    if (match) return match.id;
    let id = ownId();
    for (let repeat = 0; taken.has(id); repeat++) id = derivedId(address, repeat, text);
    taken.add(id);
    return id;
  });
}
