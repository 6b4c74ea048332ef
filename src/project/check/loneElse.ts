import { parseResponse } from '../../markup/parseResponse';
import { replaceSpans } from '../../markup/replaceSpans';
import type { PreparedLine } from '../../playback/prepare';
import type { Pool } from '../project';
import type { Fix, Report } from './problem';

/** An `#else` waits for every `#if` line, so the others get one that always holds, until they have been said. */
function saidFirst(text: string, isSpent: boolean): string {
  const { tags, bubbles } = parseResponse(text, undefined);
  if (
    bubbles.length === 0 ||
    text.trim() === '' ||
    tags.some(({ kind }) => kind === 'else' || kind === 'first')
  )
    return text;
  const added = `${isSpent || tags.some(({ kind }) => kind === 'once') ? '' : '#once '}#if true`;
  const note = tags.find(({ kind }) => kind === 'note');
  const at = note?.start ?? (text.includes('\n') ? text.indexOf('\n') : text.length);
  return replaceSpans(text, [{ start: at, end: at, text: note ? `${added} ` : ` ${added}` }]);
}

/** `#else` is often meant as "when the others have run out", which it is only beside an `#if`. */
export function checkLoneElse(
  pool: Pool,
  tagged: ReadonlyMap<PreparedLine, number>,
  reporter: (lineIndex: number) => Report,
): void {
  if ([...tagged.keys()].some(({ conditions, isElse }) => conditions.length > 0 && !isElse)) return;
  let texts: { id: string; before: string; text: string }[] | undefined;
  for (const [{ response }, index] of tagged) {
    const tag = response.tags.find(({ kind }) => kind === 'else');
    if (!tag) continue;
    texts ??= pool.lines
      .map(({ id, text }) => ({ id, before: text, text: saidFirst(text, pool.mode === 'once') }))
      .filter(({ before, text }) => text !== before);
    const last: Fix | undefined =
      texts.length > 0 ? { label: 'Say it last, after each of the others', reword: texts } : undefined;
    const remove = {
      label: 'Remove #else',
      replace: [{ start: Math.max(0, tag.start - 1), end: tag.end, text: '' }],
    };
    reporter(index)(
      'lone-else',
      tag,
      'This #else has no #if beside it, so the line can come at any time, even first.',
      last,
      remove,
    );
  }
}
