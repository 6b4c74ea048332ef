import type { ImportOptions } from '../import/options';
import { shapeOf } from '../text/textShape';
import { isTypeRow, isUsualVerb, recognitionScore, roleOf } from './headings';
import { languageOfHeading } from './languageColumns';
import { isBlank, type Row, type Sheet } from './sheet';

const MAX_ROWS_ABOVE = 200;

interface Candidate {
  readonly index: number;
  readonly cells: Row;
}

const isKnown = (cell: string): boolean => !!roleOf(cell) || isUsualVerb(cell) || !!languageOfHeading(cell);

/** No heading is a sentence, a number or a file's name, short of a question such as `Done?`. */
const isData = (cell: string): boolean =>
  /^(sentence|number|file)$/.test(shapeOf(cell)) &&
  !/^\p{L}+\?$|^No\.$/u.test(cell.trim()) &&
  !(/\)$/.test(cell) && roleOf(cell));

/** The rows that may be the headings, likeliest first. -1 stands for none. */
export function likelyHeaderRows(sheet: Sheet, { columns = {} }: ImportOptions): number[] {
  const chosen = new Set(Object.values(columns).map((choice) => choice.toLowerCase()));
  const filled: Candidate[] = [];
  for (const [index, row] of sheet.rows.entries()) {
    const cells = row.slice(0, 200).filter((cell) => !isBlank(cell));
    if (cells.length > 0 && filled.push({ index, cells }) === MAX_ROWS_ABOVE) break;
  }
  const widths = filled.map(({ cells }) => cells.length).sort((one, other) => one - other);
  const usualWidth = widths[Math.floor(widths.length / 2)] ?? 0;
  // What stands above this row is a title.
  const first = filled.find(
    ({ cells }) => new Set(cells).size >= Math.min(usualWidth, 2) && cells.length >= usualWidth * 0.6,
  );

  function score({ index, cells }: Candidate): number {
    if (isTypeRow(cells)) return 0;
    const below = filled.find((other) => other.index > index)?.cells ?? [];
    // A title that was merged across the sheet may stand in each of its cells.
    const isTitle = cells.length > 1 && new Set(cells).size === 1 && below.length > 1 && !below.some(isData);
    const counts = (cell: string, column: number): boolean =>
      /\d/.test(cell) && cell.replace(/\d+/g, '') === below[column]?.replace(/\d+/g, '');
    if (isTitle || cells.every(counts)) return 0;
    const named = cells.filter((cell) => cell.length > 1 && chosen.has(cell.trim().toLowerCase())).length;
    const sure = recognitionScore(cells) + named;
    const known = cells.filter(isKnown).length + named;
    const isPlain = !cells.some(isData);
    // One known word is no sign of headings: any row may name a verb.
    if (index !== first?.index)
      return known > 1 && (isPlain || known * 2 > cells.length + 2) ? sure + known : 0;
    // Words that mean nothing to us head nothing if they stand alone, or come again further down.
    const isRepeated = filled.some(
      (other) => other.index > index && other.cells[0] === cells[0] && other.cells[1] !== cells[1],
    );
    if (known === 0 && (usualWidth < 2 || isRepeated)) return 0;
    return isPlain || sure > 1 || named > 0 || known * 2 > cells.length ? sure + known + 1 : 0;
  }

  const scored = filled
    .map((each) => ({ index: each.index, score: score(each) }))
    .filter(({ score }) => score > 0);
  const [best] = scored.toSorted((one, other) => other.score - one.score);
  if (!best) return [-1];
  return [best, ...scored.filter(({ index }) => index < best.index).slice(0, 10)].map(({ index }) => index);
}
