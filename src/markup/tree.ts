import type { Mode } from './modes';

export type Value = string | number | boolean;

/** Offsets into the response's text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Name extends Span {
  readonly name: string;
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

export type Expression = Span &
  (
    | { readonly kind: 'value'; readonly value: Value }
    | { readonly kind: 'variable'; readonly variable: Name }
    | { readonly kind: 'has'; readonly item: Name }
    | { readonly kind: 'not'; readonly operand: Expression }
    | { readonly kind: 'and' | 'or'; readonly operands: readonly Expression[] }
    | {
        readonly kind: 'compare';
        readonly operands: readonly Expression[];
        readonly signs: readonly Comparison[];
      }
    /** It did not parse, and never holds. */
    | { readonly kind: 'broken'; readonly reason: string }
  );

export interface Option extends Span {
  readonly parts: readonly Part[];
  readonly weight: number;
  /** As written, without its weight. */
  readonly source: string;
}

export interface Branch extends Span {
  readonly condition?: Expression;
  readonly parts: readonly Part[];
}

export interface Choice extends Span {
  readonly kind: 'choice';
  /** Absent: any option, and it may repeat. */
  readonly mode?: Mode;
  readonly group?: string;
  /** Counts the response's choices that have a mode, by their opening brace. It names their memory. */
  readonly index: number;
  readonly options: readonly Option[];
}

export type Form =
  | Choice
  | (Span &
      (
        | { readonly kind: 'chance'; readonly percent: number; readonly parts: readonly Part[] }
        | { readonly kind: 'capital'; readonly parts: readonly Part[] }
        | { readonly kind: 'branches'; readonly branches: readonly Branch[] }
        | { readonly kind: 'variable'; readonly variable: Name }
        | { readonly kind: 'phrase'; readonly phrase: Name }
        /** `{" "}`: spaces that are never trimmed. */
        | { readonly kind: 'spaces'; readonly text: string }
        | { readonly kind: 'tooDeep' }
      ));

/** Text as it is said: escapes and `[br]` are already resolved. */
export interface Text extends Span {
  readonly kind: 'text';
  readonly text: string;
}

export type Part = Text | Form;

/** Its span includes the colon. */
export interface Cue extends Span {
  /** In the cast's spelling. */
  readonly speaker?: Name;
  readonly emotion?: Name;
  readonly seconds?: Span & { readonly value: number };
}

/** Its span is that of its text, after the cue. */
export interface Bubble extends Span {
  readonly cue?: Cue;
  /** Whether it opens one of the response's lines. */
  readonly leading: boolean;
  /** Named by its own cue, or by the cue that opens its line. */
  readonly speaker?: string;
  readonly parts: readonly Part[];
}

export interface Assignment {
  readonly variable: Name;
  readonly sign: '=' | '+=' | '-=';
  readonly value: Expression;
}

export type Tag = Span &
  (
    | { readonly kind: 'weight'; readonly weight: number }
    | { readonly kind: 'if'; readonly condition: Expression }
    | { readonly kind: 'else' | 'once' | 'first' }
    | { readonly kind: 'set'; readonly assignment: Assignment }
    | { readonly kind: 'note'; readonly text: string }
    /** Words among the tags that mean nothing. They are not said. */
    | { readonly kind: 'broken'; readonly reason: string }
  );

export interface Response {
  readonly source: string;
  /** The source without its tags. Two responses with one body are "the same text". */
  readonly body: string;
  readonly bubbles: readonly Bubble[];
  readonly tags: readonly Tag[];
  /** Offsets of braces with no partner. */
  readonly strayBraces: readonly number[];
}
