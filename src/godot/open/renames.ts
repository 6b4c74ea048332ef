import { parseOwner } from '../../playback/address';
import type { GameObject } from '../../project/project';
import type { Table } from '../../project/table';

/** The one object that has each mark. A mark that several share tells nothing. */
function ownersByMark(objects: Table<GameObject>): Map<string, string | undefined> {
  const owners = new Map<string, string | undefined>();
  for (const [path, { origin }] of objects) {
    for (const mark of origin?.marks ?? []) owners.set(mark, owners.has(mark) ? undefined : path);
  }
  return owners;
}

/** Pairs the objects that left the game with those that came in and are the same thing. */
export function findRenames(
  known: Table<GameObject>,
  fresh: Table<GameObject>,
  rooms: boolean,
): [string, string][] {
  const [before, after] = [ownersByMark(known), ownersByMark(fresh)];
  const sources = new Map<string, string>();
  for (const [from, { origin }] of known) {
    const kind = parseOwner(from)?.kind;
    if (fresh.has(from) || (kind === 'room') !== rooms) continue;
    const to = origin?.marks
      ?.map((mark) => (before.get(mark) === from ? after.get(mark) : undefined))
      .find((path) => path && !known.has(path) && !sources.has(path) && parseOwner(path)?.kind === kind);
    if (to) sources.set(to, from);
  }
  return [...sources].map(([to, from]) => [from, to]);
}
