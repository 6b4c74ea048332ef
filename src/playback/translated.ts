import type { Cast } from '../markup/cast';
import { parseResponse } from '../markup/parseResponse';
import type { Bubble, Cue, Response } from '../markup/tree';
import { findTranslation } from './locale';
import type { Line } from './pool';

export const hasWords = ({ parts }: Bubble): boolean => parts.length > 0;
const isPause = (bubble: Bubble): boolean => !hasWords(bubble) && bubble.cue?.seconds !== undefined;

/** Its speaker, emotion and seconds, as far as all of `bubbles` agree on them. */
function sharedCue(bubbles: readonly Bubble[]): { speaker?: string; cue: Cue } {
  const [first] = bubbles;
  const agreed = (field: (bubble: Bubble) => unknown): Bubble | undefined =>
    first && bubbles.every((bubble) => field(bubble) === field(first)) ? first : undefined;
  const emotion = agreed(({ cue }) => cue?.emotion?.name)?.cue?.emotion;
  const seconds = agreed(({ cue }) => cue?.seconds?.value)?.cue?.seconds;
  return { speaker: agreed(({ speaker }) => speaker)?.speaker, cue: { start: 0, end: 0, emotion, seconds } };
}

/**
 * A bubble with no cue takes that of its source, and one that names no speaker takes its speaker. When
 * the two have different numbers of bubbles, that is whatever all those of the source have in common.
 */
function withCuesOf(source: Response, translation: Response): Bubble[] {
  const [sources, own] = [source.bubbles.filter(hasWords), translation.bubbles.filter(hasWords)];
  const isPaired = sources.length === own.length;
  const shared = isPaired ? undefined : sharedCue(sources);
  const cued = own.map((bubble, index): Bubble => {
    const model = shared ?? (sources[index] as Bubble);
    return { ...bubble, speaker: bubble.speaker ?? model.speaker, cue: bubble.cue ?? model.cue };
  });
  // Pauses have no words to translate, so a translator may well leave them out.
  const layout = isPaired && !translation.bubbles.some(isPause) ? source : translation;
  let next = 0;
  return layout.bubbles.map((bubble) => (hasWords(bubble) ? (cued[next++] as Bubble) : bubble));
}

/** What a line says in a locale. A translation gives the words, and the tags are always the source's. */
export function bubblesIn(
  line: Line,
  source: Response,
  cast: Cast | undefined,
  locale: string,
  language: string | undefined,
): readonly Bubble[] {
  const text = findTranslation(line.translations, locale, language);
  if (text === undefined) return source.bubbles;
  const translation = parseResponse(text, cast);
  return cast ? withCuesOf(source, translation) : translation.bubbles;
}
