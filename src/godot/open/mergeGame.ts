import { characterPath, nameOf, pathsNeededBy, roomPathOf, splitAddress } from '../../playback/address';
import { describedAs, descriptionOf } from '../../playback/title';
import { deepEqual } from '../../project/deepEqual';
import { compact } from '../../project/edits/pools';
import type { GameObject, Line, Project } from '../../project/project';
import { movePath } from './movePath';
import type { Reading } from './reading';
import { findRenames } from './renames';
import type { Changes } from './report';

/** The game gives the look and the code. All that the writer added stays. */
function mergeObject(known: GameObject | undefined, fresh: GameObject, description?: Line): GameObject {
  if (!known || !fresh.origin) return fresh;
  const { title, look, bounds, visitors, color, unclickable, origin, ...own } = known;
  const { formerly } = origin ?? {};
  const isOwnTitle = origin
    ? title !== origin.title
    : !!description && (title !== describedAs(description) || !!own.translations);
  const merged: GameObject = {
    ...own,
    ...fresh,
    ...(title && isOwnTitle && { title }),
    ...(look && !fresh.look && { look }),
    origin: { ...fresh.origin, ...(formerly && { formerly }) },
  };
  return deepEqual(merged, known) ? known : merged;
}

/** The paths that pools depend on: their owners, those owners' rooms, the items used and the speakers. */
function pathsInUse({ pools }: Project): Set<string> {
  const paths = new Set<string>();
  for (const [address, { speaker }] of pools) {
    for (const path of pathsNeededBy(address)) paths.add(path);
    if (speaker) paths.add(characterPath(speaker));
  }
  return paths;
}

function isNamedInLines({ pools }: Project, name: string): boolean {
  return pools.values().some(({ lines }) => lines.some(({ text }) => text.includes(name)));
}

/** The project, with the names that its objects have in the game. */
export function withRenames(
  start: Project,
  fresh: Project,
): { project: Project; renamed: [string, string][] } {
  let project = start;
  const renamed: [string, string][] = [];
  for (const rooms of [true, false]) {
    for (const [from, to] of findRenames(project.objects, fresh.objects, rooms)) {
      const moved = movePath(project, from, to);
      if (moved) renamed.push([from, to]);
      project = moved ?? project;
    }
  }
  return { project, renamed };
}

function departures(
  project: Project,
  { project: fresh, damaged }: Reading,
): { gone: string[]; removed: string[] } {
  const missing = project.objects
    .keys()
    .filter((path) => !fresh.objects.has(path) && !damaged.has(roomPathOf(path) ?? path));
  const inUse = pathsInUse(project);
  // A room stays for what the writer put in it.
  for (const path of missing) if (!project.objects.get(path)?.origin) inUse.add(roomPathOf(path) ?? path);
  const isNeeded = (path: string): boolean =>
    inUse.has(path) || (/^(characters|items)\//.test(path) && isNamedInLines(project, nameOf(path)));
  const left = missing.filter((path) => project.objects.get(path)?.origin);
  return { gone: left.filter(isNeeded), removed: left.filter((path) => !isNeeded(path)) };
}

/** Brings all but a project's words up to date with its game: objects, verbs, variables and scripts. */
export function mergeGame(
  project: Project,
  reading: Reading,
): { project: Project; changes: Pick<Changes, 'added' | 'removed' | 'gone'> } {
  const { project: fresh, damaged } = reading;
  const objects = new Map<string, GameObject | undefined>();
  for (const [path, object] of fresh.objects) {
    const known = project.objects.get(path);
    objects.set(
      path,
      known && damaged.has(path) ? known : mergeObject(known, object, descriptionOf(fresh, path)),
    );
  }
  const { gone, removed } = departures(project, reading);
  for (const path of removed) objects.set(path, undefined);
  for (const path of gone) {
    const known = project.objects.get(path);
    if (known?.origin && !known.origin.gone)
      objects.set(path, { ...known, origin: { ...known.origin, handlers: [], gone: true } });
  }
  const scripts = fresh.scripts
    .changedKeys(project.scripts)
    .filter((path) => !deepEqual(fresh.scripts.get(path), project.scripts.get(path)))
    .map((path) => [path, fresh.scripts.get(path)] as const);
  const ownVerbs = project.verbs.filter(({ id }) => !fresh.verbs.some((verb) => verb.id === id));
  const usedVerbs = new Set(project.pools.keys().map((address) => splitAddress(address).verb));
  return {
    project: compact({
      ...project,
      game: fresh.game,
      player: fresh.player ?? project.player,
      pixelArt: fresh.pixelArt ?? project.pixelArt,
      language: project.language ?? fresh.language,
      locales: [...project.locales, ...fresh.locales.filter((locale) => !project.locales.includes(locale))],
      verbs: [
        ...fresh.verbs.map((verb) => project.verbs.find(({ id }) => id === verb.id) ?? verb),
        ...ownVerbs.filter(({ id }) => project.game || usedVerbs.has(id)),
      ],
      emotions: [...new Set([...project.emotions, ...fresh.emotions])].sort(),
      variables: project.variables.withAll(fresh.variables),
      objects: project.objects.withAll(objects),
      scripts: project.scripts.withAll(scripts),
    }),
    changes: {
      added: fresh.objects.keys().filter((path) => !project.objects.has(path)),
      removed,
      gone,
    },
  };
}
