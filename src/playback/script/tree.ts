/*
 * A game's scripts as plain data. They hold the ids of lines and not their words, and no line numbers.
 * Popochiu's functions are ordinary calls here: the runner knows what they do, and `words` how to put it.
 */

export const OPERATORS = [
  ...(['or', 'and', 'in', '==', '!=', '<', '<=', '>', '>='] as const),
  ...(['|', '^', '&', '<<', '>>', '+', '-', '*', '/', '%', '**'] as const),
] as const;
export type Operator = (typeof OPERATORS)[number];

export interface Named {
  readonly name: string;
  readonly value?: Term;
}

/** The value that fills one gap of one line. */
export interface Gap {
  readonly line: string;
  readonly name: string;
  readonly value: Term;
}

/** An expression. */
export type Term =
  | null
  | boolean
  | number
  | string
  /** A float that JSON would take for an integer, such as `2.0`. */
  | { readonly kind: 'float'; readonly value: number }
  /** `Globals.coins` is one name. With `of`, the name starts from that value. */
  | { readonly kind: 'name'; readonly name: string; readonly of?: Term }
  /** `I.Rope.add()` has the name `I.Rope.add`. */
  | { readonly kind: 'call'; readonly name: string; readonly of?: Term; readonly with?: readonly Term[] }
  | { readonly kind: 'index'; readonly of: Term; readonly at: Term }
  | { readonly kind: 'operation'; readonly sign: Operator; readonly left: Term; readonly right: Term }
  | { readonly kind: 'not'; readonly of: Term }
  | { readonly kind: 'either'; readonly when: Term; readonly yes: Term; readonly no: Term }
  | { readonly kind: 'is'; readonly of: Term; readonly type: string }
  | { readonly kind: 'list'; readonly items: readonly Term[] }
  | { readonly kind: 'dictionary'; readonly entries: readonly (readonly [Term, Term])[] }
  /** The words of a line that is stored or passed on, and said elsewhere. A `cued` one is for `E.queue`. */
  | { readonly kind: 'line'; readonly id: string; readonly gaps?: readonly Gap[]; readonly cued?: boolean }
  /** One of the game's scripts, by its key. */
  | { readonly kind: 'script'; readonly script: string }
  | ({ readonly kind: 'function' } & Omit<Routine, 'name'>)
  | Unknown;

/** What cannot be followed, as the script has it. */
export interface Unknown {
  readonly kind: 'unknown';
  readonly source: string;
}

/** With neither `when` nor `is`, it is the last resort. */
export interface Arm {
  readonly when?: Term;
  /** The branch's subject equals one of these. */
  readonly is?: readonly Term[];
  readonly body: readonly Statement[];
}

/** A run of speech. `runOf` gives it as the writer now has it. */
export interface Say {
  readonly kind: 'say';
  readonly lines: readonly string[];
  readonly gaps?: readonly Gap[];
  /** The character, where the script works that out, so that the lines cannot name it. */
  readonly speaker?: Term;
}

/** An `if`, or with a subject a `match`. The first arm that holds is taken. */
export interface Branch {
  readonly kind: 'branch';
  readonly subject?: Term;
  readonly arms: readonly Arm[];
}

export type Statement =
  | Say
  | Branch
  /** A handler's own pool, or a call to `Lines`. With `own`, each object that has the script plays its own for that verb. */
  | { readonly kind: 'play'; readonly pool: string; readonly own?: boolean }
  | { readonly kind: 'set'; readonly target: Term; readonly sign?: Operator; readonly value: Term }
  /** Declares a variable of the function's own. */
  | ({ readonly kind: 'local' } & Named)
  /**
   * A call, for its effect. `unawaited` lets the script go on while the call waits. What a `queued` one gives
   * is then run, as `E.queue` would run it.
   */
  | { readonly kind: 'do'; readonly call: Term; readonly unawaited?: boolean; readonly queued?: boolean }
  | { readonly kind: 'for'; readonly name: string; readonly over: Term; readonly body: readonly Statement[] }
  | { readonly kind: 'while'; readonly when: Term; readonly body: readonly Statement[] }
  | { readonly kind: 'return'; readonly value?: Term }
  | { readonly kind: 'break' | 'continue' }
  | Unknown;

export interface Routine {
  readonly name: string;
  readonly parameters?: readonly Named[];
  readonly body: readonly Statement[];
}

/** One of the game's scripts. Its key is its path; an inner class or a built-in script adds `::` and a name. */
export interface ScriptTree {
  /** The key of the game's own script that it extends. */
  readonly base?: string;
  /** Variables, constants and enums, with their starting values. */
  readonly members?: readonly Named[];
  /** In the script's order. A variable's getter and setter are `get:NAME` and `set:NAME`. */
  readonly functions?: readonly Routine[];
  /** The names of its functions that are still Popochiu's template, and only ask the fallback. */
  readonly templates?: readonly string[];
  /** Names that other scripts ask of it, and that it certainly does not have. Godot stops a function there. */
  readonly lacks?: readonly string[];
}

export interface DialogOption {
  readonly id: string;
  /** The id of the line that has its words. */
  readonly line?: string;
  readonly hidden?: boolean;
  readonly disabled?: boolean;
  readonly alwaysOn?: boolean;
}

/** How the game's scenes and resources set an object up. */
export interface Setup {
  /** The key of its script. */
  readonly script?: string;
  /** Properties that its scene or resource sets, such as `script_name`, `visible` and exported variables. */
  readonly values?: readonly Named[];
  /** The groups that its scene puts it in, apart from Popochiu's own. */
  readonly groups?: readonly string[];
  /** The key of its state's script, and what the state's resource sets. */
  readonly state?: string;
  readonly stateValues?: readonly Named[];
  /** A dialog's. */
  readonly options?: readonly DialogOption[];
}

/** How the game as a whole starts. */
export interface GameSetup {
  /** The path of the first room. */
  readonly room?: string;
  /** The names of the items that the player starts with. */
  readonly items?: readonly string[];
  /** In the order in which Godot starts them. */
  readonly autoloads?: readonly { readonly name: string; readonly script: string }[];
  readonly classes?: readonly { readonly name: string; readonly script: string }[];
  /** The key of the script with the GUI's commands and their fallbacks. */
  readonly commandScript?: string;
}
