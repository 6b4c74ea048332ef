import { unescapeString } from './stringEscapes';

export interface Cell {
  readonly text: string;
  /** Where it stands in the file, with its quotes. */
  readonly start: number;
  readonly end: number;
}

/** Godot's importer offers these three, and a heading holds no other. */
export const separatorOf = (csv: string): string => /[,;\t]/.exec(csv)?.[0] ?? ',';

function cellText(written: string): string {
  let isQuoted = false;
  const plain = written.replace(/"+/g, (quotes) => {
    const opens = isQuoted ? 0 : 1;
    if (quotes.length % 2 === 1) isQuoted = !isQuoted;
    return '"'.repeat((quotes.length - opens) >> 1);
  });
  return plain.replaceAll('\r\n', '\n').replace(/\\[abfnrtv'"\\]/g, unescapeString);
}

/** A CSV of translations as Godot reads it. Unlike a spreadsheet, it lets a quote open or close anywhere in a cell. */
export function translationRows(csv: string): Cell[][] {
  const separator = separatorOf(csv);
  const rows: Cell[][] = [[]];
  let start = csv.startsWith('\uFEFF') ? 1 : 0;
  let isQuoted = false;
  for (let at = start; at <= csv.length; at++) {
    const character = csv[at];
    if (character === '"') isQuoted = !isQuoted;
    if (character !== undefined && (isQuoted || (character !== separator && character !== '\n'))) continue;
    const end = character !== separator && csv[at - 1] === '\r' ? at - 1 : at;
    rows.at(-1)?.push({ text: cellText(csv.slice(start, end)), start, end });
    if (character === '\n') rows.push([]);
    start = at + 1;
  }
  return rows;
}
