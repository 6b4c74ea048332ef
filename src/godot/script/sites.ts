import type { Section } from '../resource/sections';
import type { Script } from './script';
import type { Syntax } from './syntax';

/** Where a line stands in the game at this moment. It is worked out on every reading, and never stored. */
export type Site = ScriptSite | PropertySite | TableSite;

/** One part of a text that the script joins with `+`. */
export type Piece = { readonly literal: Syntax } | { readonly gap: string; readonly value: Syntax };

/** A value that `%`, `.format()` or Popochiu 2.2's `say` fills in. */
export interface Placeholder {
  readonly gap: string;
  /** As the string has it: `%d`, `%5.2f` or `{who}`. */
  readonly written: string;
  readonly value?: Syntax;
}

export interface ScriptSite {
  readonly kind: 'script';
  readonly script: Script;
  /** The expression that gives the whole text. */
  readonly text: Syntax;
  /** What it says now, with its cue. */
  readonly markup: string;
  readonly pieces: readonly Piece[];
  readonly format?: { readonly style: 'percent' | 'braces'; readonly placeholders: readonly Placeholder[] };
  /** `queue` is a string of `E.queue`, which starts with its cue. A `markup` string is read by the addon. */
  readonly form: 'plain' | 'queue' | 'markup';
  /** Absent when the text is stored or passed on instead of being said on the spot. */
  readonly speech?: SpeechSite;
}

/** A statement, or an element of a queue, that does nothing but say one line. */
export interface SpeechSite {
  readonly node: Syntax;
  /** `helper` is a function of the game's own that says what it is handed. */
  readonly by: 'say' | 'systemText' | 'queueString' | 'helper';
  /** The array that it is an element of, and the statement that queues it. */
  readonly queue?: { readonly elements: readonly Syntax[]; readonly statement: Syntax };
  /** The statements round it that set and clear the emotion, as Popochiu 2.2 has it. */
  readonly emotionStatements?: readonly Syntax[];
  /** The walking and facing that a helper does before it speaks, as statements. */
  readonly moves: readonly string[];
  /** The same for lines that follow one another with nothing between them, not even a comment. */
  readonly run: number;
}

/** The quoted value of a property in a scene or resource: a description, a label or a dialog's option. */
export interface PropertySite {
  readonly kind: 'property';
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

/** The source language's entry in the game's own CSV or PO, for `tr("KEY")`. */
export interface TableSite {
  readonly kind: 'table';
  readonly path: string;
  readonly key: string;
  readonly locale: string;
}

/** What a piece of a script says. A bubble of a handler's own pool has no id of its own. */
export interface Spot {
  readonly address: string;
  readonly id?: string;
  readonly site: ScriptSite;
}

export interface Sites {
  /** By a site's `text`, its literals, and the `node` of its speech. */
  readonly atNode: ReadonlyMap<Syntax, Spot>;
  /** The id of the line that a section of a dialog's resource gives as an option. */
  readonly ofOption: ReadonlyMap<Section, string>;
  /** By line id. A text that the game keeps twice, as a room's scene may repeat a description, has two.
   * The second may be hidden by the first, and read otherwise until the line is reworded.
   */
  readonly ofLine: ReadonlyMap<string, readonly Site[]>;
  /** By address: the strings that a pool stands for while the script still says them itself, in order. */
  readonly ofPool: ReadonlyMap<string, readonly ScriptSite[]>;
}
