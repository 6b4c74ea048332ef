import { type Cast, PLAYER } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import type { Part } from '../../markup/tree';
import { deepEqual } from '../deepEqual';

/** Text as players read it, with the values that a script fills in. There is one more text than gaps. */
export interface Words {
  readonly texts: readonly string[];
  readonly gaps: readonly string[];
}

/** A bubble that is always the same, so that a string in a script can hold it. */
export interface PlainBubble extends Words {
  readonly speaker: string;
  readonly emotion: string;
  readonly seconds: number | null;
}

export const hasWords = ({ texts, gaps }: Words): boolean => gaps.length > 0 || texts.join('') !== '';

export const sameWords = (one: Words, other: Words): boolean =>
  deepEqual(one.texts, other.texts) && deepEqual(one.gaps, other.gaps);

export const sameCue = (one: PlainBubble, other: PlainBubble): boolean =>
  one.speaker === other.speaker && one.emotion === other.emotion && one.seconds === other.seconds;

export const sameBubble = (one: PlainBubble, other: PlainBubble): boolean =>
  sameCue(one, other) && sameWords(one, other);

function wordsOf(parts: readonly Part[], known: readonly string[]): Words | undefined {
  const texts = [''];
  const gaps: string[] = [];
  for (const part of parts) {
    if (part.kind === 'text' || part.kind === 'spaces') texts.push(texts.pop() + part.text);
    else if (part.kind === 'variable' && known.includes(part.variable.name)) {
      gaps.push(part.variable.name);
      texts.push('');
    } else return undefined;
  }
  return { texts, gaps };
}

/** What a line says, less its empty bubbles. Undefined when it varies or has a tag, which takes the addon. */
export function plainBubbles(
  text: string,
  cast: Cast,
  gaps: readonly string[] = [],
  speaker = PLAYER,
): PlainBubble[] | undefined {
  const { bubbles, tags } = parseResponse(text, cast);
  if (tags.some(({ kind }) => kind !== 'note' && kind !== 'broken')) return undefined;
  const plain: PlainBubble[] = [];
  for (const { parts, cue, speaker: named } of bubbles) {
    const words = wordsOf(parts, gaps);
    if (!words) return undefined;
    const seconds = cue?.seconds?.value ?? null;
    if (hasWords(words) || seconds !== null)
      plain.push({ ...words, speaker: named ?? speaker, emotion: cue?.emotion?.name ?? '', seconds });
  }
  return plain;
}

/** Whether one script could stand for both texts: they differ at most in notes, escapes or how a cue is spelt. */
export function saysTheSame(one: string, other: string, cast: Cast, gaps?: readonly string[]): boolean {
  if (one === other) return true;
  const bubbles = plainBubbles(one, cast, gaps);
  return bubbles !== undefined && deepEqual(bubbles, plainBubbles(other, cast, gaps));
}
