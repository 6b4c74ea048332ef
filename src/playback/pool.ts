import type { Mode } from '../markup/modes';

export interface Translation {
  /** As Godot writes it: `fr`, `pt_BR`. */
  readonly locale: string;
  readonly text: string;
  /** The wording that was translated. It needs review when the line no longer reads so. */
  readonly source: string;
}

/** What sets a string in the game's own files apart from an ordinary spoken one. */
export interface GameString {
  /** `words` are spoken, but the script decides elsewhere by whom and when, as with an array's. */
  readonly role?: 'words' | 'option' | 'description' | 'label';
  /** Who says it, when that is none of the characters: an intercom that is an autoload, say. */
  readonly voice?: string;
  /** Values that the script fills in. Each stands in the text as `{$name}`. */
  readonly gaps?: readonly string[];
  /** Its speaker and emotion cannot be changed from here, nor can bubbles be added. */
  readonly fixedCue?: boolean;
  /** It stands where the script cannot call a pool, so it cannot vary. */
  readonly fixedWords?: boolean;
  /** Its script could not be parsed, or tests for these very words, so it is shown and never written. */
  readonly readOnly?: boolean;
  /** For a line that the writer added: the id of a line of the game that it is said next to. */
  readonly beside?: string;
}

/** One response, or one string in the game's own files. The id is permanent and unique in the project; saves and recordings hang on it. */
export interface Line {
  readonly id: string;
  readonly text: string;
  /** Sorted by locale. */
  readonly translations?: readonly Translation[];
  /** Its key in a string table, as in `tr("KEY")`. */
  readonly key?: string;
  readonly game?: GameString;
  /** It is the writer's wording of the line with this id, which the game changed too. One is to be chosen. */
  readonly rival?: string;
}

/** A second wording of a line is not played while the first is there. */
export const isWaitingRival = ({ lines }: Pool, { rival }: Line): boolean =>
  rival !== undefined && lines.some(({ id }) => id === rival);

export interface Pool {
  readonly mode: Mode;
  /** Who talks when a line names nobody. Absent means `Player`. */
  readonly speaker?: string;
  /** The player walks to the object first. */
  readonly walk?: boolean;
  /** The player turns to the object first. */
  readonly face?: boolean;
  /** The ids of the lines in a script whose place it takes. */
  readonly replaces?: readonly string[];
  readonly lines: readonly Line[];
}
