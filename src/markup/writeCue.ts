import type { Cast } from './cast';
import { skipSpacesBack } from './characters';
import { parseResponse } from './parseResponse';
import { type Replacement, replaceSpans } from './replaceSpans';
import type { Bubble, Cue } from './tree';

/** `''` and `null` mean none. */
export interface CueValues {
  readonly speaker?: string;
  readonly emotion?: string;
  readonly seconds?: number | null;
}

/** `Mara(sad)[5]: `, or `''` when there is nothing to say. */
export function formatCue({ speaker, emotion, seconds }: CueValues): string {
  const time = seconds === undefined || seconds === null ? '' : `[${Number(seconds.toFixed(6))}]`;
  const cue = (speaker ?? '') + (emotion ? `(${emotion})` : '') + time;
  return cue === '' ? '' : `${cue}: `;
}

export function cueValues(cue: Cue | undefined): Required<CueValues> {
  return {
    speaker: cue?.speaker?.name ?? '',
    emotion: cue?.emotion?.name ?? '',
    seconds: cue?.seconds?.value ?? null,
  };
}

/** Changes the given parts of a bubble's cue and keeps the others. Only a leading bubble takes a speaker. */
export function cueReplacement(source: string, bubble: Bubble, change: CueValues, cast: Cast): Replacement {
  const values = { ...cueValues(bubble.cue), ...change };
  const cue = formatCue(bubble.leading ? values : { ...values, speaker: '' });
  const start = bubble.cue?.start ?? bubble.start;
  const text = source.slice(bubble.start, bubble.end);
  // Once its cue is gone, text such as `Mara: a biography` would turn into one.
  const exposed = cue === '' ? parseResponse(text, cast).bubbles[0]?.cue : undefined;
  if (exposed)
    return { start, end: bubble.start + exposed.end, text: `${text.slice(0, exposed.end - 1)}\\:` };
  if (text === '' && bubble.cue && source[bubble.start] === '#') {
    return { start, end: skipSpacesBack(source, start, bubble.start), text: cue.trimEnd() };
  }
  return { start, end: bubble.start, text: cue };
}

/** The response with the cue of its first bubble changed. */
export function withCue(source: string, change: CueValues, cast: Cast): string {
  const [first] = parseResponse(source, cast).bubbles;
  return first ? replaceSpans(source, [cueReplacement(source, first, change, cast)]) : source;
}
