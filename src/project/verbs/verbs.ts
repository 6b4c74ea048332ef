import { ANY_ITEM, itemOfVerb } from '../../playback/address';

export interface Verb {
  /** As it stands in an address: `look_at`. */
  readonly id: string;
  readonly label: string;
}

/** The verbs that are mouse buttons, as opposed to commands on a verb bar. */
export const MOUSE_VERBS: readonly string[] = ['click', 'right_click', 'middle_click', 'double_click'];

/** They move the player, and seldom have anything to say. */
export const WALKING_VERBS: readonly string[] = ['walk_to', 'walk'];

/** A verb with the label that its id suggests. */
export function verbOf(id: string): Verb {
  const words = id.replaceAll('_', ' ');
  return { id, label: words.charAt(0).toUpperCase() + words.slice(1) };
}

/** `look_at` for `Look at` or `LookAt`. */
export function verbId(label: string): string {
  return label
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '');
}

export function verbLabel(verbs: readonly Verb[], id: string): string {
  if (id === ANY_ITEM) return 'Use any item';
  const item = itemOfVerb(id);
  if (item !== undefined) return `Use ${item}`;
  return (verbs.find((verb) => verb.id === id) ?? verbOf(id)).label;
}

const verbSet = (label: string, ids: string): { label: string; verbs: readonly Verb[] } => ({
  label,
  verbs: ids.split(' ').map(verbOf),
});

/** Popochiu's three GUIs. Using an item is possible in all of them, and is not listed. */
export const VERB_SETS = {
  simple: verbSet('Simple click', 'click right_click'),
  nineVerb: verbSet('9 verb', 'walk_to open pick_up push close look_at pull give talk_to use'),
  sierra: verbSet('Sierra', 'walk look interact talk'),
} as const;
