import type { Mark } from '../game/seen';
import { mapVersions, plainSide, type Versions } from './decisions';
import { mergeKeyed } from './mergeLists';

/**
 * Where two copies of a project read different wordings from the game, ours stands. The other counts as
 * one that the project has held, since the same merge has put it before the writer.
 */
function mergeMark(marks: Versions<Mark | undefined>): Mark | undefined {
  const side = plainSide(marks);
  const { ours, theirs } = marks;
  if (side || !ours || !theirs) return side ? marks[side] : (ours ?? theirs);
  const reader = plainSide(mapVersions(marks, (each) => each?.print));
  const passedOver = reader || theirs.print === undefined ? [] : [theirs.print];
  const added = [...(theirs.held ?? []), ...passedOver].filter((print) => !ours.held?.includes(print));
  const held = [...(ours.held ?? []), ...added];
  return { ...(reader === 'theirs' ? theirs : ours), ...(held.length > 0 && { held }) };
}

/** It is nothing that a writer could choose, so it never conflicts. */
export function mergeMarks(lists: Versions<readonly Mark[] | undefined>): readonly Mark[] | undefined {
  const merged = mergeKeyed(
    lists,
    ({ mark }) => mark,
    (_, marks) => mergeMark(marks),
  );
  return merged?.length ? merged : undefined;
}
