import type { EditorExtension } from '../../state/features/editorExtension';

/** Lines copied from an indented list are a response each. The editor's own exchanges use tabs, and stay whole. */
export const pasteIndented: EditorExtension = ({ editor }) => [
  editor.onDidPaste(({ range }) => {
    const rows = editor.getModel()?.getValueInRange(range).split('\n') ?? [];
    const indents = rows.filter((row) => row.trim() !== '').map((row) => row.search(/[^ \u00a0]/));
    const common = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
    if (indents.length < 2 || common === 0) return;
    const text = rows.map((row) => row.slice(common)).join('\n');
    editor.executeEdits('paste', [{ range, text, forceMoveMarkers: true }]);
  }),
];
