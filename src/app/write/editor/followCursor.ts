import type { IPosition } from 'monaco-editor/editor';
import { type Reference, referencesOf } from '../../../markup/walk';
import type { EditorExtension } from '../../state/features/editorExtension';
import { type SelectedText, useCursor } from './cursor';
import { goToName } from './goToName';
import { responseOf } from './responseOf';
import { lastRowOf, lineAtRow } from './shownLines';

export const followCursor: EditorExtension = ({ editor, shown, onShown }) => {
  const referenceAt = (position: IPosition | null): Reference | undefined => {
    const at = position && lineAtRow(shown(), position.lineNumber);
    if (!at) return undefined;
    const offset = at.offsetAt(position);
    return referencesOf(responseOf(shown().address, at.line)).find(
      ({ start, end }) => start - 1 <= offset && offset <= end,
    );
  };
  const publish = (): void => {
    const selected = (editor.getSelections() ?? []).flatMap((selection): SelectedText[] => {
      const [from, to] = [selection.getStartPosition(), selection.getEndPosition()];
      // A selection of whole rows ends at the start of the next one.
      const lastRow = to.column === 1 && to.lineNumber > from.lineNumber ? to.lineNumber - 1 : to.lineNumber;
      const firstRow = lineAtRow(shown(), from.lineNumber)?.row ?? from.lineNumber;
      return shown()
        .lines.filter(({ row }) => row >= firstRow && row <= lastRow)
        .map((each) => ({
          lineId: each.line.id,
          start: each.offsetAt(from),
          end: each.offsetAt(
            lastRow < to.lineNumber && lastRowOf(each) > lastRow ? { lineNumber: lastRow, column: 1e9 } : to,
          ),
        }));
    });
    useCursor.setState({ selected, reference: referenceAt(editor.getPosition()) });
  };
  useCursor.setState({
    type(text) {
      editor.focus();
      editor.trigger('controls', 'type', { text });
    },
  });
  return [
    onShown(publish),
    editor.onDidChangeCursorSelection(() => queueMicrotask(publish)),
    editor.onMouseUp(({ event, target }) => {
      const reference = event.ctrlKey || event.metaKey ? referenceAt(target.position) : undefined;
      if (reference) goToName(reference);
    }),
    { dispose: () => useCursor.setState({ selected: [], reference: undefined, type: undefined }) },
  ];
};
