// The addon repeats these definitions. They are spelt out, instead of using `trim` or `\s`,
// because the two languages disagree about those.

const WORD = /^[\p{L}\p{M}\p{N}_]+$/u;
const NUMBER = /^\d+(\.\d+)?$/;
const SURROGATE = /[\ud800-\udbff]/;
/** Up to here, every reader turns digits into the same double. */
const MAX_DIGITS = 15;

export const ESCAPABLE = ':{}|#\\';

export function isSpace(character: string | undefined): boolean {
  return (
    character === ' ' ||
    character === '\t' ||
    character === '\r' ||
    character === '\u00a0' ||
    character === '\u3000'
  );
}

/** Letters, marks, digits and `_`, in any script. */
export function isWord(text: string): boolean {
  return WORD.test(text);
}

export function isEscapeAt(text: string, index: number): boolean {
  return text[index] === '\\' && index + 1 < text.length && ESCAPABLE.includes(text.charAt(index + 1));
}

export function skipSpaces(text: string, start: number, end = text.length): number {
  let index = start;
  while (index < end && isSpace(text[index])) index++;
  return index;
}

export function skipSpacesBack(text: string, start: number, end: number): number {
  let index = end;
  while (index > start && isSpace(text[index - 1])) index--;
  return index;
}

export function trimSpaces(text: string): string {
  const start = skipSpaces(text, 0);
  return text.slice(start, skipSpacesBack(text, start, text.length));
}

/** `3` or `1.5`. */
export function readNumber(text: string): number | undefined {
  return NUMBER.test(text) && text.replace('.', '').length <= MAX_DIGITS ? Number(text) : undefined;
}

/** Changes case one code point at a time, and leaves those that would become several, such as `ß`. */
function changeCase(text: string, change: (letter: string) => string): string {
  let changed = '';
  for (const letter of text) {
    const other = change(letter);
    changed += other.length === letter.length ? other : letter;
  }
  return changed;
}

export function lowerCase(text: string): string {
  return changeCase(text, (letter) => letter.toLowerCase());
}

export function upperCase(text: string): string {
  return changeCase(text, (letter) => letter.toUpperCase());
}

export function countCodePoints(text: string): number {
  let count = text.length;
  if (!SURROGATE.test(text)) return count;
  for (let index = 0; index < text.length; index++) {
    if ((text.codePointAt(index) ?? 0) > 0xffff) count--;
  }
  return count;
}
