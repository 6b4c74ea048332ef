import { diffArrays } from 'diff';
import { withNote } from '../../formats/sheets/cueColumns';
import { noteOf, withoutNote } from '../../markup/notes';
import { fingerprint } from '../../project/game/seen';

/** The rows that take the place of the base's from `start` up to `end`. */
interface Stretch {
  readonly start: number;
  end: number;
  readonly rows: string[];
}

const MAX_BUBBLES = 500;

function stretches(base: readonly string[], rows: readonly string[]): Stretch[] {
  const found: Stretch[] = [];
  let [at, next] = [0, 0];
  for (const { added, removed, count } of diffArrays([...base], rows.map(fingerprint))) {
    if ((added || removed) && found.at(-1)?.end !== at) found.push({ start: at, end: at, rows: [] });
    const open = found.at(-1) as Stretch;
    if (added) open.rows.push(...rows.slice(next, next + count));
    if (removed) open.end += count;
    if (!added) at += count;
    if (!removed) next += count;
  }
  return found;
}

const isSame = (one: Stretch, other: Stretch): boolean =>
  one.start === other.start && one.end === other.end && one.rows.join('\n') === other.rows.join('\n');

/**
 * Joins two changes to one response that touch different bubbles, as when a writer rewords one and a
 * programmer adds another. `base` is a fingerprint. Undefined when they touch the same bubble.
 */
export function mergeBubbles(base: string, ours: string, theirs: string): string | undefined {
  const prints = base.split('.');
  const [ourRows, theirRows] = [ours, theirs].map((text) => withoutNote(text).split('\n')) as [
    string[],
    string[],
  ];
  if (Math.max(prints.length, ourRows.length, theirRows.length) > MAX_BUBBLES) return undefined;
  const own = stretches(prints, ourRows);
  const all = [
    ...own,
    ...stretches(prints, theirRows).filter((each) => !own.some((one) => isSame(one, each))),
  ];
  all.sort((one, other) => one.start - other.start || one.end - other.end);
  const rowByPrint = new Map(ourRows.map((row) => [fingerprint(row), row]));
  const kept = (start: number, end?: number): string[] =>
    prints.slice(start, end).map((print) => rowByPrint.get(print) ?? '');
  const merged: string[] = [];
  let at = 0;
  for (const { start, end, rows } of all) {
    if (start < at) return undefined;
    merged.push(...kept(at, start), ...rows);
    at = end;
  }
  merged.push(...kept(at));
  return merged.length > 0 ? withNote(merged.join('\n'), noteOf(ours)) : undefined;
}
