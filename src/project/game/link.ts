import type { GameSetup, Setup } from '../../playback/script/tree';

export const LEFT_OUT_KINDS = [
  'yarn',
  'ink',
  'dialogueManager',
  'dialogic',
  'csharp',
  'unreadable',
  'unfollowed',
  'data',
] as const;

export interface LeftOut {
  /** `unfollowed` texts read like lines, but their scripts send them where they cannot be followed. */
  readonly kind: (typeof LEFT_OUT_KINDS)[number];
  /** Of files for `csharp` and `unreadable`, and otherwise of lines. */
  readonly count: number;
}

/** What a project remembers of the Godot game that it was opened from. */
export interface GameLink {
  /** The GUI's template, as the game names it. */
  readonly gui: string;
  /** Its own name, which stays when the project is renamed. */
  readonly name?: string;
  /** The game's text that is not in the project, which every total has to mention. */
  readonly leftOut?: readonly LeftOut[];
  readonly setup?: GameSetup;
}

/** What the game's own code does for a verb. A verb that the game left unwritten has none. */
export interface Handler {
  readonly verb: string;
  /**
   * `speech`: it only speaks, so a pool stands for it, whose words are written into its strings.
   * `script`: it has logic of its own. `adopted`: it plays the pool.
   */
  readonly kind: 'speech' | 'script' | 'adopted';
  /** For one with logic: the ids of the lines that it can say, in order. */
  readonly says?: readonly string[];
  /** The command has no method of its own, so the handler of this other verb takes it. */
  readonly via?: string;
  /** Some branch of it hands the click to the fallback, where a pool is heard. */
  readonly fallsBack?: boolean;
  /** The addresses of the pools that it plays. */
  readonly plays?: readonly string[];
}

/** Where an object lives in the game. */
export interface Origin {
  readonly handlers: readonly Handler[];
  /** Verbs whose handler is empty or missing. They never reach the fallback, so a pool needs adopting. */
  readonly silent?: readonly string[];
  /** What it is known by apart from its name, surest first. They tell a renamed object from a new one. */
  readonly marks?: readonly string[];
  /** Its paths before the game renamed it, which adopted handlers may still name. */
  readonly formerly?: readonly string[];
  /** For one whose description is another object's line, as they share a scene: that description. It tells a title that the writer changed from one that the game did. */
  readonly title?: string;
  /** The game no longer has this object. It is kept for the sake of its pools. */
  readonly gone?: boolean;
  /** Its script, and what it starts with. */
  readonly setup?: Setup;
}
