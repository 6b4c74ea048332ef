import type { Mark, Seen } from '../../project/game/seen';
import { Table } from '../../project/table';
import { stableJson } from '../stableJson';
import * as z from '../zod';

const text = z.string();

const mark = z.strictObject({
  mark: text,
  print: text.optional(),
  was: text.optional(),
  held: z.array(text).optional(),
  turn: z.number().optional(),
} satisfies Record<keyof Mark, z.ZodType>);

export const seenRow = z
  .strictObject({ seen: text, marks: z.array(z.union([mark, text])) })
  .describe('Fingerprints of what the game had when it was last read. The closing text is for git.');

/** A mark a row, between two rows that name the place, so that git merges them as it does the lines. */
export function seenRows(place: string, marks: readonly Mark[]): string[] {
  const name = JSON.stringify(place);
  return [`{"seen": ${name}, "marks": [`, ...marks.map((each) => `  ${stableJson(each)},`), `${name}]},`];
}

/** A place that a merge left there twice has its marks joined. */
export function seenFromRows(rows: readonly z.infer<typeof seenRow>[]): Seen {
  const places = new Map<string, Map<string, Mark>>();
  for (const { seen, marks } of rows) {
    const known = places.get(seen) ?? new Map<string, Mark>();
    for (const each of marks)
      if (typeof each !== 'string' && !known.has(each.mark)) known.set(each.mark, each);
    if (known.size > 0) places.set(seen, known);
  }
  return Table.of([...places].map(([place, marks]) => [place, [...marks.values()]]));
}
