import { InputError } from '../../project/inputError';
import { type Incoming, nothingIncoming } from '../import/incoming';
import type { KnownLines } from '../import/knownLines';
import type { ImportOptions } from '../import/options';
import { quoted, Remarks } from '../import/remarks';
import { readTranslationRows } from '../translation/sheet';
import { dataRows } from './cells';
import { describeColumns, noteUnread } from './describeLayout';
import { withoutOtherTables } from './dialogueSystem';
import { recognitionScore } from './headings';
import { findLayout, type Layout, requireSettled } from './layout';
import { LineReader } from './readLines';
import { isBlank, rowPlace, type Sheet } from './sheet';
import { asName } from './spellings';

export interface LaidOut {
  readonly sheet: Sheet;
  readonly layout: Layout;
  /** What its tab is called, where that tells it from other sheets of lines. It names a room, or else a pool. */
  readonly tab: string;
}

const UNNAMED = /^(sheet|tabelle|feuille?|hoja|foglio|planilha) ?\d+$/i;

/** Beside sheets of lines, one column of sentences with no heading is a page of remarks. */
function withoutRemarks(sheets: readonly LaidOut[]): readonly LaidOut[] {
  const isBare = ({ layout }: LaidOut): boolean =>
    layout.poolsBy === 'file' && layout.language === undefined && recognitionScore(layout.headings) === 0;
  const lines = sheets.filter(({ layout }) => layout.shape !== 'unknown');
  return lines.every(isBare) ? lines : lines.filter((each) => !isBare(each));
}

/** The sheets that hold something, with the layout of each. */
export function layOutSheets(
  all: readonly (Sheet & { hidden?: boolean })[],
  options: ImportOptions,
  known: KnownLines,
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
    .map(withoutOtherTables)
    .map((sheet) => ({ sheet, layout: findLayout(sheet, options, known), tab: '' }));
  const areSeveral =
    withoutRemarks(filled).filter(({ layout }) => layout.shape !== 'translations').length > 1;
  const chosen = filled.filter(({ sheet }) => wanted === undefined || isWanted(sheet));
  if (chosen.length === 0) throw new InputError('This file is empty.');
  return chosen.map((each) => ({
    ...each,
    tab: areSeveral && !UNNAMED.test(each.sheet.name) ? asName(each.sheet.name.trim()) : '',
  }));
}

/**
 * `known` gives the names and lines that the sheets may refer to, and `name` is the file's. The pools of
 * `options` are whole addresses. One bad row refuses the whole file.
 */
export function readSheets(
  sheets: readonly LaidOut[],
  name: string,
  known: KnownLines,
  options: ImportOptions,
): Incoming {
  const remarks = new Remarks();
  const incoming = nothingIncoming();
  const read = withoutRemarks(sheets);
  for (const { layout } of read.length > 0 ? read : sheets) requireSettled(layout);
  for (const each of sheets) {
    const { sheet, layout } = each;
    if (!read.includes(each)) {
      remarks.note(
        quoted(sheet.name),
        'Sheets with no plain column of lines were not read, though each can be chosen by itself',
      );
      continue;
    }
    incoming.notes.push(
      ...(sheet.notes ?? []),
      ...describeColumns(sheet, layout, options.pool !== undefined),
    );
    if (options.columns && options.headerRow === undefined && layout.headerRow >= 0)
      remarks.note(rowPlace(sheet, layout.headerRow), 'Taken for the headings');
    incoming.language ??= layout.language;
  }
  const tables = read.map((each) => ({ ...each, rows: [...dataRows(each.sheet, each.layout, remarks)] }));
  for (const { sheet, layout, rows } of tables) noteUnread(sheet, layout, rows, remarks);
  const withLines = tables.filter(({ layout }) => layout.shape !== 'translations');
  const reader = new LineReader(
    known,
    incoming,
    remarks,
    withLines.flatMap(({ rows }) => rows),
    options.pool,
  );
  for (const { layout, rows, tab } of tables) {
    const isPool = layout.poolsBy === 'file' && tab !== '';
    const room = isPool || layout.columns.room !== undefined ? '' : tab;
    if (layout.shape === 'translations') readTranslationRows(rows, incoming.translations);
    else reader.readSheet(rows, isPool ? { name: tab, room } : { name, room, pool: options.defaultPool });
  }
  reader.finish();
  const notes = [...incoming.notes, ...remarks.finish()];
  const isExport = withLines.some(
    ({ layout: { columns } }) => columns.id !== undefined && columns.kind !== undefined,
  );
  if (withLines.length > 0 && incoming.pools.size + incoming.objects.size === 0 && !isExport)
    throw new InputError('This sheet has headings, but no lines of text under them.');
  const lacksNotes = withLines.every(({ layout }) => layout.columns.note === undefined && !isExport);
  return { ...incoming, notes, lacksNotes, onlyTranslates: withLines.length === 0 };
}
