import { type BbcodeTag, findBbcodeTags } from '../../markup/bbcode';
import { MODES } from '../../markup/modes';
import type { Part } from '../../markup/tree';
import { childrenOf } from '../../markup/walk';
import { nearestName } from '../search/nearestName';
import type { Subject } from './context';
import { didYouMean } from './names';
import { escaping, replacing } from './problem';

export const FORM_HEADS = [...MODES, 'maybe', 'cap'];
const HEAD = /^ *([A-Za-z]+)(?: [\p{L}\p{N}_]+)? *:/u;

export function checkBraces({ response, parts, vocabulary, report }: Subject): void {
  const { source } = response;
  for (const start of response.strayBraces) {
    const span = { start, end: start + 1 };
    if (source[start] === '}')
      report(
        'unbalanced-brace',
        span,
        'This } closes nothing.',
        replacing(span, '', 'Remove it'),
        escaping(start),
      );
    else report('unbalanced-brace', span, 'This { is never closed.', escaping(start));
  }
  const checkHead = (brace: number): void => {
    const [whole, word = ''] = HEAD.exec(source.slice(brace + 1, brace + 60)) ?? [];
    const near = whole && !FORM_HEADS.includes(word) ? nearestName(word, FORM_HEADS) : undefined;
    if (!whole || !near) return;
    const start = brace + 1 + whole.indexOf(word);
    const span = { start, end: start + word.length };
    report(
      'not-a-form',
      span,
      `“${word}” is not a way to vary a line.${didYouMean(near)}`,
      replacing(span, near),
    );
  };
  for (const part of parts) {
    if (part.kind === 'choice' && !part.mode && source[part.start] === '{') checkHead(part.start);
    if (part.kind !== 'text' || !part.text.includes('{')) continue;
    for (const { 1: word, index } of source
      .slice(part.start, part.end)
      .matchAll(/(?<!\\)\{(?:([\p{L}\p{N}_]{1,100})\})?/gu)) {
      const start = part.start + index;
      if (word === undefined) checkHead(start);
      const sign =
        word && (vocabulary.has('variable', word) ? '$' : vocabulary.has('phrase', word) ? '@' : '');
      if (!word || !sign) continue;
      const span = { start, end: start + word.length + 2 };
      report(
        'not-a-form',
        span,
        `Without its ${sign}, players would read this as it stands.`,
        replacing(span, `{${sign}${word}}`),
        escaping(start),
      );
    }
  }
}

type OpenTag = Extract<BbcodeTag, { name: string }>;

export function checkBbcode({ response: { source, bubbles }, report }: Subject): void {
  // Each option of a form starts from the same open tags, and the first one's are carried on.
  const walk = (parts: readonly Part[], before: readonly OpenTag[]): OpenTag[] => {
    let open = before.slice(-32);
    for (const part of parts) {
      if (part.kind !== 'text') open = childrenOf(part).map((each) => walk(each, open))[0] ?? open;
      for (const found of part.kind === 'text' ? findBbcodeTags(source.slice(part.start, part.end)) : []) {
        if (found.kind === 'character') continue;
        const tag = { ...found, start: part.start + found.start, end: part.start + found.end };
        const innermost = open.at(-1);
        if (tag.kind === 'open') open.push(tag);
        else if (innermost?.name === tag.name) open.pop();
        else {
          const why = innermost ? `comes while [${innermost.name}] is still open` : 'closes nothing';
          report(
            'unbalanced-bbcode',
            tag,
            `[/${tag.name}] ${why}, so players would read it.`,
            replacing(tag, '', 'Remove it'),
          );
        }
      }
    }
    return open;
  };
  for (const { parts, end } of bubbles) {
    const tag = walk(parts, []).at(-1);
    if (!tag) continue;
    const fix = replacing({ start: end, end }, `[/${tag.name}]`, 'Close it at the end');
    report('unbalanced-bbcode', tag, `[${tag.name}] is never closed in this bubble.`, fix);
  }
}
