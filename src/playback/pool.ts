import type { Mode } from '../markup/modes';

export interface Translation {
  /** As Godot writes it: `fr`, `pt_BR`. */
  readonly locale: string;
  readonly text: string;
  /** The wording that was translated. It needs review when the line no longer reads so. */
  readonly source: string;
}

/** One response. The id is permanent and unique in the project; saves and recordings hang on it. */
export interface Line {
  readonly id: string;
  readonly text: string;
  /** Sorted by locale. */
  readonly translations?: readonly Translation[];
}

export interface Pool {
  readonly mode: Mode;
  /** Who talks when a line names nobody. Absent means `Player`. */
  readonly speaker?: string;
  /** The player walks to the object first. */
  readonly walk?: boolean;
  /** The player turns to the object first. */
  readonly face?: boolean;
  readonly lines: readonly Line[];
}
