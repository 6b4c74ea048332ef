import { languageName } from '../../project/languages/languages';
import { stemOfKey } from '../import/keys';
import { quoted, type Remarks } from '../import/remarks';
import { isSentence } from '../text/textShape';
import type { Cells } from './cells';
import { COLUMN_ROLES, type ColumnRole, folded, headingOf } from './headings';
import type { Layout } from './layout';
import { columnLetter, isBlank, rowPlace, type Sheet } from './sheet';

const POOLS = {
  object: '',
  speaker: 'Each speaker has a pool.',
  key: 'Keys that differ only in a last number share a pool.',
  file: 'The lines make one pool.',
};

const TRANSLATORS: readonly ColumnRole[] = ['source', 'translation', 'review'];

const columnName = ({ headings }: Layout, column: number): string =>
  columnLetter(column) + (isBlank(headings[column]) ? '' : ` ${quoted(headings[column]?.trim() ?? '', 30)}`);

/** What each column that is read was taken for, and whether its heading left that to a guess. */
function usesOf(layout: Layout): Map<number, { use: string; isGuess: boolean }> {
  const { shape, headings, columns, moreTexts, languages, language } = layout;
  const uses = new Map<number, { use: string; isGuess: boolean }>();
  for (const role of COLUMN_ROLES) {
    const column = columns[role];
    if (column === undefined || (shape !== 'translations' && TRANSLATORS.includes(role))) continue;
    const use = `the ${headingOf(role)}${role === 'text' && language ? `, in ${languageName(language)}` : ''}`;
    uses.set(column, { use, isGuess: folded(headings[column] ?? '') !== folded(headingOf(role)) });
  }
  for (const column of moreTexts) uses.set(column, { use: 'more text', isGuess: true });
  for (const { locale, column } of languages)
    uses.set(column, { use: languageName(locale), isGuess: !/^translation/i.test(headings[column] ?? '') });
  return uses;
}

/** Says how the columns were taken, unless they have our own headings. `hasPool` is true when the writer chose one. */
export function describeColumns(sheet: Sheet, layout: Layout, hasPool: boolean): string[] {
  const uses = [...usesOf(layout)].sort(([one], [other]) => one - other);
  const { verb, room, key } = layout.columns;
  if (layout.shape === 'grid' && layout.poolsBy === 'file')
    return hasPool ? [] : ['Each column was taken for a pool, which is named after its heading.'];
  const keysNamePools = sheet.rows.slice(layout.headerRow + 1).some((row) => stemOfKey(row[key ?? -1] ?? ''));
  const poolsBy = layout.poolsBy === 'key' && !keysNamePools ? 'file' : layout.poolsBy;
  const isSorted = poolsBy === 'file' && (verb ?? room) !== undefined;
  const pools = hasPool || isSorted ? '' : POOLS[poolsBy];
  if (pools === '' && !uses.some(([, { isGuess }]) => isGuess)) return [];
  const list = uses.map(([column, { use }]) => `${columnName(layout, column)} as ${use}`).join('; ');
  const where = sheet.name && ` of ${quoted(sheet.name)}`;
  return [
    `${layout.headerRow < 0 ? 'No headings were found. ' : ''}The columns${where} were read so: ${list}. ${pools}`.trim(),
  ];
}

/** Names the rows and columns that hold something and are not read. */
export function noteUnread(sheet: Sheet, layout: Layout, rows: readonly Cells[], remarks: Remarks): void {
  const { shape, headerRow, languages, verbs } = layout;
  for (const [index, row] of sheet.rows.slice(0, Math.max(0, headerRow)).entries())
    if (row.some(isSentence)) remarks.note(rowPlace(sheet, index), 'Rows above the headings were not read');
  if (shape === 'translations') return;
  const read = new Set([...usesOf(layout).keys(), ...languages.map(({ wasColumn }) => wasColumn), ...verbs]);
  const unread = new Set<number>();
  for (const cells of rows) cells.addFilled(unread);
  for (const column of read) unread.delete(column ?? -1);
  const names = [...unread].sort((one, other) => one - other).map((column) => columnName(layout, column));
  // Each is named, since any of them may be the one that the writer misses.
  if (names.length > 0)
    remarks.note(
      names.slice(0, 40).join('; ') + (names.length > 40 ? `; and ${names.length - 40} more` : ''),
      'Columns that were not read',
    );
}
