import { Cast } from '../markup/cast';
import { CHARACTERS, ITEMS, nameOf, PHRASES, ROOMS } from '../playback/address';
import type { ScriptedGame } from '../playback/script/game';
import type { Project } from './project';

const casts = new WeakMap<readonly string[], Cast>();
let latest = new Cast([]);

export function characterNames(project: Project): string[] {
  return project.objects.keysStartingWith(CHARACTERS).map(nameOf);
}

export function itemNames(project: Project): string[] {
  return project.objects.keysStartingWith(ITEMS).map(nameOf);
}

export function phraseNames(project: Project): string[] {
  return project.pools.keysStartingWith(PHRASES).map(nameOf);
}

export function roomNames(project: Project): string[] {
  return project.objects
    .keysStartingWith(ROOMS)
    .filter((path) => path.lastIndexOf('/') === 'rooms'.length)
    .map(nameOf);
}

/** The paths of a room's props, then of its hotspots. */
export function roomContents(project: Project, room: string): string[] {
  return ['props', 'hotspots'].flatMap((folder) =>
    project.objects.keysStartingWith(`rooms/${room}/${folder}/`),
  );
}

export function titleOf(project: Project, path: string): string {
  return project.objects.get(path)?.title || nameOf(path);
}

/** It stays the same object while the characters do, so that parsed lines stay good. */
export function castOf(project: Project): Cast {
  const keys = project.objects.keys();
  let cast = casts.get(keys);
  if (!cast) {
    const names = characterNames(project);
    cast = names.join('/') === latest.names.join('/') ? latest : new Cast(names);
    casts.set(keys, cast);
  }
  latest = cast;
  return cast;
}

export function libraryOf(project: Project): ScriptedGame {
  return {
    cast: castOf(project),
    language: project.language,
    pools: project.pools,
    variables: project.variables,
    objects: project.objects,
    scripts: project.scripts,
    answers: project.answers,
    setup: project.game?.setup,
    player: project.player,
  };
}
