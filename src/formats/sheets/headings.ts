import { standardLocale } from '../../playback/locale';
import { MOUSE_VERBS, VERB_SETS } from '../../project/verbs';
import type { Row } from './sheet';

/** The headings that people give each column. Ours comes first. After a `/` come those that yield to any other. */
const HEADINGS = {
  id: 'id, line id, string id, uid, msgctxt / key',
  room: 'room, scene, location, room name, place, sala, habitacion, salle, raum / area, level, screen',
  object:
    'object, object name, prop, hotspot, thing, target, noun, objeto, objet, objekt / name, owner, address, pool',
  kind: 'kind, object type, object kind',
  title: 'title, display name',
  verb: 'verb, action, command, interaction, verbo, verbe / event, trigger',
  item: 'item, item used, used item, with item, inventory item',
  mode: 'mode, selection, playback, selection mode, play mode, modo, modus',
  speaker: 'speaker, character, who, said by, speaker name, personaje, personnage, sprecher / actor, voice',
  emotion: 'emotion, mood, expression, feeling, emocion / tone, face',
  seconds: 'seconds, duration, secs, sec, segundos, secondes, sekunden / time, length, delay, wait',
  text: 'text, line, response, dialogue, dialog, line text, speech, reply, says, texto, texte / message, quote, content, description',
  note: 'note, translator note, actor note, direction',
  poolSpeaker: 'pool speaker',
  first: 'player first',
  value: 'starting value',
  source: 'source, source text, original, msgid',
  translation: 'translation, translated, msgstr / target text',
  review: 'review, needs review',
} as const;

export type ColumnRole = keyof typeof HEADINGS;

export const COLUMN_ROLES = Object.keys(HEADINGS) as ColumnRole[];

export const headingOf = (role: ColumnRole): string => HEADINGS[role].split(',')[0] as string;

/** A word without its case, accents, width, spaces or punctuation. */
export function folded(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Of two columns that could have one role, the lower rank takes it. */
const ROLES = new Map<string, { role: ColumnRole; rank: number }>(
  COLUMN_ROLES.flatMap((role) =>
    HEADINGS[role]
      .split('/')
      .flatMap((group, weakness) =>
        group
          .split(',')
          .map((word, index) => [folded(word), { role, rank: weakness ? 2 : Math.min(index, 1) }] as const),
      ),
  ),
);

/** Plurals, and a remark in brackets as in `Duration (s)`, make no difference. */
export function roleOf(heading: string): { role: ColumnRole; rank: number } | undefined {
  if (heading.length > 60) return undefined;
  const word = folded(heading.replace(/[([（［].*/s, ''));
  return ROLES.get(word) ?? ROLES.get(word.replace(/s$/, ''));
}

/** Not every code: as headings, `id`, `no` and `vo` are seldom languages. */
const LANGUAGES =
  'ar bg ca cs cy da de el en es et eu fa fi fr ga gl he hi hr hu it ja ko lt lv nb nl pl pt ro ru sk sl sr sv th tr uk vi zh'.split(
    ' ',
  );
let languagesByName: Map<string, string> | undefined;

function languageNamed(name: string): string | undefined {
  languagesByName ??= new Map(
    LANGUAGES.flatMap((code) =>
      ['en', code].map(
        (own) => [folded(new Intl.DisplayNames(own, { type: 'language' }).of(code) ?? code), code] as const,
      ),
    ),
  );
  return languagesByName.get(folded(name));
}

/** The language of a column headed `fr`, `pt-BR`, `French`, `Français` or `translation (fr)`. */
export function localeOf(heading: string): string | undefined {
  if (heading.length > 60 || heading.trim() === '') return undefined;
  const plain = heading.normalize('NFKC').trim();
  const named = /^(?:translation|text)[\s_:([-]+([^)\]]+)[)\]]?$/i.exec(plain)?.[1];
  const word = named ?? plain;
  const code = /^([a-z]{2,3})(?:[-_][a-z\d]{2,8}){0,3}$/i.exec(word)?.[1]?.toLowerCase();
  const isSure = named !== undefined && /^translation/i.test(plain);
  if (code !== undefined && (isSure || LANGUAGES.includes(code))) return standardLocale(word);
  return languageNamed(word);
}

const USUAL_VERBS = new Set(
  [...MOUSE_VERBS, ...Object.values(VERB_SETS).flatMap(({ verbs }) => verbs.map(({ id }) => id))]
    .concat(
      'left click',
      'examine',
      'inspect',
      'take',
      'use item',
      'any item',
      'use any item',
      'speak',
      'touch',
      'read',
    )
    .map(folded),
);

export const isUsualVerb = (heading: string): boolean =>
  heading.length < 60 && USUAL_VERBS.has(folded(heading));

/** How many cells of a row read as headings. */
export function recognitionScore(row: Row): number {
  return row.slice(0, 200).filter((cell) => roleOf(cell) || isUsualVerb(cell)).length;
}
