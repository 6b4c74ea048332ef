import Papa from 'papaparse';
import { InputError } from '../../project/inputError';
import { guardForCsv } from './guard';
import { findSeparator, NO_SEPARATOR } from './separator';
import { checkSheetSize, type OutputSheet, type Row, type Sheet } from './sheet';
import { withStrayQuotesFound } from './strayQuotes';

function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** `a, "b, c"` becomes `a,"b, c"`. */
function withoutPadding(text: string, separator: string): string {
  return text.replace(
    new RegExp(`(?:^|[${separator}]) ?"[^"]*(?:""[^"]*)*"|[${separator}] `, 'gm'),
    (field) => (field.startsWith(`${separator} `) ? separator + field.slice(2) : field),
  );
}

/** Comma-, tab-, semicolon- or bar-separated text, whose line ends are `\n`. */
export function readCsv(whole: string): Sheet {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole);
  // The line stays, empty, so that rows keep their numbers.
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const found = findSeparator(text);
  const delimiter = declared?.[1] ?? found.separator;
  const lineCount = countOf(text, '\n');
  checkSheetSize(lineCount, lineCount + countOf(text, delimiter));
  const tidy = found.padded ? withoutPadding(text, found.separator) : text;
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter, newline: '\n' });
  const [error] = errors;
  if (!error) return { name: '', ...withStrayQuotesFound(data, delimiter), separator: delimiter };
  if (delimiter === '\t' && !/(^|\t)"[^\t\n]*""/m.test(text)) {
    // Many programs never quote between tabs, so a line that opens with a quotation mark is just a line.
    return {
      name: '',
      rows: Papa.parse<string[]>(tidy, { delimiter, newline: '\n', fastMode: true }).data,
      separator: delimiter,
    };
  }
  if (delimiter === NO_SEPARATOR && error.code !== 'MissingQuotes')
    return { name: '', rows: text.split('\n').map((line) => [line]) };
  const fault =
    error.code === 'MissingQuotes'
      ? 'a quotation mark opens a cell and never closes it. The file may be cut off'
      : 'a cell goes on after its closing quotation mark. Put the whole cell in quotes, and double the quotes inside it';
  throw new InputError(`Row ${(error.row ?? 0) + 1}: ${fault}.`);
}

/** With the byte-order mark and line ends by which Excel knows UTF-8. */
export function writeCsv({ columns, rows }: OutputSheet): string {
  const table: Row[] = [columns.map(({ heading }) => heading), ...rows];
  const guarded = table.map((row) =>
    row.map((cell, index) => (columns[index]?.isNumber ? cell : guardForCsv(cell))),
  );
  // Where the list separator is a semicolon, an unquoted one would start a new cell.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return `\ufeff${Papa.unparse(guarded, { newline: '\r\n', quotes })}\r\n`;
}
