import type { Cast } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import type { Part, Span } from '../../markup/tree';
import { childrenOf } from '../../markup/walk';
import { UNSPACED } from '../counts/countWords';
import { outsideBbcode } from '../lines/spokenText';

export interface Word extends Span {
  readonly word: string;
}

const TOKEN = /(?:\w{2,12}:\/\/|www\.)\S+|[\p{L}\p{M}\p{N}_]+(?:['’][\p{L}\p{M}]+)*/gu;
const ONLY_LETTERS = /^[\p{L}\p{M}'’]{2,60}$/u;
const ENDS_IN_A_WORD = /[\p{L}\p{M}\p{N}]['’]?$/u;

/**
 * The words of a response that a dictionary should know. Cues, tags, BBCode, numbers and addresses
 * are left out, and so are the pieces of a word that markup cuts, as in `{un|}happy`.
 */
export function wordsOf(source: string, cast: Cast | undefined): Word[] {
  const words: Word[] = [];
  const visit = (parts: readonly Part[], cutBefore: boolean, cutAfter: boolean): void => {
    const pieces = parts.flatMap((part): (Part | Span)[] =>
      part.kind === 'text' ? outsideBbcode(source, part) : [part],
    );
    const joins = (left: Part | Span, right: Part | Span): boolean =>
      !/\[(br|lb|rb|img)/.test(source.slice(left.end, right.start)) &&
      ('kind' in left || ENDS_IN_A_WORD.test(source.slice(Math.max(left.start, left.end - 3), left.end))) &&
      ('kind' in right ||
        /^['’]?[\p{L}\p{M}]/u.test(source.slice(right.start, Math.min(right.end, right.start + 3))));
    pieces.forEach((piece, index) => {
      const [previous, next] = [pieces[index - 1], pieces[index + 1]];
      const before = previous ? joins(previous, piece) : cutBefore;
      const after = next ? joins(piece, next) : cutAfter;
      if ('kind' in piece) for (const inner of childrenOf(piece)) visit(inner, before, after);
      else for (const word of wordsIn(source, piece, before, after)) words.push(word);
    });
  };
  for (const { parts } of parseResponse(source, cast).bubbles) visit(parts, false, false);
  return words;
}

function* wordsIn(source: string, span: Span, cutBefore: boolean, cutAfter: boolean): Generator<Word> {
  const text = source.slice(span.start, span.end);
  const firstLetter = /^['’]/.test(text) ? 1 : 0;
  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    const isPiece = (cutBefore && index === firstLetter) || (cutAfter && index + word.length === text.length);
    if (isPiece || !ONLY_LETTERS.test(word) || UNSPACED.test(word)) continue;
    yield { word, start: span.start + index, end: span.start + index + word.length };
  }
}
