import type { Cast } from '../../markup/cast';
import { noteOf, withoutNote } from '../../markup/notes';
import { parseResponse } from '../../markup/parseResponse';
import { type CueValues, cueValues, formatCue, withCue } from '../../markup/writeCue';

/** A response as a row holds it. */
export interface Spread extends CueValues {
  readonly text: string;
  readonly note?: string;
}

export function withNote(text: string, note: string): string {
  if (note === '') return text;
  const end = text.includes('\n') ? text.indexOf('\n') : text.length;
  return `${text.slice(0, end)}${noteOf(text) ? ';' : ' #note'} ${note}${text.slice(end)}`;
}

/** The columns win over a cue in the text. Text that opens with another speaker's name is said whole. */
export function joinColumns({ text, note = '', speaker, emotion, seconds }: Spread, cast: Cast): string {
  const given = {
    ...(speaker && { speaker }),
    ...(emotion && { emotion }),
    ...(typeof seconds === 'number' && { seconds }),
  };
  const prefix = formatCue(given);
  const cue = prefix !== '' && text.includes(':') ? parseResponse(text, cast).bubbles[0]?.cue : undefined;
  const isOtherSpeaker = speaker && cue?.speaker && cue.speaker.name !== (cast.find(speaker) ?? speaker);
  return withNote(cue && !isOtherSpeaker ? withCue(text, given, cast) : prefix + text, note);
}

/** Spreads a response over columns as far as joining them gives it back to the letter. */
export function splitColumns(source: string, cast: Cast | undefined): Spread {
  const note = noteOf(source);
  const bare = withoutNote(source);
  const hasPlainNote = /^\S+( \S+)*$/.test(note) && bare.trim() !== '' && withNote(bare, note) === source;
  const whole = hasPlainNote ? { text: bare, note } : { text: source };
  const bubble = cast && source.includes(':') ? parseResponse(whole.text, cast).bubbles[0] : undefined;
  if (!cast || !bubble?.cue || bubble.start === bubble.end) return whole;
  const spread = { ...whole, ...cueValues(bubble.cue), text: whole.text.slice(bubble.start) };
  const isPlain =
    spread.speaker === spread.speaker.trim() && spread.text.trim() !== '' && (spread.seconds ?? 0) < 1e9;
  return isPlain && joinColumns(spread, cast) === source ? spread : whole;
}
