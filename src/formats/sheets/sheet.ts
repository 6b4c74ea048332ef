import { InputError } from '../../project/inputError';

export type Row = readonly string[];

/** Cells as a person sees them. Rows may be of any length. */
export interface Sheet {
  /** `''` for a file that is one table. */
  readonly name: string;
  readonly rows: readonly Row[];
  /** From a CSV, where a row that is longer than the headings has a separator in its text. */
  readonly separator?: string;
  /** What was doubtful in the file's quotation marks. */
  readonly notes?: readonly string[];
  /** The cells that a spreadsheet turned into dates, by `cellKey`. */
  readonly dates?: ReadonlySet<number>;
  /** The cells that are merged with the one above, and repeat its text. */
  readonly repeats?: ReadonlySet<number>;
}

export const cellKey = (row: number, column: number): number => column * MAX_ROWS + row;

/** A table to write. */
export interface OutputSheet {
  readonly name: string;
  /** Widths are in characters. */
  readonly columns: readonly {
    readonly heading: string;
    readonly width: number;
    readonly isNumber?: boolean;
  }[];
  readonly rows: readonly Row[];
}

/** As in Excel. */
export const MAX_ROWS = 1_048_576;
export const MAX_CELLS = 8_000_000;

export function checkSheetSize(rows: number, cells: number): void {
  if (rows > MAX_ROWS) throw new InputError('This sheet has too many rows: the limit is 1,048,576.');
  if (cells > MAX_CELLS) throw new InputError('This file has too many cells: the limit is 8,000,000.');
}

/** `A` for 0, and `AA` for 26. */
export function columnLetter(index: number): string {
  return (
    (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (const letter of letters.toUpperCase()) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}

export const isBlank = (cell: string | undefined): boolean => !cell || cell.trim() === '';

export function rowPlace({ name }: Sheet, row: number): string {
  return `${name && `sheet “${name}”, `}row ${row + 1}`;
}
