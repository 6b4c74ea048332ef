import { mergeOrder } from '../../project/merge/mergeLists';

/** The most pairs of a text and an id that are compared. */
const MAX_PAIRS = 4_000_000;

export interface Alignment {
  /** The ids that this side of the conflict has for the pool, and those that the other has. */
  readonly own: readonly string[];
  readonly other: readonly string[];
  /** The other side's texts. One that both sides have was merged by git, and may be either's. */
  readonly shared: ReadonlySet<string>;
  /** Whether the line with this id is known to have had this text. */
  isKnown(id: string, index: number): boolean;
}

/**
 * The id of each text in one side's list. Git merges a pool's texts row by row, but its ids are one row,
 * so a side of a conflict can hold texts that the other side added or lack some that it deleted.
 */
export function alignIds(
  texts: readonly string[],
  { own, other, shared, isKnown }: Alignment,
): (string | undefined)[] {
  const ids = mergeOrder({ base: [], ours: own, theirs: other });
  if (texts.length * ids.length > MAX_PAIRS)
    return texts.map((_, index) => (texts.length === own.length ? own[index] : undefined));
  const [inOwn, inOther] = [new Set(own), new Set(other)];
  const score = (row: number, id: string): number => {
    if (isKnown(id, row)) return 100;
    if (inOwn.has(id)) return inOther.has(id) ? 3 : 2;
    return shared.has(texts[row] as string) ? 1 : -1;
  };
  const width = ids.length + 1;
  const best = new Int32Array((texts.length + 1) * width);
  const at = (row: number, column: number): number => best[row * width + column] as number;
  for (let row = texts.length - 1; row >= 0; row--) {
    for (let column = ids.length - 1; column >= 0; column--) {
      const paired = score(row, ids[column] as string) + at(row + 1, column + 1);
      best[row * width + column] = Math.max(paired, at(row + 1, column), at(row, column + 1));
    }
  }
  const found: (string | undefined)[] = texts.map(() => undefined);
  for (let row = 0, column = 0; row < texts.length && column < ids.length; ) {
    const id = ids[column] as string;
    if (at(row, column) === score(row, id) + at(row + 1, column + 1)) {
      found[row++] = id;
      column++;
    } else if (at(row, column) === at(row, column + 1)) column++;
    else row++;
  }
  // A line that was moved is out of step with the rest.
  const taken = new Set(found);
  const free = new Set(ids.filter((id) => !taken.has(id)));
  return found.map((id, row) => id ?? [...free].find((each) => isKnown(each, row) && free.delete(each)));
}
