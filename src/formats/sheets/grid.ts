import { folded, isRemark, isUsualVerb } from './headings';
import type { Roles } from './roles';
import { isBlank } from './sheet';

/** The columns of verbs, if the sheet has objects down the side. */
export function gridOf(roles: Roles, isForced: boolean): { corner: number; verbs: number[] } | undefined {
  const { columns, headings } = roles;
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
