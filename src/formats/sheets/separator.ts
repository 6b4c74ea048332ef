import Papa from 'papaparse';
import { isSentence } from '../text/textShape';
import { recognitionScore } from './headings';
import { isBlank, type Row } from './sheet';

const SEPARATORS = [',', '\t', ';', '|'];
/** For a file of one column. It stands in no text. */
export const NO_SEPARATOR = '\x1f';
const SAMPLE = 20_000;

const headingScore = (row: Row): number =>
  row.length > 1 && !row.some(isSentence) ? recognitionScore(row) : Math.max(0, recognitionScore(row) - 1);

/** Whether the separator only cuts sentences, as in `Fine morning, friend.` or `{Hot|Cold}.` */
function cutsSentences(rows: readonly Row[], separator: string): boolean {
  const cut = rows.filter((row) => row.length > 1);
  if (separator === '\t') return false;
  if (separator === '|') return cut.every(([first = '']) => first.includes('{') || first.includes('[['));
  if (
    !cut.every((row) => row.slice(1).every((cell) => /^( |\d{3}\b|$)/.test(cell))) ||
    cut.every((row) => row.slice(1).every(isBlank))
  )
    return false;
  const isEven = rows.every((row) => row.length === rows[0]?.length);
  return !isEven || cut.filter((row) => /^ (\p{Ll}|I\b)/u.test(row.at(-1) ?? '')).length * 2 >= cut.length;
}

/** The separator that brings out the most headings, or else the evenest columns. Lines are full of commas. */
export function findSeparator(text: string): { separator: string; padded: boolean } {
  const tries = SEPARATORS.map((separator) => {
    const { data } = Papa.parse<string[]>(text.slice(0, SAMPLE), {
      delimiter: separator,
      newline: '\n',
      preview: 50,
    });
    const rows = data.filter((row) => !row.every(isBlank));
    const scores = rows.map(headingScore);
    const best = Math.max(0, ...scores);
    const alike = (row: Row): number =>
      row.length > 1 ? rows.filter(({ length }) => length === row.length).length : 0;
    const model =
      best > 0 ? rows[scores.indexOf(best)] : rows.toSorted((one, other) => alike(other) - alike(one))[0];
    const [, ...rest] = model ?? [];
    const padded = rest.length > 0 && rest.every((cell) => cell.startsWith(' '));
    const isProse = best < 2 && cutsSentences(rows, separator);
    return { separator, padded, score: isProse ? 0 : best * 100 + alike(model ?? []) };
  });
  const best = tries.reduce((one, other) => (other.score > one.score ? other : one));
  return best.score > 0 ? best : { separator: NO_SEPARATOR, padded: false };
}
