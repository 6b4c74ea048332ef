import type { CodeEditor, EditorExtension, Monaco } from '../../state/features/editorExtension';
import { blocksOf } from './rows';

function move(monaco: Monaco, editor: CodeEditor, step: -1 | 1): void {
  const [model, selection] = [editor.getModel(), editor.getSelection()];
  if (!model || !selection) return;
  const rows = model.getLinesContent();
  const starts = blocksOf(rows.join('\n')).map(({ places }) => places[0]?.row ?? 0);
  const blockAt = (lineNumber: number): number => starts.findLastIndex((start) => start < lineNumber);
  // A selection of whole rows ends at the start of the next one.
  const endsAbove = selection.endColumn === 1 && selection.endLineNumber > selection.startLineNumber;
  const first = blockAt(selection.startLineNumber);
  const after = blockAt(selection.endLineNumber - Number(endsAbove)) + 1;
  const bounds = [...starts, rows.length];
  const [top, middle, bottom] = (step < 0 ? [first - 1, first, after] : [first, after, after + 1]).map(
    (block) => bounds[block],
  );
  if (top === undefined || middle === undefined || bottom === undefined) return;
  const text = [...rows.slice(middle, bottom), ...rows.slice(top, middle)].join('\n');
  const range = new monaco.Range(top + 1, 1, bottom, model.getLineMaxColumn(bottom));
  const shift = step < 0 ? top - middle : bottom - middle;
  const { selectionStartLineNumber, selectionStartColumn, positionLineNumber, positionColumn } = selection;
  const moved = new monaco.Selection(
    selectionStartLineNumber + shift,
    selectionStartColumn,
    positionLineNumber + shift,
    positionColumn,
  );
  editor.executeEdits('move', [{ range, text }], [moved]);
  editor.revealRange(moved);
}

/** Alt+↑ and Alt+↓ move whole responses. Monaco's own would put a line into the middle of an exchange. */
export const moveResponses: EditorExtension = ({ monaco, editor }) => [
  editor.onKeyDown((event) => {
    const isUp = event.equals(monaco.KeyMod.Alt | monaco.KeyCode.UpArrow);
    if (!isUp && !event.equals(monaco.KeyMod.Alt | monaco.KeyCode.DownArrow)) return;
    event.preventDefault();
    event.stopPropagation();
    move(monaco, editor, isUp ? -1 : 1);
  }),
];
