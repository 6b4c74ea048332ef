import type { EditorExtension } from '../../state/features/editorExtension';

/** A right click on an underline offers its fixes, as in a word processor. */
export const rightClickFixes: EditorExtension = ({ monaco, editor }) => [
  editor.onContextMenu(({ event, target: { position } }) => {
    const markers = monaco.editor.getModelMarkers({ resource: editor.getModel()?.uri });
    if (!position || !markers.some((marker) => monaco.Range.containsPosition(marker, position))) return;
    event.preventDefault();
    editor.setPosition(position);
    editor.trigger('mouse', 'editor.action.quickFix', undefined);
  }),
];
