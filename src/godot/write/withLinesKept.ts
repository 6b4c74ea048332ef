import { isScriptAddress, splitAddress } from '../../playback/address';
import type { Pool, Project } from '../../project/project';
import type { Reading } from '../open/reading';

/**
 * A project that never had a line cannot have deleted it: a sheet may hold a part of a game, and an object
 * that was taken out of a project is still in the game. This puts the game's own wording in for those.
 */
export function withLinesKept(project: Project, { project: theirs, sites }: Reading): Project {
  const unknown = theirs.pools
    .keys()
    .filter((address) => isScriptAddress(address) || sites.ofPool.has(address))
    .filter((address) => !project.game || !project.objects.has(splitAddress(address).owner));
  if (unknown.length === 0) return project;
  const had = new Set(
    project.pools.values().flatMap(({ lines, replaces = [] }) => [...replaces, ...lines.map(({ id }) => id)]),
  );
  const kept = unknown.flatMap((address): [string, Pool][] => {
    const [own, read] = [project.pools.get(address), theirs.pools.get(address) as Pool];
    if (!isScriptAddress(address)) return own ? [] : [[address, read]];
    if (read.lines.every(({ id }) => had.has(id))) return [];
    const lines = read.lines.flatMap((line) =>
      had.has(line.id)
        ? (own?.lines.filter(({ id, game }) => id === line.id || game?.beside === line.id) ?? [])
        : [line],
    );
    return [[address, { ...read, lines }]];
  });
  return { ...project, pools: project.pools.withAll(kept) };
}
