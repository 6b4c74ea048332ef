import type { Cast } from '../../markup/cast';
import type { Cue, Span } from '../../markup/tree';
import { isPhrase } from '../../playback/address';
import { prepareLine } from '../../playback/prepare';
import { castOf } from '../library';
import type { GameString, Line, Pool, Project } from '../project';

/** Where one bubble of a line stands. The page gives each its own row. */
export interface BubblePlace {
  readonly address: string;
  readonly lineId: string;
  /** Which row of the line's text, from 0. */
  readonly bubble: number;
}

/** One row of a line's text. Its span holds what the writer types: all that follows the cue. */
export interface BubbleText extends Span {
  /** Where the row starts, with its cue. */
  readonly rowStart: number;
  readonly cue: Cue | undefined;
}

/** A phrase has no speakers. */
export const castAt = (project: Project, address: string): Cast | undefined =>
  isPhrase(address) ? undefined : castOf(project);

export function bubblesOf(line: Line, cast: Cast | undefined): BubbleText[] {
  const { text } = line;
  const leading = prepareLine(line, cast).response.bubbles.filter((bubble) => bubble.leading);
  let rowStart = 0;
  return text.split('\n').map((row, index) => {
    const cue = leading[index]?.cue;
    const start = cue ? cue.end + Number(text[cue.end] === ' ') : rowStart;
    const bubble = { rowStart, cue, start, end: rowStart + row.length };
    rowStart = bubble.end + 1;
    return bubble;
  });
}

export function bubbleCount({ text }: Line): number {
  return text.includes('\n') ? text.split('\n').length : 1;
}

/** What the game allows of a line. Other ways to say one of its strings are bound as that string is. */
export function limitsOf(pool: Pool, line: Line): GameString {
  const first = pool.replaces && pool.lines.find(({ game }) => game)?.game;
  return line.game ?? { ...first, gaps: undefined };
}

/** Whether the line is said on the spot, so that it has a speaker to change and can have bubbles beside it. */
export function isSpeech(address: string, { role, fixedCue, readOnly }: GameString): boolean {
  return !isPhrase(address) && !role && !fixedCue && !readOnly;
}

export function canVary({ fixedWords, readOnly }: GameString): boolean {
  return !fixedWords && !readOnly;
}

const byId = new WeakMap<Pool, Map<string, Line>>();

export function lineIn(pool: Pool | undefined, id: string | undefined): Line | undefined {
  if (!pool || id === undefined) return undefined;
  let lines = byId.get(pool);
  if (!lines) {
    lines = new Map(pool.lines.map((line) => [line.id, line]));
    byId.set(pool, lines);
  }
  return lines.get(id);
}
