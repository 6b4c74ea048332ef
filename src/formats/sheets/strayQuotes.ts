import { Remarks } from '../import/remarks';
import { isBlank, type Row, type Sheet } from './sheet';

/** The rows that a cell would be if its quotation marks were only text, provided that each is as wide as this one. */
function rowsInside(row: Row, column: number, separator: string): Row[] | undefined {
  const lines = row.with(column, `"${row[column]}"`).join(separator).split('\n');
  // A comma with a space after it is a sentence's own.
  const rows = lines.map((line) =>
    line.split(separator === '\t' ? separator : new RegExp(`[${separator}](?! )`)),
  );
  const isNamed = rows.slice(1).some(([first = '']) => /^\S/.test(first));
  return isNamed && rows.every((each) => each.length === row.length || each.every(isBlank))
    ? rows
    : undefined;
}

/**
 * A line that opens with a quotation mark swallows the rows up to the next one that ends in one. Between tabs
 * they are parted again, since no line holds tabs so. Between commas, which a line may well hold, they are named.
 */
export function withStrayQuotesFound(rows: readonly Row[], separator: string): Pick<Sheet, 'rows' | 'notes'> {
  const remarks = new Remarks();
  const found: Row[] = [];
  for (const row of rows) {
    const column =
      row.length > 1 ? row.findIndex((cell) => cell.includes('\n') && cell.includes(separator)) : -1;
    const inside = column < 0 ? undefined : rowsInside(row, column, separator);
    const place = (): string => `rows ${found.length + 1} to ${found.length + (inside?.length ?? 0)}`;
    if (inside && separator === '\t') {
      remarks.note(place(), 'Quotation marks that run over several rows were kept as text');
      for (const each of inside) found.push(each);
      continue;
    }
    if (inside)
      remarks.note(
        place(),
        'A quotation mark joins what look like several rows into one line. If it is part of the text, put the whole cell in quotes and double the mark',
      );
    found.push(row);
  }
  return { rows: found, notes: remarks.finish() };
}
