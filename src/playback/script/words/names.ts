import { characterPath, isDialog, nameOf, parseOwner } from '../../address';
import type { Term } from '../tree';

/** What is needed to put a script into a writer's words. */
export interface Wording {
  /** The path of the object whose script it is. */
  readonly self?: string;
  /** The name of the player's character. */
  readonly player?: string;
  /** What players know an object by. Undefined when the project has no such object. */
  title(path: string): string | undefined;
  /** The words of a line, and of an option of the dialog at a path. */
  line(id: string): string | undefined;
  option(dialog: string, id: string): string | undefined;
}

export type Compound = Exclude<Term, null | boolean | number | string>;

export function termOf<Kind extends Compound['kind']>(
  term: Term | undefined,
  kind: Kind,
): Extract<Compound, { kind: Kind }> | undefined {
  const isIt = typeof term === 'object' && term?.kind === kind;
  return isIt ? (term as Extract<Compound, { kind: Kind }>) : undefined;
}

/** `has_key` and `hasKey` are "has key". */
export function spaced(name: string): string {
  return name
    .replace(
      /(\p{Ll})(\p{Lu})(?=\p{Ll})/gu,
      (_, last: string, next: string) => `${last} ${next.toLowerCase()}`,
    )
    .replace(/_+/g, ' ')
    .trim();
}

export const quoted = (text: string): string => `“${text}”`;

/** The last name of a dotted one, and the term for what comes before it. */
export function lastName({ name, of }: { name: string; of?: Term }): { last: string; owner?: Term } {
  const dot = name.lastIndexOf('.');
  if (dot < 0) return { last: name, owner: of };
  const before: Term = { kind: 'name', name: name.slice(0, dot), ...(of !== undefined && { of }) };
  return { last: name.slice(dot + 1), owner: before };
}

const FOLDERS = new Map([
  ['C', 'characters'],
  ['I', 'items'],
  ['R', 'rooms'],
  ['D', 'dialogs'],
]);

const GETTERS = new Map([
  ['get_prop', 'props'],
  ['get_hotspot', 'hotspots'],
  ['get_character', 'characters'],
  ['get_runtime_character', 'characters'],
  ['get_item_instance', 'items'],
]);

/** The path of the object that a term plainly names. No term at all means the script's own object. */
export function pathOf(term: Term | undefined, { self, player }: Wording): string | undefined {
  const name = termOf(term, 'name');
  if (term === undefined || name?.name === 'self') return self;
  if (name && name.of === undefined) {
    const [first = '', second, ...more] = name.name.split('.');
    if (name.name === 'C.player') return characterPath(player ?? 'Player');
    const isObject = second !== undefined && more.length === 0 && /^\p{Lu}/u.test(second);
    return isObject && FOLDERS.has(first) ? `${FOLDERS.get(first)}/${second}` : undefined;
  }
  const call = termOf(term, 'call');
  const [folder, given] = [call && GETTERS.get(lastName(call).last), call?.with?.[0]];
  if (!folder || typeof given !== 'string') return undefined;
  if (folder !== 'props' && folder !== 'hotspots') return `${folder}/${given}`;
  return `rooms/${parseOwner(self ?? '')?.room ?? ''}/${folder}/${given}`;
}

/** "the Rope" for a thing, and "Ivy" for a character or a room. */
export function called(path: string, wording: Wording): string {
  if (path === 'characters/Player') return 'the player';
  if (isDialog(path)) return nameOf(path);
  const title = wording.title(path) ?? nameOf(path);
  const isThing = /^items\/|\/(props|hotspots)\//.test(path);
  return isThing && !/^(the|an?|my|your|some) /i.test(title) ? `the ${title}` : title;
}

export const playerIn = (wording: Wording): string =>
  called(characterPath(wording.player ?? 'Player'), wording);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A property that only changes how something looks or sounds. */
export const isLook = (name: string): boolean =>
  /(^|[._])(position|modulate|scale|z_index|texture|frame|flip_[hv]|volume|rotation|emotion|color|size)([._]|$)/.test(
    name,
  );
