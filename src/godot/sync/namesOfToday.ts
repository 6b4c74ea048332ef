import { parseOwner, roomPathOf, splitAddress } from '../../playback/address';
import type { Project } from '../../project/project';
import { movePath } from '../open/movePath';

/** By an owner that only `lines.json` has: the object of the game that the project has its lines under. */
function heirsByLines(written: Project, ours: Project, game: Project): Map<string, string> {
  const heirs = new Map<string, string>();
  const orphans = [...written.pools].filter(([address]) => {
    const { owner } = splitAddress(address);
    return written.objects.has(owner) && !game.objects.has(owner) && !ours.objects.has(owner);
  });
  if (orphans.length === 0) return heirs;
  const homes = new Map(
    [...ours.pools].flatMap(([address, { lines }]) => lines.map(({ id }) => [id, address])),
  );
  for (const [address, { lines }] of orphans) {
    const home = lines.map(({ id }) => homes.get(id)).find(Boolean);
    const [from, to] = [splitAddress(address), splitAddress(home ?? '')];
    if (from.verb !== to.verb || !game.objects.has(to.owner)) continue;
    if (parseOwner(from.owner)?.kind !== parseOwner(to.owner)?.kind) continue;
    const [room, newRoom] = [roomPathOf(from.owner), roomPathOf(to.owner)];
    if (room && newRoom && !game.objects.has(room)) heirs.set(room, newRoom);
    else heirs.set(from.owner, to.owner);
  }
  return heirs;
}

/** `lines.json` keeps an object's old name until the next write. This gives it the names of today. */
export function withNamesOfToday(written: Project, ours: Project, game: Project): Project {
  const former = [...ours.objects].flatMap(
    ([path, { origin }]) => origin?.formerly?.map((old) => [old, path] as const) ?? [],
  );
  let project = written;
  const follow = (renames: Iterable<readonly [string, string]>): void => {
    for (const [from, to] of [...renames].sort(([one], [other]) => one.length - other.length)) {
      if (project.objects.has(from) && !game.objects.has(from) && game.objects.has(to))
        project = movePath(project, from, to) ?? project;
    }
  };
  follow(former);
  // The second time is for an object that was renamed along with its room.
  for (let round = 0; round < 2; round++) follow(heirsByLines(project, ours, game));
  return project;
}
