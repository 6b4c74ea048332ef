import type { Span } from './tree';

export interface Replacement extends Span {
  readonly text: string;
}

/** The spans must not overlap. */
export function replaceSpans(source: string, replacements: readonly Replacement[]): string {
  let result = '';
  let position = 0;
  for (const { start, end, text } of replacements.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(position, start) + text;
    position = end;
  }
  return result + source.slice(position);
}
