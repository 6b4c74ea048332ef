import { MOUSE_VERBS, VERB_SETS } from '../../project/verbs/verbs';
import type { Row } from './sheet';

/**
 * The headings that people give each column. Ours comes first. After a `/` come those that yield to any other,
 * and after a second those that are only a hint, which the column's content must bear out.
 */
const HEADINGS = {
  id: 'id, line id, string id, uid, msgctxt',
  key: 'key / / code, tag, label, identifier, term, clave, cle, schlussel',
  room: 'room, scene, location, room name, place, sala, habitacion, salle, raum / area, level, screen',
  object:
    'object, object name, prop, hotspot, thing, target, noun, objeto, objet, objekt / name, owner, address, pool / entity, source object',
  kind: 'kind, object type, object kind',
  title: 'title, display name',
  verb: 'verb, action, command, interaction, verbo, verbe / event, trigger / situation, category, type, state, context, when, topic',
  item: 'item, item used, used item, with item, inventory item',
  mode: 'mode, selection, playback, selection mode, play mode, modo, modus',
  speaker: `speaker, character, who, said by, speaker name, personaje, personnage, sprecher / actor, voice /
    npc, char, talker, person, role, nombre, nom, nome, personagem, hablante, имя, персонаж,
    名前, 話者, キャラ, 角色, 名字, 说话人, 이름, 화자, 캐릭터, 캐릭터이름`,
  emotion: 'emotion, mood, expression, feeling, emocion / tone, face',
  seconds: 'seconds, duration, secs, sec, segundos, secondes, sekunden / time, length, delay, wait',
  text: `text, line, response, dialogue, dialog, line text, dialogue text, dialog text, speech, reply, says, texto, texte /
    message, quote, content, description /
    utterance, words, msg, sentence, bark, quip, taunt, string, value, body, subtitle, caption, txt, script, variant,
    dialogo, frase, fala, replique, testo, tekst, текст, реплика, セリフ, 台詞, テキスト, 本文, 台词, 文本, 对话, 内容, 대사, 텍스트`,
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

export const headingOf = (role: ColumnRole): string => (HEADINGS[role].split(/[,/]/)[0] as string).trim();

/** A word without its case, accents, width, spaces or punctuation. */
export function folded(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** What a heading says that its column is. Of two columns that could have one role, the lower rank takes it. */
export interface Claim {
  readonly role: ColumnRole;
  readonly rank: number;
}

/** The rank of a heading that is only a hint. */
export const HINT = 3;

const CLAIMS = new Map<string, Claim>(
  COLUMN_ROLES.flatMap((role) =>
    HEADINGS[role].split('/').flatMap((group, weakness) =>
      group
        .split(',')
        .filter((word) => word.trim() !== '')
        .map(
          (word, index) =>
            [folded(word), { role, rank: weakness ? weakness + 1 : Math.min(index, 1) }] as const,
        ),
    ),
  ),
);

const claimOfWord = (word: string): Claim | undefined =>
  CLAIMS.get(word) ?? CLAIMS.get(word.replace(/s$/, ''));

/** The words of `DialogueText`, `npc_name` or `Line 2`. */
export const wordsOfHeading = (heading: string): string[] =>
  heading
    .replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(folded)
    .filter(Boolean);

/** `DialogueText` hints at the text, `Line 2` too, and `npc_name` or `Speaker ID` at the speaker. */
function hintIn(heading: string): Claim | undefined {
  const words = wordsOfHeading(heading).filter((word, index) => index === 0 || !/^(\d+|[a-z])$/.test(word));
  const [last, before] = words.toReversed().map((word) => claimOfWord(word)?.role);
  const isNameOf = /^(name|id)$/.test(words.at(-1) ?? '') && (before === 'speaker' || before === 'object');
  // A `PortraitName` or a `scene_name` is no object.
  const role = isNameOf ? before : words.length > 1 && words.at(-1) === 'name' ? undefined : last;
  return role && words.length < 4 ? { role, rank: HINT } : undefined;
}

/** Plurals, and a remark in brackets as in `Duration (s)`, make no difference. */
export function roleOf(heading: string): Claim | undefined {
  if (heading.length > 60) return undefined;
  const bare = heading.replace(/[([（［].*/s, '');
  return claimOfWord(folded(bare)) ?? (/[.!?,]/.test(bare) ? undefined : hintIn(bare));
}

const REMARKS = /^(comments?|remarks?|status|done|todo|context|author|writer|date|count|words|no|nr)$/;

/** Whether it heads a column that the team keeps for itself. */
export const isRemark = (heading: string): boolean => REMARKS.test(folded(heading.slice(0, 60)));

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

const TYPE = /^(int|integer|float|number|string|str|text|bool|boolean|enum|files|special|list)(\[\])?$/i;

/** Data sheets often give each column's type under its heading. */
export function isTypeRow(row: Row): boolean {
  const cells = row.filter((cell) => cell !== '');
  return (
    cells.length > 1 && cells.every((cell) => TYPE.test(cell)) && cells.some((cell) => !/^text$/i.test(cell))
  );
}

/** How many cells of a row read as headings, beyond a hint. */
export function recognitionScore(row: Row): number {
  return row.slice(0, 200).filter((cell) => (roleOf(cell)?.rank ?? HINT) < HINT || isUsualVerb(cell)).length;
}
