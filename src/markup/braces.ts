import { isEscapeAt } from './characters';

export interface BracePair {
  readonly close: number;
  /** Those that belong to this pair, and to none inside it. */
  readonly pipes: readonly number[];
}

export interface Braces {
  /** By the offset of the opening brace. */
  readonly pairs: ReadonlyMap<number, BracePair>;
  readonly strays: readonly number[];
}

export const NO_BRACES: Braces = { pairs: new Map(), strays: [] };

/** Pairs the braces of one line in a single pass, so that no later step has to search for a partner. */
export function matchBraces(source: string, start: number, end: number): Braces {
  const pairs = new Map<number, BracePair>();
  const strays: number[] = [];
  const open: { offset: number; pipes: number[] }[] = [];
  for (let index = start; index < end; index++) {
    const character = source[index];
    if (character === '\\' && isEscapeAt(source, index)) index++;
    else if (character === '{') open.push({ offset: index, pipes: [] });
    else if (character === '|') open.at(-1)?.pipes.push(index);
    else if (character === '}') {
      const opening = open.pop();
      if (opening) pairs.set(opening.offset, { close: index, pipes: opening.pipes });
      else strays.push(index);
    }
  }
  return { pairs, strays: strays.concat(open.map(({ offset }) => offset)) };
}

/** The next unescaped `wanted` that no braces enclose, or `end`. */
export function findOutsideBraces(
  source: string,
  braces: Braces,
  wanted: string,
  start: number,
  end: number,
): number {
  for (let index = start; index < end; index++) {
    const character = source[index];
    if (character === wanted) return index;
    if (character === '\\' && isEscapeAt(source, index)) index++;
    else if (character === '{') index = braces.pairs.get(index)?.close ?? index;
  }
  return end;
}
