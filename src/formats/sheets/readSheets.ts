import { InputError } from '../../project/inputError';
import type { Project } from '../../project/project';
import { type Incoming, nothingIncoming } from '../import/incoming';
import type { ImportOptions } from '../import/options';
import { quoted, Remarks } from '../import/remarks';
import { readTranslationRows } from '../translation/sheet';
import { dataRows } from './cells';
import { findLayout, type Layout, requireSettled } from './layout';
import { LineReader } from './readLines';
import { columnLetter, isBlank, rowPlace, type Sheet } from './sheet';
import { asName } from './spellings';

export interface LaidOut {
  readonly sheet: Sheet;
  readonly layout: Layout;
  /** The room of rows that name none. A workbook with a sheet for each room needs no column for it. */
  readonly room: string;
}

const UNNAMED = /^(sheet|tabelle|feuille?|hoja|foglio|planilha) ?\d+$/i;

/** The sheets that hold something, with the layout of each. */
export function layOutSheets(
  all: readonly (Sheet & { hidden?: boolean })[],
  options: ImportOptions,
): LaidOut[] {
  const wanted = options.sheet?.toLowerCase();
  const isWanted = ({ name }: Sheet): boolean => name.toLowerCase() === wanted;
  if (wanted !== undefined && !all.some(isWanted)) {
    throw new InputError(
      `There is no sheet ${quoted(options.sheet ?? '')} among ${all.map(({ name }) => quoted(name)).join(', ')}.`,
    );
  }
  const filled = all
    .filter((sheet) => (!sheet.hidden || isWanted(sheet)) && sheet.rows.some((row) => !row.every(isBlank)))
    .map((sheet) => ({ sheet, layout: findLayout(sheet, options) }));
  const areRooms = filled.filter(({ layout: { shape } }) => shape === 'rows' || shape === 'grid').length > 1;
  const chosen = filled.filter(({ sheet }) => wanted === undefined || isWanted(sheet));
  if (chosen.length === 0) throw new InputError('This file is empty.');
  return chosen.map(({ sheet, layout }) => {
    const isRoom = areRooms && layout.columns.room === undefined && !UNNAMED.test(sheet.name);
    return { sheet, layout, room: isRoom ? asName(sheet.name.trim()) : '' };
  });
}

function noteUnread({ sheet, layout }: LaidOut, options: ImportOptions, remarks: Remarks): void {
  const { shape, headings, headerRow, columns, languages, others } = layout;
  if (options.columns && options.headerRow === undefined)
    remarks.note(rowPlace(sheet, headerRow), 'Taken for the headings');
  if (shape === 'translations') return;
  const { source: _source, translation: _translation, review: _review, ...roles } = columns;
  const read = new Set([
    ...Object.values(roles),
    ...languages.flatMap(({ column, wasColumn }) => [column, wasColumn]),
    ...(shape === 'grid' ? others : []),
  ]);
  const unread = new Set<number>();
  for (const row of sheet.rows.slice(headerRow + 1)) {
    for (let column = 0; column < row.length; column++)
      if (!read.has(column) && !isBlank(row[column])) unread.add(column);
  }
  for (const column of unread) {
    remarks.note(
      columnLetter(column) + (isBlank(headings[column]) ? '' : ` ${quoted(headings[column] ?? '')}`),
      'Columns that were not read',
    );
  }
}

/** `project` gives the names that the sheets may refer to. One bad row refuses the whole file. */
export function readSheets(sheets: readonly LaidOut[], project: Project, options: ImportOptions): Incoming {
  const remarks = new Remarks();
  const incoming = nothingIncoming();
  const known = sheets.filter(({ layout }) => layout.shape !== 'unknown');
  for (const { layout } of known.length > 0 ? known : sheets) requireSettled(layout);
  for (const each of sheets) {
    if (known.includes(each)) noteUnread(each, options, remarks);
    else remarks.note(quoted(each.sheet.name), 'Sheets with no columns for object and text were not read');
  }
  const tables = known.map((each) => ({ ...each, rows: [...dataRows(each.sheet, each.layout, remarks)] }));
  const withLines = tables.filter(({ layout }) => layout.shape !== 'translations');
  const reader = new LineReader(
    project,
    incoming,
    remarks,
    withLines.flatMap(({ rows }) => rows),
  );
  for (const { layout, rows, room } of tables) {
    if (layout.shape === 'translations') readTranslationRows(rows, incoming.translations);
    else reader.readSheet(rows, room);
  }
  reader.finish();
  const notes = remarks.finish();
  const isExport = withLines.some(
    ({ layout: { columns } }) => columns.id !== undefined && columns.kind !== undefined,
  );
  if (withLines.length > 0 && incoming.pools.size === 0 && !isExport)
    throw new InputError('This sheet has headings, but no lines of text under them.');
  const lacksNotes = withLines.every(({ layout }) => layout.columns.note === undefined && !isExport);
  return { ...incoming, notes, lacksNotes, onlyTranslates: withLines.length === 0 };
}
