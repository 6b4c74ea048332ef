import { hashText } from '../../playback/hash';

/*
 * Git sees a conflict whenever two branches insert at the same place. So every list that writers add to
 * is cut into numbered shelves, which are there even when empty, and a name always has the same shelf.
 * Changing anything here would reorder every project file.
 */

export const OBJECT_SHELVES = 16;
export const NAME_SHELVES = 8;
export const SEEN_SHELVES = 32;

/** The verbs of one GUI are spread as far as they can be. */
const VERB_SHELVES = [
  'click walk_to walk pull',
  'right_click open interact push',
  'look_at look middle_click',
  'talk_to talk double_click close',
  'pick_up give',
  'use item',
].map((verbs) => verbs.split(' '));

export const POOL_SHELVES = VERB_SHELVES.length;

/** The last character is added unscrambled, so that `Door1` and `Door2` never share a shelf. */
export function shelfOfName(name: string, shelves: number): number {
  return (hashText(name.slice(0, -1)) + (name.charCodeAt(name.length - 1) || 0)) % shelves;
}

export function shelfOfVerb(verb: string): number {
  const shelf = VERB_SHELVES.findIndex((verbs) => verbs.includes(verb));
  return shelf >= 0 ? shelf : shelfOfName(verb, POOL_SHELVES);
}
