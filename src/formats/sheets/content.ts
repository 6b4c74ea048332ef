import { shapeOf, type TextShape } from '../text/textShape';
import { isTypeRow } from './headings';
import { isBlank, type Row, type Sheet } from './sheet';

/** What one column holds, judged from a sample of its rows. */
export interface Content {
  /** The sampled cells that are not blank, trimmed. */
  readonly cells: readonly string[];
  readonly shape: TextShape | 'empty';
  /** How many of the cells are sentences. */
  readonly sentences: number;
  /** How many different cells there are. */
  readonly distinct: number;
  /** Whether the first row has nothing in it. */
  readonly startsBlank: boolean;
}

const SAMPLED_ROWS = 400;
/** Menus' words and one-word answers stand among the sentences of a real column of text. */
const SENTENCE_SHARE = 0.3;

const NO_CONTENT: Content = { cells: [], shape: 'empty', sentences: 0, distinct: 0, startsBlank: true };

function contentOf(all: readonly string[]): Content {
  const cells = all.filter((cell) => cell !== '');
  if (cells.length === 0) return NO_CONTENT;
  const counts = new Map<TextShape, number>();
  for (const shape of cells.map(shapeOf)) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const sentences = counts.get('sentence') ?? 0;
  const [commonest] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
  const shape = sentences >= cells.length * SENTENCE_SHARE ? 'sentence' : commonest;
  return { cells, shape, sentences, distinct: new Set(cells).size, startsBlank: all[0] === '' };
}

/** Runs of rows from all over the sheet, so that a name which repeats in the next rows is seen to. */
function sampleOf(rows: readonly Row[]): readonly Row[] {
  const run = 20;
  const stride = Math.ceil(rows.length / SAMPLED_ROWS);
  return rows.filter((_, index) => Math.floor(index / run) % stride === 0);
}

/** The content of each of the first `width` columns, under the headings. */
export function contentsUnder(sheet: Sheet, headerRow: number, width: number): Content[] {
  const rows = sampleOf(
    sheet.rows
      .slice(headerRow + 1)
      .filter((row, index) => !row.every(isBlank) && (index > 0 || !isTypeRow(row))),
  );
  return Array.from({ length: width }, (_, column) =>
    contentOf(rows.map((row) => row[column]?.trim() ?? '')),
  );
}

/** Whether it could be something that players read. */
export const holdsWords = ({ shape }: Content): boolean => shape === 'sentence' || shape === 'name';

/** Whether the same few values come again and again, as speakers do. */
export const repeats = ({ cells, distinct }: Content): boolean => distinct <= cells.length * 0.75;

/** Whether its values take turns, as speakers do. A sheet of objects has each one's rows together. */
export function takesTurns({ cells, distinct }: Content): boolean {
  const runs = cells.filter((cell, index) => cell !== cells[index - 1]).length;
  return runs >= Math.max(4, distinct * 2);
}

export const shareOf = ({ cells }: Content, fits: (cell: string) => boolean): number =>
  cells.length === 0 ? 0 : cells.filter(fits).length / cells.length;
