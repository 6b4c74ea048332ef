import { isScriptAddress } from '../../playback/address';
import type { Mark } from '../../project/game/seen';
import type { Pool, Project } from '../../project/project';
import { isLineKey } from './cells';
import type { History } from './history';

/** `seen` as it would be had the project read the game straight after its last write. */
function seenAfterWrites(history: History): Project['seen'] {
  const { seen, own } = history;
  const entries = [...own.values()].filter(({ key }) => isLineKey(key));
  const places = new Set(
    entries.flatMap(({ key, place }) => [place, history.marks.get(key)?.place ?? place]),
  );
  const idsByPlace = new Map([...places].map((place) => [place, new Set(history.order(place))]));
  for (const { key, place } of entries) idsByPlace.get(place)?.add(key);
  return seen.withAll(
    [...idsByPlace].map(([place, ids]) => {
      const marks = [...ids].flatMap((id): Mark[] => {
        const last = history.last(id);
        const print = own.get(id)?.read || last?.print;
        return print && last?.place === place ? [{ mark: id, print }] : [];
      });
      return [place, marks];
    }),
  );
}

/** What a game's strings are matched with: the project, its earlier writes, and the pools that others wrote. */
export function knownProject(project: Project, history: History, written: Project | undefined): Project {
  const seen = seenAfterWrites(history);
  const others = [...(written?.pools ?? [])].filter(
    ([address]) => !project.pools.has(address) && !seen.has(address),
  );
  if (others.length === 0) return { ...project, seen };
  const ids = new Set(project.pools.values().flatMap(({ lines }) => lines.map(({ id }) => id)));
  const isNew = ([address, { replaces, lines }]: [string, Pool]): boolean =>
    (!!replaces && !isScriptAddress(address)) || !lines.some(({ id }) => ids.has(id));
  return { ...project, seen, pools: project.pools.withAll(others.filter(isNew)) };
}
