import type { Mode } from '../../markup/modes';
import type { Handler, Origin } from '../game/link';

/** Where something stood in the game's code. */
interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Line1 extends Place {
  readonly text: string;
  /** Absent when the code works the text out. */
  readonly run?: number;
  /** The code picks one line of the run in this way, instead of saying them all. */
  readonly mode?: Mode;
  readonly speaker?: string;
}

export interface Handler1 extends Handler {
  readonly lines?: readonly Line1[];
  readonly at?: Place;
}

/** Lines of the handler `of` that the writer turned into the pool `verb`. */
export interface Excerpt1 extends Place {
  readonly verb: string;
  readonly of: string;
  readonly texts: readonly string[];
}

/** An origin as version 1 stored it, with a copy of each handler's lines. */
export interface Origin1 extends Origin {
  readonly handlers: readonly Handler1[];
  readonly excerpts?: readonly Excerpt1[];
}

/** Where an excerpt stands among its handler's lines: the match nearest to where it was. */
export function findExcerpt(lines: readonly Line1[], { texts, file, line }: Excerpt1): number | undefined {
  const distance = (start: number): number =>
    Math.abs((lines[start]?.line ?? 0) - line) + (lines[start]?.file === file ? 0 : 1e6);
  const isAt = (start: number): boolean =>
    texts.every(
      (text, index) => lines[start + index]?.text === text && lines[start + index]?.run === lines[start]?.run,
    );
  return [...lines.keys()].filter(isAt).sort((one, other) => distance(one) - distance(other))[0];
}
