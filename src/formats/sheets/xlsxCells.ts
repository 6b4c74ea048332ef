import { cellKey, checkSheetSize, columnIndex, type Row, type Sheet } from './sheet';
import { isDateFormat, showNumber } from './xlsxNumbers';
import { type Attributes, damagedWorkbook, walkXml, type Xml, type XmlVisitor } from './xml';

/** What the sheets of one workbook share. */
export interface Workbook {
  readonly strings: readonly string[];
  /** The number format of each style. */
  readonly formats: readonly string[];
  readonly startsIn1904: boolean;
  cellCount: number;
}

const NO_CELLS: Row = [];

/** Gathers the text of `<t>` and `<v>`, leaving out the reading aids of Japanese text. */
class TextGatherer implements XmlVisitor {
  private gathered = '';
  private listening = false;
  private inReadingAid = false;

  open(name: string): void {
    if (name === 'rPh') this.inReadingAid = true;
    this.listening = (name === 't' || name === 'v') && !this.inReadingAid;
  }

  text(text: string): void {
    if (this.listening) this.gathered += text;
  }

  close(name: string): void {
    this.listening = false;
    if (name === 'rPh') this.inReadingAid = false;
  }

  take(): string {
    // A copy, since a slice would keep the whole of the XML in memory.
    const text = ` ${this.gathered}`.slice(1);
    this.gathered = '';
    if (!text.includes('_x')) return text;
    return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
  }
}

export function readSharedStrings(xml: Xml): string[] {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  walkXml(xml, {
    open: (name) => gatherer.open(name),
    text: (text) => gatherer.text(text),
    close(name) {
      gatherer.close(name);
      if (name === 'si') checkSheetSize(0, strings.push(gatherer.take()));
    },
  });
  return strings;
}

function positionOf(reference: string): [row: number, column: number] {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,9})$/i.exec(reference) ?? [];
  if (letters === undefined) throw damagedWorkbook();
  return [Number(digits) - 1, columnIndex(letters)];
}

export function readWorksheet(name: string, xml: Xml, book: Workbook): Sheet {
  const rows: Row[] = [];
  const dates = new Set<number>();
  const repeats = new Set<number>();
  const merged: string[] = [];
  const gatherer = new TextGatherer();
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let formula = '';
  let inFormula = false;

  function put(atRow: number, atColumn: number, text: string): void {
    book.cellCount += Math.max(1, atColumn + 1 - (rows[atRow]?.length ?? 0));
    checkSheetSize(atRow + 1, book.cellCount);
    while (rows.length <= atRow) rows.push(NO_CELLS);
    if (rows[atRow] === NO_CELLS) rows[atRow] = [];
    const cells = rows[atRow] as string[];
    while (cells.length < atColumn) cells.push('');
    cells[atColumn] = text;
  }

  function shown(value: string): string {
    if (cell.t === 's') return book.strings[Number(value)] ?? '';
    if (cell.t === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    // `-Hello`, typed into a cell, becomes a formula that fails.
    if (cell.t === 'e' && /^[-+]/.test(formula)) return formula;
    if (cell.t === 'd') dates.add(cellKey(row, column));
    if ((cell.t ?? 'n') !== 'n' || !Number.isFinite(Number(value))) return value;
    const format = book.formats[Number(cell.s ?? 0)] ?? 'General';
    if (isDateFormat(format)) dates.add(cellKey(row, column));
    return showNumber(Number(value), format, book.startsIn1904);
  }

  walkXml(xml, {
    open(tag, attributes) {
      gatherer.open(tag);
      inFormula = tag === 'f';
      if (tag === 'row') [row, column] = [positionOf(`A${attributes().r ?? row + 2}`)[0], -1];
      else if (tag === 'mergeCell') checkSheetSize(merged.push(attributes().ref ?? ''), 0);
      else if (tag === 'c') {
        cell = attributes();
        formula = '';
        [row, column] = cell.r ? positionOf(cell.r) : [Math.max(row, 0), column + 1];
      }
    },
    text(text) {
      if (inFormula) formula += text;
      else gatherer.text(text);
    },
    close(tag) {
      gatherer.close(tag);
      inFormula = false;
      // An array that grew has room to spare, and a copy has none.
      if (tag === 'row' && rows[row]?.length) rows[row] = (rows[row] as Row).slice();
      if (tag !== 'c') return;
      const value = gatherer.take();
      // A formula that was never worked out has only its own text to give.
      if (value !== '') put(row, column, shown(value));
      else if (formula !== '' && cell.t !== 'str') put(row, column, `=${formula}`);
    },
  });

  // A cell merged downwards stands for each of its rows. One merged sideways is a title, and is said once.
  for (const range of merged) {
    const [[top, left], [bottom] = [top]] = range.split(':').map(positionOf) as [[number, number], [number]?];
    const text = rows[top]?.[left];
    const last = text ? Math.min(bottom, rows.length - 1) : top;
    for (let each = top + 1; each <= last; each++) {
      put(each, left, text ?? '');
      repeats.add(cellKey(each, left));
      // Remembering a repeat takes the memory of several cells.
      book.cellCount += 3;
    }
  }
  return { name, rows, dates, repeats };
}
