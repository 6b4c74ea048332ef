import { itemOfVerb, itemVerb, joinAddress, nameOf, splitAddress } from '../../playback/address';
import type { GameObject, Pool, Project } from '../../project/project';

/** Gives an object, all that is in it and their pools the path that the game now has for it. */
export function movePath(project: Project, from: string, to: string): Project {
  const moved = (path: string): string =>
    path === from || path.startsWith(`${from}/`) ? to + path.slice(from.length) : path;
  const objects: [string, GameObject | undefined][] = [];
  for (const [path, object] of project.objects) {
    if (moved(path) === path) continue;
    const origin = object.origin && { ...object.origin, formerly: [...(object.origin.formerly ?? []), path] };
    objects.push([path, undefined], [moved(path), { ...object, origin }]);
  }
  const pools: [string, Pool | undefined][] = [];
  for (const [address, pool] of project.pools) {
    const { owner, verb } = splitAddress(address);
    const next = joinAddress(
      moved(owner),
      `items/${itemOfVerb(verb)}` === from ? itemVerb(nameOf(to)) : verb,
    );
    if (next !== address) pools.push([address, undefined], [next, pool]);
  }
  return { ...project, objects: project.objects.withAll(objects), pools: project.pools.withAll(pools) };
}
