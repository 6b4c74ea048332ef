import type { IPosition } from 'monaco-editor/editor';
import type { Line } from '../../../project/project';
import type { ShownLine, ShownPool } from '../../state/features/editorExtension';
import { type Block, type Row, rowsOf } from './rows';

export function shownLine(line: Line, { places }: Block): ShownLine {
  let known: Row[] | undefined;
  const rows = (): Row[] => {
    known ??= rowsOf(line.text);
    return known;
  };
  const positionAt = (offset: number): IPosition => {
    const index = Math.max(
      0,
      rows().findLastIndex((row) => row.offset <= offset),
    );
    const [row, place] = [rows()[index], places[index]];
    const inRow = Math.min(Math.max(0, offset - (row?.offset ?? 0)), row?.text.length ?? 0);
    return { lineNumber: (place?.row ?? 0) + 1, column: (place?.indent ?? 0) + inRow + 1 };
  };
  return {
    line,
    row: (places[0]?.row ?? 0) + 1,
    rangeOf({ start, end }) {
      const [from, to] = [positionAt(start), positionAt(end)];
      return {
        startLineNumber: from.lineNumber,
        startColumn: from.column,
        endLineNumber: to.lineNumber,
        endColumn: to.column,
      };
    },
    offsetAt({ lineNumber, column }) {
      const index = places.findLastIndex(({ row }) => row < lineNumber);
      const [row, place] = [rows()[index], places[index]];
      if (!row || !place) return 0;
      const inRow = place.row + 1 === lineNumber ? column - 1 - place.indent : row.text.length;
      return row.offset + Math.min(Math.max(0, inRow), row.text.length);
    },
  };
}

export const lastRowOf = (shown: ShownLine): number =>
  shown.rangeOf({ start: 0, end: shown.line.text.length }).endLineNumber;

/** The response that a row belongs to. */
export function lineAtRow({ lines }: ShownPool, row: number): ShownLine | undefined {
  const shown = lines.findLast((each) => each.row <= row);
  return shown && lastRowOf(shown) >= row ? shown : undefined;
}
