import { TAG_WORDS, tagHeadAt } from '../../markup/parseTags';
import { allExpressions } from '../../markup/walk';
import { nearestName } from '../search/nearestName';
import type { Subject } from './context';
import { didYouMean } from './names';
import { escaping, type Fix, replacing } from './problem';

const MISTAKEN_SIGNS: readonly (readonly [RegExp, string])[] = [
  [/(?<![=!<>+-])=(?!=)/g, '=='],
  [/ *&&? */g, ' and '],
  [/ *\|\| */g, ' or '],
  [/!(?!=) */g, 'not '],
  [/[“”]/g, '"'],
];

export function checkConditions({ response, parts, vocabulary, report }: Subject): void {
  const mend = (text: string): string =>
    text
      .split(/("[^"]*")/)
      .map((piece, index) =>
        index % 2 === 1
          ? piece
          : MISTAKEN_SIGNS.reduce((each, [sign, right]) => each.replace(sign, right), piece).replace(
              /(?<![$\p{L}\p{N}_]|has )[\p{L}\p{N}_]+/gu,
              (word) => (vocabulary.has('variable', word) ? `$${word}` : word),
            ),
      )
      .join('');
  for (const expression of allExpressions(response, parts)) {
    if (expression.kind !== 'broken') continue;
    const written = response.source.slice(expression.start, expression.end);
    const mended = written.length < 500 ? mend(written) : written;
    const fix: Fix | undefined = mended === written ? undefined : replacing(expression, mended);
    const span =
      written === '' ? { start: Math.max(0, expression.start - 3), end: expression.end } : expression;
    report(
      'bad-condition',
      span,
      `This condition cannot be read, so it never holds. ${expression.reason}`,
      fix,
    );
  }
  for (const tag of response.tags) if (tag.kind === 'broken') report('bad-tag', tag, tag.reason);
}

/** Finds text that was probably meant as a tag. */
export function checkFalseTags({ response: { source, bubbles }, report }: Subject): void {
  for (const part of bubbles.flatMap((bubble) => bubble.parts)) {
    if (part.kind !== 'text' || !part.text.includes('#')) continue;
    for (const { 0: whole, 1: word = '', index } of source
      .slice(part.start, part.end)
      .matchAll(/(?<!\\)#([A-Za-z]+[\d.,]*)/g)) {
      const start = part.start + index;
      const span = { start, end: start + whole.length };
      if (tagHeadAt(source, start, part.end)) {
        const isLater = source.lastIndexOf('\n', start) >= 0;
        const fix =
          isLater || start === 0 ? undefined : replacing({ start, end: start }, ' ', 'Put a space before it');
        const where = isLater
          ? 'Tags go at the end of the first line of an exchange'
          : 'Tags go at the end of the line, after a space';
        report('not-a-tag', span, `${where}, so players would read this one.`, fix, escaping(start));
        continue;
      }
      const weight = /^x\d+([.,]\d+)?$/i.test(word) ? word.toLowerCase().replace(',', '.') : undefined;
      const near = weight ?? nearestName(word, TAG_WORDS);
      if (near === undefined || near === word) continue;
      report(
        'not-a-tag',
        span,
        `“${whole}” is not a tag, so players would read it.${didYouMean(`#${near}`)}`,
        replacing(span, `#${near}`),
        escaping(start),
      );
    }
  }
}
