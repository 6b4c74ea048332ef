import { linesFromScript } from '../../project/game/scriptedLines';
import { fingerprint } from '../../project/game/seen';
import { linesWithDerivedIds } from '../../project/lines/lineIds';
import type { Line, Pool } from '../../project/project';
import type { Table } from '../../project/table';

/*
 * A line that came from a script or a sheet has an id made from its words. So even a project that
 * remembers nothing can tell a wording that nobody has touched.
 */

const untouched = new WeakMap<Pool, boolean>();

/** Whether a handler's pool still has just the lines that were first read from its script. */
export function isAsScriptGaveIt(address: string, pool: Pool): boolean {
  const { lines } = pool;
  const found =
    untouched.get(pool) ??
    (lines.length > 0 &&
      linesFromScript(
        address,
        lines.map(({ text }) => text),
      ).every(({ id }, index) => id === lines[index]?.id));
  untouched.set(pool, found);
  return found;
}

export function isFirstWording(address: string, pool: Pool, { id, text }: Line): boolean {
  return (
    [linesWithDerivedIds, linesFromScript].some((derive) => derive(address, [text])[0]?.id === id) ||
    isAsScriptGaveIt(address, pool)
  );
}

/** Gives the print that a line's id was made from, if one of the sides still has that wording. */
export function firstPrints(sides: readonly Table<Pool>[]): (id: string) => string | undefined {
  let places: Map<string, [address: string, pool: Pool, line: Line]>[] | undefined;
  return (id) => {
    places ??= sides.map(
      (pools) =>
        new Map(
          [...pools].flatMap(([address, pool]) => pool.lines.map((line) => [line.id, [address, pool, line]])),
        ),
    );
    const first = places.map((lines) => lines.get(id)).find((place) => place && isFirstWording(...place));
    return first && fingerprint(first[2].text);
  };
}
