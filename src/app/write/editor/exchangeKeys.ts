import type { EditorExtension } from '../../state/features/editorExtension';

/** Shift+Enter goes on in an indented line, and Tab at the start of a line indents it. Elsewhere Tab leaves. */
export const exchangeKeys: EditorExtension = ({ monaco, editor }) => {
  // Someone who is tabbing through the page must not change a line on the way.
  let isPassingThrough = true;
  const settle = (): void => {
    isPassingThrough = false;
  };
  return [
    editor.onDidBlurEditorText(() => {
      isPassingThrough = true;
    }),
    editor.onDidChangeCursorPosition(() => editor.hasTextFocus() && settle()),
    editor.onMouseUp(settle),
    editor.onKeyDown((event) => {
      const selection = editor.getSelection();
      const atStart = selection?.isEmpty() && selection.startColumn === 1 && selection.startLineNumber > 1;
      const indents = event.equals(monaco.KeyCode.Tab) && atStart && !isPassingThrough;
      if (!indents && !event.equals(monaco.KeyMod.Shift | monaco.KeyCode.Enter)) return;
      event.preventDefault();
      event.stopPropagation();
      editor.trigger('exchange', 'type', { text: indents ? '\t' : '\n\t' });
    }),
  ];
};
