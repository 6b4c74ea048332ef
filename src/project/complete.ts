import { PLAYER, SYSTEM } from '../markup/cast';
import { parseResponse } from '../markup/parseResponse';
import {
  characterPath,
  isPhrase,
  itemOfVerb,
  itemPath,
  parseOwner,
  ROOMS,
  roomPathOf,
  splitAddress,
} from '../playback/address';
import { castOf } from './library';
import type { GameObject, Project } from './project';
import { nearestName } from './search/nearestName';
import { verbOf } from './verbs/verbs';

/** Adds the objects that the pools imply: their owners, those owners' rooms, and the items used. */
export function withImpliedObjects(project: Project): Project {
  const missing = new Map<string, GameObject>();
  const need = (path: string): void => {
    if (!project.objects.has(path) && parseOwner(path)) missing.set(path, {});
  };
  let previous = '';
  for (const address of project.pools.keys()) {
    const { owner, verb } = splitAddress(address);
    const item = itemOfVerb(verb);
    if (item !== undefined) need(itemPath(item));
    if (owner === previous || !owner.includes('/') || isPhrase(owner)) continue;
    previous = owner;
    need(owner);
    if (owner.startsWith(ROOMS)) need(roomPathOf(owner) ?? owner);
  }
  return missing.size === 0 ? project : { ...project, objects: project.objects.withAll(missing) };
}

/**
 * For a project read from a source that has only pools: adds the objects, speakers, verbs,
 * emotions and languages that those pools imply.
 */
export function completeProject(source: Project): Project {
  let project = withImpliedObjects(source);
  const verbs = new Map(project.verbs.map((verb) => [verb.id, verb]));
  const locales = new Set(project.locales);
  const speakers = new Set<string>();
  for (const [address, pool] of project.pools) {
    const { verb } = splitAddress(address);
    if (verb !== '' && !pool.replaces && !/^(item$|item\/|script\/)/.test(verb) && !verbs.has(verb))
      verbs.set(verb, verbOf(verb));
    if (pool.speaker && pool.speaker !== PLAYER && pool.speaker !== SYSTEM) speakers.add(pool.speaker);
    for (const { translations } of pool.lines)
      for (const { locale } of translations ?? []) locales.add(locale);
  }
  const cast = castOf(project);
  const added = [...speakers].filter((name) => !cast.find(name) && parseOwner(characterPath(name)));
  project = { ...project, objects: project.objects.withAll(added.map((name) => [characterPath(name), {}])) };
  return {
    ...project,
    verbs: [...verbs.values()],
    locales: [...locales].sort(),
    emotions: emotionsInUse(project),
  };
}

/** One that is used once, and is a letter away from a commoner one, is left for `check` to point out. */
function emotionsInUse(project: Project): string[] {
  const cast = castOf(project);
  const counts = new Map<string, number>();
  for (const [address, pool] of project.pools) {
    for (const { text } of isPhrase(address) ? [] : pool.lines) {
      if (!/\)\s*[:[]/.test(text)) continue;
      for (const { cue } of parseResponse(text, cast).bubbles) {
        if (cue?.emotion) counts.set(cue.emotion.name, (counts.get(cue.emotion.name) ?? 0) + 1);
      }
    }
  }
  const common = [...counts].filter(([name, count]) => count > 1 && name.length > 3).map(([name]) => name);
  const used = [...counts].filter(([name, count]) => count > 1 || !nearestName(name, common.slice(0, 200)));
  return [...new Set([...project.emotions, ...used.map(([name]) => name)])].sort();
}
