import { type Braces, findOutsideBraces } from './braces';
import { isEscapeAt, isSpace, readNumber, skipSpaces, skipSpacesBack } from './characters';
import { findClosingQuote } from './conditionTokens';
import { parseAssignment, parseCondition } from './parseCondition';
import type { Tag } from './tree';

export const TAG_WORDS = ['if', 'else', 'once', 'first', 'set', 'note'] as const;

type TagHead = { readonly end: number } & (
  | { readonly word: (typeof TAG_WORDS)[number] }
  | { readonly word: 'x'; readonly weight: number }
);

const HEAD = /#(?:(if|else|once|first|set|note)|x([\d.]{1,16}))/y;

/** The known tag whose `#` is at `index`, if a space or `end` follows it. */
export function tagHeadAt(source: string, index: number, end: number): TagHead | undefined {
  HEAD.lastIndex = index;
  const match = HEAD.exec(source);
  const after = HEAD.lastIndex;
  if (!match || after > end || (after < end && !isSpace(source[after]))) return undefined;
  const word = TAG_WORDS.find((each) => each === match[1]);
  if (word) return { word, end: after };
  const weight = readNumber(match[2] ?? '');
  return weight === undefined ? undefined : { word: 'x', weight, end: after };
}

/** Where the tags of the first line begin, or `end` when it has none. */
export function findTags(source: string, braces: Braces, end: number): number {
  let index = findOutsideBraces(source, braces, '#', 0, end);
  while (index < end && !(isSpace(source[index - 1]) && tagHeadAt(source, index, end))) {
    index = findOutsideBraces(source, braces, '#', index + 1, end);
  }
  return index;
}

export function parseTags(source: string, first: number, lineEnd: number): Tag[] {
  const tags: Tag[] = [];
  let quotesClose = true;

  const findNext = (from: number, skipsStrings: boolean): number => {
    for (let index = from; index < lineEnd; index++) {
      if (isEscapeAt(source, index)) index++;
      else if (source[index] === '"' && skipsStrings && quotesClose) {
        const close = findClosingQuote(source, index, lineEnd);
        quotesClose = close !== undefined;
        index = close ?? index;
      } else if (source[index] === '#' && isSpace(source[index - 1]) && tagHeadAt(source, index, lineEnd)) {
        return index;
      }
    }
    return lineEnd;
  };

  let start = first;
  for (let head = tagHeadAt(source, start, lineEnd); head; head = tagHeadAt(source, start, lineEnd)) {
    const next =
      head.word === 'note' ? lineEnd : findNext(head.end, head.word === 'if' || head.word === 'set');
    const end = skipSpacesBack(source, head.end, next);
    tags.push(...readTag(source, head, start, end));
    start = next;
  }
  return tags;
}

function readTag(source: string, head: TagHead, start: number, end: number): Tag[] {
  const rest = { start: skipSpaces(source, head.end, end), end };
  if (head.word === 'note') return [{ kind: 'note', text: source.slice(rest.start, end), start, end }];
  if (head.word === 'if') return [{ kind: 'if', condition: parseCondition(source, rest), start, end }];
  if (head.word === 'set') {
    const assignment = parseAssignment(source, rest);
    if (typeof assignment === 'string') return [{ kind: 'broken', reason: assignment, start, end }];
    return [{ kind: 'set', assignment, start, end }];
  }
  const span = { start, end: head.end };
  const tag: Tag =
    head.word === 'x' ? { kind: 'weight', weight: head.weight, ...span } : { kind: head.word, ...span };
  if (rest.start === end) return [tag];
  return [tag, { kind: 'broken', reason: 'This stands among the tags, so it is never said.', ...rest }];
}
