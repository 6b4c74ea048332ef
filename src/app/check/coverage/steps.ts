import { splitAddress } from '../../../playback/address';
import { CellReader, isUnwritten } from '../../../project/coverage/cell';
import { gridOfVerb, nextUnwritten } from '../../../project/coverage/grid';
import { markNeedsNothing } from '../../../project/coverage/needsNothing';
import { addressLabel } from '../../../project/labels';
import { COVERAGE_VIEW, useCoverage } from '../../state/coverageStore';
import { currentProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { openPool, useWorkspace } from '../../state/workspace';
import { runInSlices } from '../../ui/slices';
import { notify } from '../../ui/toasts';

/** From the grid, the active cell itself may be the one. From the editor, it moves on. */
export async function writeNextUnwritten(): Promise<void> {
  const project = currentProject();
  const { view, address: open = '' } = useWorkspace.getState();
  const cursor = view === COVERAGE_VIEW ? useCoverage.getState().cursor : undefined;
  const from = cursor ?? open;
  const kind = gridOfVerb(splitAddress(from).verb);
  const address =
    cursor && canBeMarked(cursor) && isUnwritten(new CellReader(project).cell(cursor))
      ? cursor
      : await runInSlices(nextUnwritten(project, kind, from));
  if (address) openPool(address, {});
  else
    notify(`Nothing is unwritten ${kind === 'items' ? 'for items' : 'for the verbs'}.`, { tone: 'success' });
}

/** Rooms and the game have only fallbacks, which nobody has to write. */
export function canBeMarked(address: string): boolean {
  return /^(characters|items|rooms\/[^/:]+\/[^/:]+)\//.test(address);
}

/** Marks the unwritten ones among the cells. When there are none, it takes the marks off instead. */
export function toggleNeedsNothing(addresses: readonly string[]): void {
  const reader = new CellReader(currentProject());
  const markable = addresses.filter(canBeMarked);
  const unwritten = markable.filter((address) => isUnwritten(reader.cell(address)));
  if (unwritten.length > 0) tryEdit('Mark as needing nothing', markNeedsNothing(unwritten, true));
  else tryEdit('Remove the “needs nothing” mark', markNeedsNothing(markable, false));
}

export async function skipOpenPool(): Promise<void> {
  const project = currentProject();
  const { address = '' } = useWorkspace.getState();
  if (canBeMarked(address) && isUnwritten(new CellReader(project).cell(address))) {
    if (!tryEdit('Mark as needing nothing', markNeedsNothing([address], true))) return;
    notify(`${addressLabel(project, address)} needs nothing.`);
  }
  await writeNextUnwritten();
}
