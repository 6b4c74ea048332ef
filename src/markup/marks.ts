import { findBbcodeTags } from './bbcode';
import { isEscapeAt } from './characters';
import type { Response, Span } from './tree';
import { allParts, referencesOf } from './walk';

export type MarkKind = 'speaker' | 'emotion' | 'seconds' | 'sign' | 'tag' | 'note' | 'form' | 'name';

export interface Mark extends Span {
  readonly kind: MarkKind;
}

/** What in a response is markup, in order and without overlaps. The rest is said. */
export function marksOf(response: Response): Mark[] {
  const { source } = response;
  const kinds = new Array<MarkKind | undefined>(source.length);
  const paint = ({ start, end }: Span, kind: MarkKind | undefined, widen = 0): void => {
    kinds.fill(kind, start - widen, end + widen);
  };
  const parts = allParts(response);
  for (const part of parts) {
    paint(part, part.kind === 'text' ? undefined : 'form');
    if (part.kind !== 'text') continue;
    for (const tag of findBbcodeTags(source.slice(part.start, part.end))) {
      kinds.fill('sign', part.start + tag.start, part.start + tag.end);
    }
    for (let index = part.start; index < part.end; index++)
      if (isEscapeAt(source, index)) kinds[index++] = 'sign';
  }
  for (const tag of response.tags) paint(tag, tag.kind === 'note' ? 'note' : 'tag');
  for (const { cue } of response.bubbles) {
    if (cue) paint(cue, 'sign');
    if (cue?.seconds) paint(cue.seconds, 'seconds', 1);
  }
  for (const reference of referencesOf(response, parts)) {
    const { kind, start, end } = reference;
    if (kind === 'speaker' || kind === 'emotion') paint(reference, kind, kind === 'emotion' ? 1 : 0);
    else paint({ start: kind === 'item' ? start : start - 1, end }, 'name');
  }

  const marks: Mark[] = [];
  for (let start = 0, end = 1; start < source.length; start = end++) {
    const kind = kinds[start];
    while (end < source.length && kinds[end] === kind) end++;
    if (kind) marks.push({ kind, start, end });
  }
  return marks;
}
