import { GAME, isAddress, isPhrase, joinAddress, PHRASES, splitAddress } from '../../playback/address';
import { InputError } from '../inputError';
import type { Project } from '../project';
import { nearestName } from './nearestName';

const endsWith = (path: string, ending: string): boolean => path === ending || path.endsWith(`/${ending}`);

function only(matches: readonly string[], typed: string): string | undefined {
  if (matches.length <= 1) return matches[0];
  throw new InputError(
    `“${typed}” could mean ${matches.slice(0, 6).join(' or ')}. Give more of its address.`,
  );
}

/** The path of the object, phrase or game that a person means by an ending such as `Crate`. */
export function resolveOwner(project: Project, typed: string, among = ownersOf(project)): string {
  if (among.includes(typed)) return typed;
  const matches = among.filter((path) => endsWith(path, typed));
  const loose = (): string[] => among.filter((path) => endsWith(path.toLowerCase(), typed.toLowerCase()));
  const found = only(matches.length > 0 ? matches : loose(), typed);
  if (found !== undefined) return found;
  const depth = typed.split('/').length;
  const near = nearestName(typed, new Set(among.map((path) => path.split('/').slice(-depth).join('/'))));
  throw new InputError(`Nothing is called “${typed}”.${near ? ` Did you mean “${near}”?` : ''}`);
}

const ownersOf = (project: Project): string[] => [
  GAME,
  ...project.objects.keys(),
  ...project.pools.keysStartingWith(PHRASES),
];

/** The address that a person means by an ending such as `Crate:click`. It need not have a pool. */
export function resolveAddress(project: Project, typed: string): string {
  if (project.pools.has(typed)) return typed;
  const pools = project.pools.keys().filter((address) => endsWith(address, typed));
  const withPool = only(typed.includes(':') ? pools : pools.filter(isPhrase), typed);
  if (withPool !== undefined) return withPool;
  // A full address may name an object that only a fallback speaks for.
  if (isAddress(typed) && project.objects.has(splitAddress(typed).owner.split('/').slice(0, 2).join('/')))
    return typed;
  const { owner, verb } = splitAddress(typed);
  const among = ownersOf(project).filter((path) => verb === '' || !isPhrase(path));
  const address = joinAddress(resolveOwner(project, owner, among), verb);
  if (isAddress(address)) return address;
  throw new InputError(`“${typed}” needs a verb after a colon, as in “${owner}:click”.`);
}
