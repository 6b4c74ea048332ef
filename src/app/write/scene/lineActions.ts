import { addAnotherWay } from '../../../project/edits/anotherWay';
import {
  addBubble,
  findBubble,
  type Moved,
  moveBubble,
  removeBubble,
  startPool,
  typeInBubble,
} from '../../../project/edits/bubbles';
import { addressLabel } from '../../../project/labels';
import { type BubblePlace, bubblesOf, castAt, lineIn } from '../../../project/page/bubbles';
import type { LineRow } from '../../../project/page/rows';
import type { Project } from '../../../project/project';
import { currentProject, edit } from '../../state/projectStore';
import { caretAt, putCaret } from './pageStore';

// Each throws the `InputError` that refuses it, which the row shows.

export const placeOf = ({ address, lineId = '', bubble }: LineRow): BubblePlace => ({
  address,
  lineId,
  bubble,
});

/** Undefined once the bubble has gone. */
export function wordsAt(project: Project, { address, lineId, bubble }: BubblePlace): string | undefined {
  const line = lineIn(project.pools.get(address), lineId);
  const span = line && bubblesOf(line, castAt(project, address))[bubble];
  return span && line.text.slice(span.start, span.end);
}

function apply(label: string, moved: Moved | undefined, run?: string): void {
  if (!moved) return;
  edit(label, () => moved.project, run);
  putCaret(moved.place, moved.beforeEnd ? caretAt(-moved.beforeEnd) : undefined);
}

/** Pasted rows become bubbles. `beforeEnd` is where the cursor stands. */
export function type(row: LineRow, typed: string, beforeEnd: number): void {
  const label = `Typing in ${addressLabel(currentProject(), row.address)}`;
  const pasted = typed.split('\n').filter((each) => each.trim() !== '');
  const [first = '', ...more] = typed.includes('\n') ? pasted : [typed];
  let { project, place } =
    row.lineId === undefined
      ? startPool(currentProject(), row.address)
      : { project: currentProject(), place: placeOf(row) };
  project = typeInBubble(place, first)(project);
  for (const words of more) {
    ({ project, place } = addBubble(project, place, 'after'));
    project = typeInBubble(place, words.trim())(project);
  }
  // A field whose text is not what was typed loses its cursor.
  if (more.length > 0 || wordsAt(project, place) !== typed)
    apply(label, { project, place, beforeEnd }, row.address);
  else edit(label, () => project, row.address);
}

/** Puts the cursor in a pool, which is started if need be. */
export function writeFor(address: string): void {
  const [first] = currentProject().pools.get(address)?.lines ?? [];
  if (first) putCaret({ address, lineId: first.id, bubble: 0 });
  else apply('Start a pool', startPool(currentProject(), address), address);
}

export function add(row: LineRow, side: 'before' | 'after'): void {
  apply('Add a bubble', addBubble(currentProject(), placeOf(row), side));
}

export function anotherWay(row: LineRow): void {
  apply('Another way to say this', addAnotherWay(currentProject(), placeOf(row)));
}

export function move(row: LineRow, step: -1 | 1): void {
  apply(
    'Move a bubble',
    moveBubble(currentProject(), placeOf(row), step, step < 0 ? row.previous : row.next),
  );
}

export function canMove(row: LineRow, step: -1 | 1): boolean {
  const { line } = findBubble(currentProject(), placeOf(row));
  return (
    line.text.split('\n')[row.bubble + step] !== undefined ||
    (step < 0 ? row.previous : row.next) !== undefined
  );
}

/** The cursor goes to `neighbour`, a row from before the edit. */
export function remove(row: LineRow, neighbour: LineRow | undefined): void {
  edit('Remove a bubble', removeBubble(placeOf(row)));
  const isLater = neighbour && neighbour.lineId === row.lineId && neighbour.bubble > row.bubble;
  if (!currentProject().pools.get(row.address)?.lines.length && !neighbour)
    putCaret({ ...row, lineId: undefined });
  else if (neighbour) putCaret(isLater ? row : neighbour);
}
