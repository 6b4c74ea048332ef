import {
  itemVerb,
  nameOf,
  type Owner,
  ownerPath,
  PHRASES,
  parseOwner,
  roomPath,
  splitAddress,
} from '../../playback/address';
import { InputError } from '../inputError';
import type { Edit, GameObject, Project } from '../project';
import { poolsOf } from '../verbs/verbState';
import { checkName, checkUnused, copyName } from './names';
import { compact, copyOfPool, EMPTY_POOL, withPools } from './pools';
import { changeObjects, changeSteps, readdress, readdressVerb } from './readdress';
import { renameUses } from './renameUses';

// A phrase counts as an object here: it is added, renamed, duplicated and deleted in the same way.

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

function siblingNames(project: Project, path: string): string[] {
  const folder = folderOf(path);
  const table = folder === PHRASES ? project.pools : project.objects;
  return table
    .keysStartingWith(folder)
    .filter((each) => folderOf(each) === folder)
    .map(nameOf);
}

/** A room's path, and those of all that is in it. */
export const withContents = (project: Project, path: string): string[] => [
  path,
  ...project.objects.keysStartingWith(`${path}/`),
];

function checkPlace(project: Project, owner: Owner, moving?: string): string {
  checkName(owner.name);
  const path = ownerPath(owner);
  const inRoom = owner.kind === 'prop' || owner.kind === 'hotspot';
  if (inRoom && !project.objects.has(roomPath(owner.room ?? '')))
    throw new InputError(`A ${owner.kind} needs a room to be in.`);
  const others = siblingNames(project, path).filter((name) => folderOf(path) + name !== moving);
  checkUnused(owner.name, others, inRoom ? ` in ${owner.room}` : '');
  return path;
}

export function addObject(owner: Owner): Edit {
  return (project) => {
    const path = checkPlace(project, owner);
    if (owner.kind === 'phrase') return withPools(project, [[path, EMPTY_POOL]]);
    return { ...project, objects: project.objects.with(path, {}) };
  };
}

export function changeObject(path: string, change: Partial<GameObject>): Edit {
  return (project) => {
    const object = project.objects.get(path);
    return object
      ? { ...project, objects: project.objects.with(path, compact({ ...object, ...change })) }
      : project;
  };
}

/** Renames an object, or moves it to another room. Its pools, and every use of its name, follow. */
export function moveObject(from: string, target: Owner): Edit {
  return (before) => {
    const to = checkPlace(before, target, from);
    if (to === from) return before;
    const moved = (path: string): string =>
      path === from || path.startsWith(`${from}/`) ? to + path.slice(from.length) : path;
    const project = readdress(renameMentions(before, target, nameOf(from)), (owner, verb) => [
      moved(owner),
      verb,
    ]);
    const paths = withContents(project, from);
    const objects = project.objects
      .withAll(paths.map((path) => [path, undefined]))
      .withAll(paths.map((path) => [moved(path), project.objects.get(path)]));
    return { ...project, objects };
  };
}

function renameMentions(project: Project, { kind, name }: Owner, old: string): Project {
  if (kind === 'phrase') return renameUses(project, 'phrase', old, name);
  if (kind === 'item')
    return readdressVerb(renameUses(project, 'item', old, name), itemVerb(old), itemVerb(name));
  if (kind === 'character') return replaceCharacter(renameUses(project, 'speaker', old, name), old, name);
  if (kind !== 'room') return project;
  return changeSteps(project, (step) =>
    step.kind === 'click' && step.room === old ? { ...step, room: name } : step,
  );
}

/** As the player, and in the rooms. With no new name, the character leaves them. */
function replaceCharacter(project: Project, old: string, name: string | undefined): Project {
  return changeObjects(project.player === old ? compact({ ...project, player: name }) : project, (object) => {
    if (!object.visitors?.some(({ character }) => character === old)) return object;
    const visitors = object.visitors.flatMap((each) =>
      each.character !== old ? [each] : name ? [{ ...each, character: name }] : [],
    );
    return compact({ ...object, visitors: visitors.length > 0 ? visitors : undefined });
  });
}

/** Where `duplicateObject` puts the copy. */
export function pathOfCopy(project: Project, path: string): string {
  return folderOf(path) + copyName(nameOf(path), siblingNames(project, path));
}

/** The copy's lines get ids of their own, and it has no tie to the game's code. */
export function duplicateObject(from: string): Edit {
  return (project) => {
    const to = pathOfCopy(project, from);
    const paths = withContents(project, from);
    const copied = (text: string): string => to + text.slice(from.length);
    const objects = project.objects.withAll(
      paths.map((path) => {
        const object = project.objects.get(path);
        return [copied(path), object && compact({ ...object, origin: undefined })];
      }),
    );
    const pools = paths
      .flatMap((path) => poolsOf(project, path))
      .map((address) => [copied(address), copyOfPool(project.pools.get(address) ?? EMPTY_POOL)] as const);
    return withPools({ ...project, objects }, pools);
  };
}

/** The pools that go with an object: its own, those of a room's contents, and those of an item being used. */
export function poolsLostWith(project: Project, path: string): string[] {
  const own = withContents(project, path).flatMap((each) => poolsOf(project, each));
  if (parseOwner(path)?.kind !== 'item') return own;
  const uses = project.pools
    .keys()
    .filter((address) => splitAddress(address).verb === itemVerb(nameOf(path)));
  return [...new Set([...own, ...uses])];
}

export function deleteObject(path: string): Edit {
  return (before) => {
    const project =
      parseOwner(path)?.kind === 'character' ? replaceCharacter(before, nameOf(path), undefined) : before;
    const objects = project.objects.withAll(withContents(project, path).map((each) => [each, undefined]));
    return withPools(
      { ...project, objects },
      poolsLostWith(project, path).map((address) => [address, undefined]),
    );
  };
}
