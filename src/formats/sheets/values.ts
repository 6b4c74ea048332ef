import { isWord } from '../../markup/characters';
import { MODES, type Mode } from '../../markup/modes';
import { ANY_ITEM, itemVerb, type OwnerKind } from '../../playback/address';
import type { Value } from '../../project/project';
import { nearestName } from '../../project/search/nearestName';
import { type Verb, verbId } from '../../project/verbs/verbs';
import { quoted } from '../import/remarks';
import type { Cells } from './cells';
import { type ColumnRole, folded } from './headings';

export type RowKind = OwnerKind | 'player' | 'variable';

function byWord<Name extends string>(words: Record<Name, string>): Map<string, Name> {
  const names = Object.keys(words) as Name[];
  return new Map(
    names.flatMap((name) => [name, ...words[name].split(' ')].map((word) => [word, name] as const)),
  );
}

const MODE_WORDS = byWord<Mode>({
  random: 'rand randomly any sayrandom',
  next: 'sequence sequential inorder ordered saynext stopping',
  shuffle: 'shuffled',
  loop: 'cycle looping repeat',
  once: 'onceonly onetime',
});

const KIND_WORDS = byWord<RowKind>({
  prop: 'props object',
  hotspot: 'hotspots',
  character: 'characters npc npcs',
  item: 'items inventory inventoryitem inventoryitems',
  phrase: 'phrases',
  dialog: 'dialogs',
  script: 'scripts',
  room: 'roomfallback',
  game: 'gamefallback',
  player: 'playercharacter',
  variable: 'variables',
});

export const kindNamed = (word: string): RowKind | undefined =>
  KIND_WORDS.get(word) ?? KIND_WORDS.get(folded(word));

export function readKind(cells: Cells): RowKind | undefined {
  const word = cells.optionalWord('kind');
  if (word === '') return undefined;
  const kinds = [...new Set(KIND_WORDS.values())];
  return (
    kindNamed(word) ??
    cells.unreadable('kind', `${quoted(word)} is not a kind. The kinds are ${kinds.join(', ')}.`)
  );
}

const modeNamed = (word: string): Mode | undefined => MODE_WORDS.get(word) ?? MODE_WORDS.get(folded(word));

export function readMode(cells: Cells): Mode | undefined {
  const word = cells.optionalWord('mode');
  const mode = word === '' ? undefined : modeNamed(word);
  if (mode || word === '') return mode;
  const near = nearestName(word, MODES);
  return cells.unreadable(
    'mode',
    `${quoted(word)} is not a mode. ${near ? `Did you mean “${near}”?` : `The modes are ${MODES.join(', ')}.`}`,
  );
}

/** `1.5`, `1,5`, `3s`, `[3]` or `500 ms`. */
function secondsIn(word: string): number | undefined {
  const [, digits, unit] =
    /^\[?((?:\d{1,9}(?:[.,]\d{0,17})?|[.,]\d{1,17})(?:e[+-]?\d\d?)?) ?(ms|s|secs?|seconds?|秒)?\.?\]?$/i.exec(
      word.normalize('NFKC'),
    ) ?? [];
  const seconds = Number(digits?.replace(',', '.')) / (unit?.toLowerCase() === 'ms' ? 1000 : 1);
  return seconds < 1e9 ? seconds : undefined;
}

export function readSeconds(cells: Cells): number | undefined {
  const word = cells.optionalWord('seconds');
  if (word === '') return undefined;
  return (
    secondsIn(word) ??
    cells.unreadable('seconds', `${quoted(word)} is not a number of seconds, such as 3 or 1.5.`)
  );
}

const asEmotion = (word: string): string => word.replace(/^\(|\)$|\.$/g, '').replace(/[ -]/g, '_');

/** For the roles that take only certain values: whether a cell is one. */
export const CAN_READ: Partial<Record<ColumnRole, (cell: string) => boolean>> = {
  kind: (cell) => !!kindNamed(cell),
  mode: (cell) => !!modeNamed(cell),
  seconds: (cell) => secondsIn(cell) !== undefined,
  emotion: (cell) => isWord(asEmotion(cell)),
};

export function readEmotion(cells: Cells, isExact: boolean): string | undefined {
  const word =
    isExact && isWord(cells.exact('emotion')) ? cells.exact('emotion') : cells.optionalWord('emotion');
  const emotion = asEmotion(word);
  if (word === '' || isWord(emotion)) return emotion;
  return cells.unreadable(
    'emotion',
    `${quoted(word)} is not an emotion, which is one word of letters and digits.`,
  );
}

export function readVariable(text: string): Value {
  try {
    const value: unknown = JSON.parse(/^(TRUE|FALSE)$/.test(text) ? text.toLowerCase() : text);
    if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return value as Value;
  } catch {
    // Words need no quotes round them.
  }
  return text;
}

const SAME_VERBS = [
  ['look_at', 'look', 'examine', 'inspect'],
  ['talk_to', 'talk', 'speak'],
  ['walk_to', 'walk'],
  ['pick_up', 'take'],
];
const MOUSE_WORDS = byWord({
  click: 'leftclick onclick',
  right_click: 'rightclick',
  middle_click: 'middleclick',
  double_click: 'doubleclick',
  [ANY_ITEM]: 'useitem anyitem useanyitem itemused',
});

/** The verb that a person means by `Look at`, `right-click` or `use Key`. `''` when the word has no letters. */
export function verbNamed(word: string, known: readonly Verb[], itemName: (name: string) => string): string {
  const plain = word.normalize('NFKC');
  const own = known.find(({ id, label }) => id === word || folded(label) === folded(plain));
  const usual = own?.id ?? MOUSE_WORDS.get(folded(plain));
  if (usual) return usual;
  const item = /^(?:item ?[/:] ?|use (?:item |with )?(?!on$|with$))(.+?)(?: on(?: it)?)?$/i.exec(plain)?.[1];
  // In `USE KEY`, the capitals are the heading's and not the name's.
  const isShouted = plain === plain.toUpperCase();
  if (item !== undefined)
    return itemVerb(
      itemName(isShouted ? item.replace(/(?<=\p{L})\p{L}+/gu, (rest) => rest.toLowerCase()) : item),
    );
  const id = verbId(plain);
  const same = SAME_VERBS.find((group) => group.includes(id));
  return known.find((verb) => same?.includes(verb.id))?.id ?? id;
}
