import { isAddress, joinAddress, nameOf, ownerPath, PHRASES, splitAddress } from '../../playback/address';
import { InputError } from '../../project/inputError';
import type { Project } from '../../project/project';
import { nearestName } from '../../project/search/nearestName';
import { resolveAddress } from '../../project/search/resolveAddress';
import { verbNamed } from '../sheets/values';
import { quoted } from './remarks';

/** The room of objects that name none. */
export const DEFAULT_ROOM = 'Main';

/** The verb of lines that name none. */
export const defaultVerb = ({ verbs }: Project): string =>
  verbs.find(({ id }) => !id.startsWith('walk'))?.id ?? 'click';

/** The pool that a writer means by `Kettle:click`, `Galley/Kettle` or a whole address. An object that is not there yet is a new prop. */
export function chosenPool(project: Project, typed: string, notes: string[]): string {
  if (isAddress(typed)) return typed;
  const { owner, verb: word } = splitAddress(typed);
  const verb = (word && verbNamed(word, project.verbs, (item) => item)) || defaultVerb(project);
  const isNamed = (path: string): boolean => `/${path}`.toLowerCase().endsWith(`/${owner.toLowerCase()}`);
  if (word === '' && project.pools.keysStartingWith(PHRASES).some(isNamed))
    return resolveAddress(project, typed);
  if (isNamed('game') || project.objects.keys().some(isNamed))
    return resolveAddress(project, joinAddress(owner, verb));
  const [name = '', room = DEFAULT_ROOM, ...more] = owner
    .split('/')
    .map((part) => part.trim())
    .reverse();
  const address = [joinAddress(owner, verb), joinAddress(ownerPath({ kind: 'prop', name, room }), verb)].find(
    isAddress,
  );
  if (!address || (more.length > 0 && !address.startsWith(owner)))
    throw new InputError(
      `${quoted(typed)} does not name a pool. Write it as Kettle:click, or Galley/Kettle:click.`,
    );
  const near = nearestName(name, project.objects.keys().map(nameOf));
  if (near && near !== name) notes.push(`${quoted(name)} is a new object. Did you mean ${quoted(near)}?`);
  return address;
}
