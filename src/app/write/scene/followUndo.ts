import type { Project } from '../../../project/project';
import { useProjectStore } from '../../state/projectStore';
import { hasDialog } from '../../ui/dialogs';
import { type Caret, caretAt, putCaret } from './pageStore';

/** The bubble at the first difference, or the nearest one that is left. */
function firstChange(before: Project, after: Project): Caret | undefined {
  for (const address of after.pools.changedKeys(before.pools)) {
    const [old, lines] = [before.pools.get(address)?.lines ?? [], after.pools.get(address)?.lines ?? []];
    const index = lines.findIndex(({ text }, at) => text !== old[at]?.text);
    const line = lines.at(index);
    if (!line) continue;
    const [oldRows, rows] = [old.at(index)?.text.split('\n') ?? [], line.text.split('\n')];
    const differing = rows.findIndex((row, at) => row !== oldRows[at]);
    const bubble = differing < 0 ? rows.length - 1 : differing;
    const [was, is] = [oldRows[bubble] ?? '', rows[bubble] ?? ''];
    let sameEnd = 0;
    while (sameEnd < is.length && is.at(-1 - sameEnd) === was.at(-1 - sameEnd)) sameEnd++;
    return { address, lineId: line.id, bubble, span: sameEnd > 0 ? caretAt(-sameEnd) : undefined };
  }
  return undefined;
}

/** Undo and redo take the cursor to what they change, which may be far out of view. Gives the way to stop. */
export function followUndo(): () => void {
  return useProjectStore.subscribe(({ project, past, future }, before) => {
    const isUndo = future.length > before.future.length;
    const isRedo =
      past.at(-1)?.label === before.future.at(-1)?.label && future.length === before.future.length - 1;
    const isWriting = document.activeElement?.matches('body, .scene-line textarea') && !hasDialog();
    const caret = (isUndo || isRedo) && isWriting ? firstChange(before.project, project) : undefined;
    if (caret) putCaret(caret, caret.span);
  });
}
