import { stripBbcode } from '../../markup/bbcode';
import { PLAYER } from '../../markup/cast';
import { trimSpaces } from '../../markup/characters';
import { parseResponse } from '../../markup/parseResponse';
import type { Bubble, Value } from '../../markup/tree';
import { isPhrase, itemOfVerb, itemPath, nameOf, parseOwner, splitAddress } from '../../playback/address';
import type { Library } from '../../playback/library';
import { findTranslation } from '../../playback/locale';
import { bubblesIn } from '../../playback/translated';
import { listVariants } from '../../playback/variants';
import { libraryOf } from '../library';
import { speakerOf, voiceOf } from '../lines/spokenText';
import type { Line, Project } from '../project';
import type { LinePlace } from './places';

/** One way that one bubble can come out. */
export interface Wording {
  readonly speaker: string;
  /** As the player is shown it, with its styling. */
  readonly text: string;
  /** As an actor reads it. */
  readonly words: string;
  readonly emotion: string;
  /** Counted from 0. */
  readonly bubble: number;
  /** The row of the line's text that its bubble stands in, counted from 0. */
  readonly row: number;
  /** Its bubble has other wordings. */
  readonly varied: boolean;
  /** What voice scripts of 1.0 put after its name: `_2_v3` for the third wording of the second bubble. */
  readonly numbers: string;
  /** The game's script decides who says it. */
  readonly anySpeaker: boolean;
  /** The phrase that is all of its bubble. */
  readonly phrase?: string;
  /** How many wordings its bubble may have, when they were too many to list. */
  readonly outOf?: number;
}

export interface WordingOptions {
  readonly locale: string;
  /** The most wordings of one bubble to list. */
  readonly limit: number;
  /** Who says a phrase's line. */
  readonly speaker?: string;
}

/** Descriptions and labels are read and never said. */
export const isSpoken = ({ game }: Line): boolean => game?.role !== 'description' && game?.role !== 'label';

/** Without styling, and without the paths of pictures. */
function wordsOf(text: string): string {
  return text.includes('[') ? trimSpaces(stripBbcode(text).replace(/ {2,}/g, ' ')) : text;
}

/** The character that a speaker's name stands for. */
export function characterOf(project: Project, speaker: string): string {
  return speakerOf(project, libraryOf(project).cast, { speaker }, {});
}

/** `{$object}` and `{$item}`, where the pool leaves no doubt what they are. */
function namesFor(
  { objects }: Library,
  address: string,
  locale: string,
): (variable: string) => Value | undefined {
  return (variable) => {
    const { owner, verb } = splitAddress(address);
    const item = variable === 'item' ? itemOfVerb(verb) : undefined;
    const isObject =
      variable === 'object' &&
      ['prop', 'hotspot', 'character', 'item'].includes(parseOwner(owner)?.kind ?? '');
    const path = isObject ? owner : item && itemPath(item);
    const object = path ? objects.get(path) : undefined;
    return path && (findTranslation(object?.translations, locale) ?? (object?.title || nameOf(path)));
  };
}

/** A phrase stays in one bubble, so its further lines are line breaks. */
function asOneBubble(bubbles: readonly Bubble[], speaker: string): Bubble {
  const lineBreak = { kind: 'text', text: '\n', start: 0, end: 0 } as const;
  const parts = bubbles.flatMap((bubble, index) => (index > 0 ? [lineBreak, ...bubble.parts] : bubble.parts));
  return { leading: true, start: 0, end: 0, speaker, parts };
}

/** All that a line can say in a language, bubble by bubble. */
export function wordingsOf(
  project: Project,
  { address, pool, line }: LinePlace,
  options: WordingOptions,
): Wording[] {
  if (!isSpoken(line)) return [];
  const { locale, limit, speaker = PLAYER } = options;
  const library = libraryOf(project);
  const cast = isPhrase(address) ? undefined : library.cast;
  const said = bubblesIn(line, parseResponse(line.text, cast), cast, locale, library.language);
  const bubbles = cast ? said : [asOneBubble(said, speaker)];
  // A script's own gap may be called `item` too.
  const variable = line.game ? undefined : namesFor(library, address, locale);
  let row = -1;
  return bubbles.flatMap((bubble, index) => {
    if (bubble.leading) row++;
    const { results, complete, count } = listVariants({ bubbles: [bubble] }, library, {
      limit,
      locale,
      variable,
    });
    const texts = results.map(([said]) => trimSpaces(said?.text ?? ''));
    const listed = [...new Set(texts.map(wordsOf))].filter((words) => words !== '');
    const places = new Map(listed.map((words, place) => [words, place + 1]));
    const [only, other] = bubble.parts;
    const shared = {
      speaker: speakerOf(project, library.cast, voiceOf(pool, line), bubble),
      emotion: bubble.cue?.emotion?.name ?? '',
      bubble: index,
      row,
      varied: listed.length > 1,
      anySpeaker: (line.game?.role === 'words' || !!line.game?.voice) && bubble.speaker === undefined,
      phrase: only?.kind === 'phrase' && !other ? only.phrase.name : undefined,
      outOf: complete ? undefined : count,
    };
    return texts.flatMap((text) => {
      const words = wordsOf(text);
      const numbers =
        (bubbles.length > 1 ? `_${index + 1}` : '') + (shared.varied ? `_v${places.get(words)}` : '');
      return words === '' ? [] : { ...shared, text, words, numbers };
    });
  });
}
