import { hasIdShape } from '../import/foreignIds';
import { quoted, type Remarks } from '../import/remarks';
import { cleanText, noteIfGarbled } from '../text/clean';
import { isSentence } from '../text/textShape';
import { isSpreadsheetError, unguard } from './guard';
import { type ColumnRole, folded, headingOf, isTypeRow } from './headings';
import type { Layout } from './layout';
import { cellKey, columnLetter, isBlank, type Row, rowPlace, type Sheet } from './sheet';

const COMMENT = /^(#+ |\/\/)/;
const NOTHING = /^([-–—]+|n\/a|none)$/i;

/** One row of a sheet, read by the roles of its columns. */
export class Cells {
  private row: Row;

  constructor(
    private readonly sheet: Sheet,
    readonly layout: Layout,
    readonly index: number,
    readonly remarks: Remarks,
  ) {
    this.row = sheet.rows[index] ?? [];
  }

  place(where?: ColumnRole | number): string {
    const column = this.columnOf(where);
    const heading = this.layout.headings[column]?.trim().slice(0, 30);
    return (
      rowPlace(this.sheet, this.index) +
      (column < 0 ? '' : `, column ${columnLetter(column)}${heading ? ` (${heading})` : ''}`)
    );
  }

  fault(where: ColumnRole | number | undefined, message: string): undefined {
    this.remarks.fault(this.place(where), message);
  }

  /** A sheet that was made for another program is not refused for a value that means nothing here. */
  unreadable(role: ColumnRole, message: string): undefined {
    if (this.layout.poolsBy === 'object') return this.fault(role, message);
    this.remarks.note(this.place(role), `Cells that do not read as ${headingOf(role)} were left out`);
  }

  /** Every character as it stands. */
  exact(where: ColumnRole | number | undefined): string {
    const column = this.columnOf(where);
    const cell = this.row[column];
    if (!cell) return '';
    if (isSpreadsheetError(cell)) {
      this.fault(
        column,
        `the cell holds the spreadsheet error ${cell}. Format it as text, and type it again.`,
      );
      return '';
    }
    if (this.sheet.dates?.has(cellKey(this.index, column))) {
      this.remarks.note(
        this.place(column),
        'The spreadsheet turned what was typed into a date, so check the wording',
      );
    }
    const { id, key } = this.layout.columns;
    return unguard(cell, id !== undefined || (key !== undefined && hasIdShape(this.row[key] ?? '')));
  }

  /** A line. One that has an id came from a project, and comes back as it was. */
  text(where: ColumnRole | number | undefined, isExact: boolean): string {
    const text = this.isRepeat(where) ? '' : this.exact(where);
    if (!isExact) return cleanText(text, () => this.place(where), this.remarks);
    noteIfGarbled(text, () => this.place(where), this.remarks);
    return text;
  }

  /** A name or a setting, on one line. */
  word(role: ColumnRole): string {
    const text = this.exact(role);
    return text === '' ? '' : cleanText(text, () => this.place(role), this.remarks).replace(/\s+/g, ' ');
  }

  /** The same, where a dash means that there is none. */
  optionalWord(role: ColumnRole): string {
    const word = this.word(role);
    return NOTHING.test(word) ? '' : word;
  }

  has(role: ColumnRole): boolean {
    return !isBlank(this.row[this.columnOf(role)]);
  }

  /** Whether the row holds something to read: it is not empty, the headings again, or a total. */
  isData(): boolean {
    const { row, layout } = this;
    const first = row.find((cell) => !isBlank(cell));
    if (first === undefined) return false;
    if (
      layout.headerRow >= 0 &&
      row.every((cell, column) => cell === (layout.headings[column] ?? '')) &&
      row.length > 1
    )
      return false;
    if (this.index === layout.headerRow + 1 && isTypeRow(row)) {
      this.remarks.note(this.place(), 'A row of types was passed over');
      return false;
    }
    if (COMMENT.test(row[0] ?? '') && row.slice(1).every((cell) => cell === '' || cell.startsWith(' '))) {
      this.remarks.note(this.place(), 'Rows that start with # or // were taken for comments');
      return false;
    }
    const isTotal = first.length < 20 && /^(total|totals|subtotal|grandtotal|sum)$/.test(folded(first));
    if (isTotal && !this.has('id') && row.every((cell) => cell === first || !/\p{L}/u.test(cell))) {
      this.remarks.note(this.place(), 'A row of totals was passed over');
      return false;
    }
    if (layout.headerRow >= 0 && this.sheet.separator) this.checkLength(this.sheet.separator);
    return true;
  }

  /** A row that is longer than the headings most likely has a separator in its text. */
  private checkLength(separator: string): void {
    const { row, layout } = this;
    const { headings, columns, poolsBy } = layout;
    const stray = row.findIndex((cell, column) => column >= headings.length && !isBlank(cell));
    if (stray < 0) return;
    const text = columns.text ?? -1;
    const goesOn = row[text + 1]?.startsWith(' ');
    // Games often cut a row only as far as its last heading, or keep more after it.
    if (poolsBy !== 'object' && text === headings.length - 1 && goesOn) {
      const end = row.findLastIndex((cell) => !isBlank(cell)) + 1;
      this.row = [...row.slice(0, text), row.slice(text, end).join(separator)];
      this.remarks.note(this.place(), 'Cells beyond the last heading were taken for the rest of the line');
    } else if (poolsBy === 'object' || goesOn || /\d$/.test(row[text] ?? '') || !isSentence(row[text] ?? ''))
      this.fault(
        stray,
        `${quoted(row[stray] ?? '')} stands beyond the last heading. If it is part of a line, put that whole line in quotes. If not, give its column a heading.`,
      );
  }

  /** Adds the columns that hold something. */
  addFilled(columns: Set<number>): void {
    for (let column = 0; column < this.row.length; column++)
      if (!isBlank(this.row[column])) columns.add(column);
  }

  private isRepeat(where: ColumnRole | number | undefined): boolean {
    return this.sheet.repeats?.has(cellKey(this.index, this.columnOf(where))) ?? false;
  }

  private columnOf(where: ColumnRole | number | undefined): number {
    return (typeof where === 'string' ? this.layout.columns[where] : where) ?? -1;
  }
}

/** The rows under the headings that hold something. */
export function* dataRows(sheet: Sheet, layout: Layout, remarks: Remarks): Generator<Cells> {
  for (let index = layout.headerRow + 1; index < sheet.rows.length; index++) {
    const cells = new Cells(sheet, layout, index, remarks);
    if (cells.isData()) yield cells;
  }
}
