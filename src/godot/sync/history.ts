import { fingerprint, isLineMark, type Mark, type Seen } from '../../project/game/seen';
import { reusing } from '../reuse';
import { ABSENT, type Cell, type Cells, isWordingKey, printOf } from './cells';
import type { Entry, WriteRecord } from './writeRecord';

export interface PlacedMark extends Mark {
  readonly place: string;
}

const knownMarks = reusing<Seen, ReadonlyMap<string, PlacedMark>>();

/** By key. A line that has moved since it was read has a mark in each place, and these are joined. */
export function marksOf(seen: Seen): Map<string, PlacedMark> {
  const marks = new Map<string, PlacedMark>();
  for (const [place, list] of seen) {
    for (const mark of list) {
      if (!marks.has(mark.mark) || mark.print !== undefined) marks.set(mark.mark, { place, ...mark });
    }
  }
  return marks;
}

export const stampOf = (mark: Mark | undefined): string =>
  (mark?.print ?? ABSENT) + (mark?.turn ? `~${mark.turn}` : '');

export const seenOrder = (seen: Seen, address: string): string[] =>
  seen.get(address)?.flatMap((each) => (isLineMark(each) && each.print !== undefined ? [each.mark] : [])) ??
  [];

export const orderStamp = (ids: readonly string[]): string => fingerprint(JSON.stringify(ids));

/** A single line that is back as it was may be a teammate's doing. Several at once are a write that was thrown away. */
const MIN_UNDONE = 2;

/** The entries as they would be had a write not happened, if the game shows that it was undone, as by git. */
function withoutUndone(
  entries: readonly Entry[],
  marks: ReadonlyMap<string, Mark>,
  game: Cells,
): readonly Entry[] {
  const isBack = (stateOf: (entry: Entry) => string | undefined): boolean => {
    const changed = entries.filter(
      (entry) =>
        isWordingKey(entry.key) &&
        (stateOf(entry) ?? entry.print) !== entry.print &&
        entry.read !== stateOf(entry),
    );
    return (
      changed.length >= MIN_UNDONE &&
      changed.every((entry) => printOf(game.get(entry.key)) === stateOf(entry))
    );
  };
  if (isBack(({ key }) => marks.get(key)?.print ?? ABSENT)) return [];
  if (!isBack(({ before }) => before)) return entries;
  return entries.map((entry) => (entry.before === undefined ? entry : { ...entry, read: entry.before }));
}

/** All that is known of what a project and a game have had in common. */
export class History {
  readonly marks: ReadonlyMap<string, PlacedMark>;
  /** What this copy of the project wrote since it last read the game. */
  readonly own = new Map<string, Entry>();
  /** What other copies wrote from the same starting point. One of them may be this project under an earlier name. */
  private readonly others = new Map<string, Entry[]>();
  /** The game no longer has this copy's last write. */
  readonly isUndone: boolean = false;
  private readonly orders = new Map<string, readonly string[]>();

  /** `game` is what the game has now. Without it, the records are taken at their word. */
  constructor(
    readonly seen: Seen,
    records: ReadonlyMap<string, WriteRecord>,
    ownPath: string | undefined,
    game?: Cells,
  ) {
    const marks = knownMarks(seen, [], () => marksOf(seen));
    this.marks = marks;
    for (const [path, record] of records) {
      const current = record.entries.filter(({ key, stamp }) => stamp === stampOf(marks.get(key)));
      const standing = game ? withoutUndone(current, marks, game) : current;
      if (path === ownPath) this.isUndone = standing !== current;
      for (const entry of standing) {
        if (path === ownPath) this.own.set(entry.key, entry);
        else this.others.set(entry.key, [...(this.others.get(entry.key) ?? []), entry]);
      }
      for (const { place, stamp, ids } of path === ownPath ? record.orders : []) {
        if (stamp === orderStamp(seenOrder(seen, place))) this.orders.set(place, ids);
      }
    }
  }

  /** As the project last wrote or read it. Undefined when it has done neither. */
  last(key: string): Cell | undefined {
    const mark = this.marks.get(key);
    return this.own.get(key) ?? (mark?.print === undefined ? undefined : (mark as Cell));
  }

  order(address: string): readonly string[] {
    return this.orders.get(address) ?? seenOrder(this.seen, address);
  }

  /** Whether the project has had this, and has moved on from it. */
  hasHad(key: string, print: string): boolean {
    const [mark, entry] = [this.marks.get(key), this.own.get(key)];
    if (print === printOf(this.last(key)) || print === entry?.read) return true;
    const held = mark?.held?.slice(entry?.held ?? 0) ?? [];
    return (
      held.includes(print) ||
      !!this.others.get(key)?.some((other) => other.read === print && held.includes(other.print))
    );
  }

  /** Whether another copy of the project has put this into the game. */
  wasWritten(key: string, print: string): boolean {
    return !!this.others
      .get(key)
      ?.some(
        (entry) => entry.read === undefined && (entry.print === print || entry.earlier?.includes(print)),
      );
  }

  /**
   * What the two sides of one cell started from. `firstPrint` gives the print that a line's id was made from,
   * if either side still has it: it is the only witness for a project that has never read the game.
   */
  base(
    key: string,
    ours: Cell | undefined,
    theirs: Cell | undefined,
    firstPrint: () => string | undefined,
  ): Cell | undefined {
    const [last, mark] = [this.last(key), this.marks.get(key)];
    const [ourPrint, theirPrint] = [printOf(ours), printOf(theirs)];
    const as = (
      print: string | undefined,
      place = last?.place ?? theirs?.place ?? ours?.place ?? '',
    ): Cell | undefined => (print ? { place, print } : undefined);
    if (ourPrint === theirPrint) return as(ourPrint);
    if (last && this.hasHad(key, theirPrint)) return as(theirPrint);
    if (last && ourPrint === last.print) return as(ourPrint);
    if (theirs && this.hasHad(key, theirPrint)) return theirs;
    if (ours && this.wasWritten(key, ourPrint)) return as(ourPrint);
    // The game is back at what was read, so it has nothing that the writer has not seen.
    if (theirPrint === (mark?.print ?? ABSENT)) return as(theirPrint);
    return as(last ? last.print : ours && theirs && firstPrint());
  }
}
