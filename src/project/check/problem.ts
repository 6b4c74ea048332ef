import type { Replacement } from '../../markup/replaceSpans';
import type { Span } from '../../markup/tree';
import type { ReferenceKind } from '../../markup/walk';

/** An error is heard or skipped wrongly in the game. A warning may be just what the writer meant. */
export const SEVERITIES = {
  'unknown-speaker': 'error',
  'maybe-speaker': 'warning',
  'unknown-emotion': 'warning',
  'unknown-variable': 'warning',
  'unknown-item': 'warning',
  'unknown-phrase': 'error',
  'not-a-cue': 'warning',
  'not-a-tag': 'warning',
  'not-a-form': 'warning',
  'old-pipe-form': 'warning',
  'other-markup': 'warning',
  'unbalanced-brace': 'error',
  'unbalanced-bbcode': 'warning',
  'bad-condition': 'error',
  'bad-tag': 'error',
  'never-picked': 'warning',
  'lone-else': 'warning',
  'says-nothing': 'warning',
  'empty-phrase': 'warning',
  'phrase-includes-itself': 'error',
  'too-deep': 'error',
  'too-long': 'error',
  'duplicate-line': 'warning',
  'long-bubble': 'warning',
  'too-few-seconds': 'warning',
  'unpaired-bubbles': 'warning',
  'missing-variable': 'warning',
  'object-gone': 'warning',
  'changed-twice': 'warning',
  'stale-recording': 'warning',
} as const;

export type ProblemCode = keyof typeof SEVERITIES;

export type Fix = { readonly label: string } & (
  | { readonly replace: readonly Replacement[] }
  | { readonly add: { readonly kind: ReferenceKind; readonly name: string } }
  | { readonly removeLine: true }
  /** Which to keep of a line that was changed twice. */
  | { readonly wording: 'ours' | 'theirs' | 'both' }
  /** Other lines of the pool, each if it still reads as `before`. */
  | { readonly reword: readonly { readonly id: string; readonly before: string; readonly text: string }[] }
  /** The pool's own speaker. */
  | { readonly speaker: string }
);

/** A problem in a text, before it is known where that text stands. */
export interface Finding {
  readonly code: ProblemCode;
  readonly message: string;
  /** In the line's text, or in its translation when there is a `locale`. */
  readonly span?: Span;
  /** The likeliest first. */
  readonly fixes: readonly Fix[];
}

export interface Problem extends Finding {
  readonly severity: 'error' | 'warning';
  readonly address: string;
  readonly lineId?: string;
  /** Counted from 0. */
  readonly lineIndex?: number;
  readonly locale?: string;
}

export type Report = (code: ProblemCode, span: Span, message: string, ...fixes: (Fix | undefined)[]) => void;

export function replacing({ start, end }: Span, text: string, label = `Change to “${text}”`): Fix {
  return { label, replace: [{ start, end, text }] };
}

export function escaping(offset: number): Fix {
  return replacing({ start: offset, end: offset }, '\\', 'Keep it as text');
}
