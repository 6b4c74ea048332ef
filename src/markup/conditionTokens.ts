import { isEscapeAt, skipSpaces } from './characters';
import type { Span } from './tree';

export interface Token extends Span {
  readonly kind: 'word' | 'variable' | 'string' | 'sign' | 'unknown';
  /** Without a variable's `$` or a string's quotes. */
  readonly text: string;
}

// A word takes in a number's sign and point; the parser tells the two apart.
const TOKEN = /\$([\p{L}\p{M}\p{N}_]+)|(==|!=|<=|>=|\+=|-=|[<>=()])|(-?\d+\.\d+|-?[\p{L}\p{M}\p{N}_]+)/uy;

const isStringEscapeAt = (text: string, index: number): boolean =>
  isEscapeAt(text, index) || (text[index] === '\\' && text[index + 1] === '"');

/** The offset of the quote that closes the string opened at `open`. */
export function findClosingQuote(source: string, open: number, end: number): number | undefined {
  for (let index = open + 1; index < end; index++) {
    if (isStringEscapeAt(source, index)) index++;
    else if (source[index] === '"') return index;
  }
  return undefined;
}

/** Stops after the first token that is `unknown`. */
export function tokenize(source: string, span: Span): Token[] {
  const text = source.slice(span.start, span.end);
  const tokens: Token[] = [];
  for (let index = skipSpaces(text, 0); index < text.length; ) {
    const [kind, content, next] = readToken(text, index);
    tokens.push({ kind, text: content, start: span.start + index, end: span.start + next });
    index = skipSpaces(text, next);
  }
  return tokens;
}

function readToken(text: string, index: number): [Token['kind'], string, number] {
  const close = text[index] === '"' ? findClosingQuote(text, index, text.length) : undefined;
  if (close !== undefined)
    return ['string', text.slice(index + 1, close).replace(/\\([:{}|#\\"])/g, '$1'), close + 1];
  TOKEN.lastIndex = index;
  const match = TOKEN.exec(text);
  if (!match) return ['unknown', text.slice(index), text.length];
  const kind = match[1] ? 'variable' : match[2] ? 'sign' : 'word';
  return [kind, match[1] ?? match[0], TOKEN.lastIndex];
}

/** A text as a string of a condition. */
export function quote(text: string): string {
  return `"${text.replace(/[{}|\\"]/g, '\\$&')}"`;
}
