import { fallbackChain, isPhrase, itemOfVerb, joinAddress, splitAddress } from '../../playback/address';
import type { Handler } from '../game/link';
import type { Project } from '../project';
import { WALKING_VERBS } from './verbs';

/** The game's own code for a click. One handler serves every item used on an object. */
export function handlerOf(project: Project, address: string): Handler | undefined {
  const { owner, verb } = splitAddress(address);
  const handlers = project.objects.get(owner)?.origin?.handlers;
  const forVerb = (wanted: string): Handler | undefined =>
    handlers?.find((handler) => handler.verb === wanted);
  return forVerb(verb) ?? (itemOfVerb(verb) === undefined ? undefined : forVerb('item'));
}

export function lineCount(project: Project, address: string): number {
  return project.pools.get(address)?.lines.length ?? 0;
}

/** `script` means that the game's own code answers. */
export function verbState(project: Project, address: string): 'pool' | 'script' | 'empty' {
  if (lineCount(project, address) > 0) return 'pool';
  return handlerOf(project, address)?.kind === 'script' ? 'script' : 'empty';
}

/** The first pool with lines that a click falls back on. */
export function fallbackOf(project: Project, address: string, room?: string): string | undefined {
  return fallbackChain(address, room)
    .slice(1)
    .find((each) => lineCount(project, each) > 0);
}

/** The addresses of an owner's pools. */
export function poolsOf(project: Project, owner: string): string[] {
  return project.pools.has(owner) ? [owner] : project.pools.keysStartingWith(`${owner}:`);
}

/** Where to start writing for an owner: the first verb that has lines, or else code, or else the first verb. */
export function firstAddressOf(project: Project, owner: string, pools = poolsOf(project, owner)): string {
  if (isPhrase(owner)) return owner;
  const listed = project.verbs
    .filter(({ id }) => !WALKING_VERBS.includes(id))
    .map(({ id }) => joinAddress(owner, id));
  const all = [...listed, ...pools];
  const firstIn = (state: string): string | undefined =>
    all.find((each) => verbState(project, each) === state);
  return firstIn('pool') ?? firstIn('script') ?? listed[0] ?? joinAddress(owner, 'click');
}
