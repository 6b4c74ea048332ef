/** What a project remembers of the Godot game that it was opened from. */
export interface GameLink {
  /** The GUI's template, as the game names it. */
  readonly gui: string;
}

export interface ScriptedLine {
  /** As markup. */
  readonly text: string;
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}

/** What the game's own code does for a verb. A verb that the game left unwritten has none. */
export interface Handler {
  readonly verb: string;
  /**
   * `speech`: it only speaks, so a pool stands for it, but the game says its own copy until adopted.
   * `script`: it has logic of its own. `adopted`: it plays the pool.
   */
  readonly kind: 'speech' | 'script' | 'adopted';
  readonly lines: readonly ScriptedLine[];
}

/** Where an object lives in the game. */
export interface Origin {
  readonly handlers: readonly Handler[];
  /** The game no longer has this object. It is kept for the sake of its pools. */
  readonly gone?: boolean;
}
