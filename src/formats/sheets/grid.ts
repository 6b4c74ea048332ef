import { folded, isRemark, isUsualVerb } from './headings';
import type { Roles } from './roles';
import { isBlank } from './sheet';

/** The columns, if each is a pool: it has a heading of its own, and nothing but lines under it. */
function poolColumns(roles: Roles, isForced: boolean): number[] | undefined {
  const filled = [...roles.contents.keys()].filter(
    (column) => roles.content(column)?.shape !== 'empty' && !roles.isRemark(column),
  );
  const free = roles.free();
  const isPool = (column: number): boolean =>
    free.includes(column) &&
    roles.content(column)?.shape === 'sentence' &&
    roles.claims[column]?.role !== 'text' &&
    folded(roles.headings[column] ?? '') !== '';
  // Two such columns may as well be a question and its answer, or a line and its translation.
  return filled.length > (isForced ? 1 : 2) && filled.every(isPool) ? filled : undefined;
}

/** The columns of verbs, and that of the objects down the side. With no such column, the verbs are one object's. */
export function gridOf(roles: Roles, isForced: boolean): { corner?: number; verbs: number[] } | undefined {
  const { columns, headings } = roles;
  const pools = poolColumns(roles, isForced);
  if (pools) return { verbs: pools };
  const free = roles.free();
  const corner =
    columns.object ??
    (columns.text === undefined ? columns.speaker : undefined) ??
    [0, 1].find((column) => free.includes(column) && !isUsualVerb(headings[column] ?? ''));
  const verbs = free.filter(
    (column) =>
      column !== corner && folded(headings[column] ?? '') !== '' && !isRemark(headings[column] ?? ''),
  );
  const usual = verbs.filter((column) => isUsualVerb(headings[column] ?? '')).length;
  const enough = roles.has('object')
    ? 1
    : Math.max(isBlank(headings[corner ?? 0]) ? 1 : 2, (verbs.length + 1) / 2);
  const isGrid = isForced
    ? verbs.length > 0
    : usual >= enough && !roles.has('verb') && !(roles.has('object') && roles.has('text'));
  if (corner === undefined || !isGrid) return undefined;
  // A grid has no column of text, so "Description" or "Speech" is one more verb.
  return {
    corner,
    verbs: [...verbs, ...(columns.text === undefined ? [] : [columns.text])].sort(
      (one, other) => one - other,
    ),
  };
}
