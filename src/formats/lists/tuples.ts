import { isSentence, shapeOf } from '../text/textShape';
import { type Data, isList } from './data';

/** Where the parts of a line stand, in lists that are each one line, as `["ida.png", "Ida", "Hello."]` is. */
export interface Tuple {
  readonly text: number;
  readonly speaker?: number;
}

const SAMPLE = 200;
const MAX_WIDTH = 12;

const isPerson = (cell: string): boolean => shapeOf(cell) === 'name' && !/^\p{Ll}/u.test(cell);

/** Undefined unless the lists are alike, and only one place in them holds sentences. `areItems`: they stand in a list. */
export function tupleOf(values: readonly Data[], areItems: boolean): Tuple | undefined {
  const rows = values.slice(0, SAMPLE);
  const width = isList(rows[0]) ? rows[0].length : 0;
  const isAlike = (row: Data): row is readonly Data[] =>
    isList(row) && row.length === width && row.every((cell) => cell === null || typeof cell === 'string');
  if (width < 2 || width > MAX_WIDTH || !values.every(isAlike) || (!areItems && rows.length < 3))
    return undefined;
  const columns = Array.from({ length: width }, (_, index) =>
    rows.flatMap((row) => ((row as readonly Data[])[index] as string | null) || []),
  );
  // A speaker may be "???".
  const isSaid = (cell: string): boolean => isSentence(cell) && /\p{L}/u.test(cell);
  const counts = columns.map((cells) => cells.filter(isSaid).length);
  const text = counts.indexOf(Math.max(...counts));
  const most = counts[text] ?? 0;
  if (most * 2 < rows.length || counts.some((count, index) => index !== text && count * 4 > most))
    return undefined;
  const speaker = columns.findIndex(
    (cells, index) =>
      index !== text && cells.some(isPerson) && cells.every((cell) => isPerson(cell) || isSentence(cell)),
  );
  // Under keys, names that never come again are more likely short lines.
  const names = columns[speaker] ?? [];
  if (!areItems && speaker >= 0 && new Set(names).size === names.length) return undefined;
  return { text, speaker: speaker < 0 ? undefined : speaker };
}
