import type { editor as Editor } from 'monaco-editor/editor';
import { marksOf } from '../../../markup/marks';
import type { EditorExtension } from '../../state/features/editorExtension';
import { responseOf } from './responseOf';
import '../../ui/marks.css';

/** Rows above and below the view that are coloured too, so that scrolling shows none plain. */
const MARGIN_ROWS = 40;

const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;

/** The parser itself colours the text, so the editor can never disagree with what is played. */
export const highlight: EditorExtension = ({ monaco, editor, shown, onShown }) => {
  const decorations = editor.createDecorationsCollection();
  const paint = (): void => {
    const { address, lines } = shown();
    const visible = editor.getVisibleRanges();
    const first = (visible[0]?.startLineNumber ?? 1) - MARGIN_ROWS;
    const last = (visible.at(-1)?.endLineNumber ?? 1) + MARGIN_ROWS;
    const near = lines.filter(({ row }) => row >= first && row <= last);
    decorations.set(
      near.flatMap(({ line, rangeOf }): Editor.IModelDeltaDecoration[] => {
        const response = responseOf(address, line);
        const marks = marksOf(response).map((mark) => ({
          range: rangeOf(mark),
          options: { inlineClassName: `mark-${mark.kind}`, inlineClassNameAffectsLetterSpacing: true },
        }));
        const turned = response.bubbles
          .filter(({ leading, start, end }) => leading && RIGHT_TO_LEFT.test(line.text.slice(start, end)))
          .map((bubble) => ({
            range: rangeOf(bubble),
            options: { textDirection: monaco.editor.TextDirection.RTL },
          }));
        return [...marks, ...turned];
      }),
    );
  };
  return [
    onShown(paint),
    editor.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && queueMicrotask(paint)),
  ];
};
