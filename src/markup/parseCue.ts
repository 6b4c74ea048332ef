import type { Cast } from './cast';
import { isWord, readNumber, skipSpaces, skipSpacesBack } from './characters';
import type { Cue } from './tree';

/** What a cue inside a line must follow. */
export const CUE_PUNCTUATION = '.!?…,;—。！？、，';

type Marks = Pick<Cue, 'emotion' | 'seconds'>;

/** The cue that opens a line and ends at `colon`. */
export function readLeadingCue(
  source: string,
  lineStart: number,
  colon: number,
  cast: Cast,
): Cue | undefined {
  const start = skipSpaces(source, lineStart, colon);
  // The longest name is tried first, since a name may itself end in parentheses.
  for (const { marks, before } of marksBefore(source, start, colon)) {
    const { emotion, seconds } = marks;
    const end = colon + 1;
    if (before === start)
      return emotion || seconds ? { speaker: undefined, emotion, seconds, start, end } : undefined;
    const name = cast.find(source.slice(start, before));
    if (name !== undefined) return { speaker: { name, start, end: before }, emotion, seconds, start, end };
  }
  return undefined;
}

/** The cue inside a line that ends at `colon`. It looks no further back than `earliest`. */
export function readInnerCue(source: string, earliest: number, colon: number): Cue | undefined {
  const { marks, before } = marksBefore(source, earliest, colon).at(-1) as Reading;
  if (!marks.emotion && !marks.seconds) return undefined;
  if (before === earliest || !CUE_PUNCTUATION.includes(source.charAt(before - 1))) return undefined;
  return { ...marks, start: skipSpaces(source, before), end: colon + 1 };
}

interface Reading {
  readonly marks: Marks;
  /** Where the text before the marks ends. */
  readonly before: number;
}

/** Reads backwards from the colon: with no mark, then with one, then with both. */
export function marksBefore(source: string, earliest: number, colon: number): Reading[] {
  let marks: Marks = { emotion: undefined, seconds: undefined };
  let before = skipSpacesBack(source, earliest, colon);
  const readings = [{ marks, before }];
  while (before > earliest) {
    const closer = source[before - 1];
    const opener =
      closer === ')' && !marks.emotion ? '(' : closer === ']' && !marks.seconds ? '[' : undefined;
    const found = opener ? source.slice(earliest, before).lastIndexOf(opener) : -1;
    if (found < 0) break;
    const start = earliest + found + 1;
    const end = before - 1;
    const text = source.slice(start, end);
    const value = opener === '[' ? readNumber(text) : undefined;
    if (opener === '(' && isWord(text))
      marks = { emotion: { name: text, start, end }, seconds: marks.seconds };
    else if (value !== undefined) marks = { emotion: marks.emotion, seconds: { value, start, end } };
    else break;
    before = skipSpacesBack(source, earliest, start - 1);
    readings.push({ marks, before });
  }
  return readings;
}
