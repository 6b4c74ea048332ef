import { isRoom, splitAddress } from '../../playback/address';
import type { Project } from '../project';
import type { Table } from '../table';

const ownerOf = (address: string): string => splitAddress(address).owner;
const roomOf = (address: string): string => ownerOf(address).split('/', 2).join('/');

/** Old names to new, for the pools, objects and rooms whose lines `mover` put under a new name. */
function findRenames(base: Project, mover: Project, other: Project): Map<string, string> {
  const changed = mover.pools.changedKeys(base.pools).sort();
  const newHomes = new Map<string, string>();
  for (const address of changed.filter((each) => !base.pools.has(each))) {
    for (const { id } of mover.pools.get(address)?.lines ?? []) newHomes.set(id, address);
  }
  const renames = new Map<string, string>();
  const taken = new Set<string>();

  function consider(table: 'pools' | 'objects', from: string, to: string): void {
    if (renames.has(from) || taken.has(to) || mover[table].has(from) || !other[table].has(from)) return;
    if (!mover[table].has(to) || base[table].has(to) || other[table].has(to)) return;
    renames.set(from, to);
    taken.add(to);
  }

  for (const from of newHomes.size > 0 ? changed : []) {
    const moved = base.pools.get(from)?.lines.find(({ id }) => newHomes.has(id));
    const to = moved && newHomes.get(moved.id);
    if (to === undefined) continue;
    consider('pools', from, to);
    for (const partOf of [ownerOf, roomOf]) {
      if (isRoom(partOf(from)) === isRoom(partOf(to))) consider('objects', partOf(from), partOf(to));
    }
  }
  return renames;
}

function renamed<Value>(table: Table<Value>, renames: ReadonlyMap<string, string>): Table<Value> {
  const changes = new Map<string, Value | undefined>();
  for (const key of table.keys()) {
    const start = [key, ownerOf(key), roomOf(key)].find((each) => renames.has(each));
    const target = start === undefined ? key : renames.get(start) + key.slice(start.length);
    if (!table.has(target) && !changes.has(target)) changes.set(target, table.get(key)).set(key, undefined);
  }
  return table.withAll(changes);
}

/** Repeats `mover`'s renames in the other two projects, so that what `other` wrote there follows. */
export function followRenames(
  base: Project,
  mover: Project,
  other: Project,
): [base: Project, other: Project] {
  const renames = findRenames(base, mover, other);
  if (renames.size === 0) return [base, other];
  const follow = (project: Project): Project => ({
    ...project,
    objects: renamed(project.objects, renames),
    pools: renamed(project.pools, renames),
  });
  return [follow(base), follow(other)];
}
