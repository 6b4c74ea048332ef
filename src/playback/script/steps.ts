import type { Utterance } from '../library';
import type { Arrangement, Asked, Click } from '../session';

/** A step that can be heard. All but a click need scripts to follow. */
export type Action = { readonly locale?: string } & (
  | { readonly kind: 'click'; readonly address: string; readonly room?: string }
  /** Starts the game. Any other first action starts it unheard. */
  | { readonly kind: 'start' }
  | { readonly kind: 'enter'; readonly room: string }
  | { readonly kind: 'talk'; readonly dialog: string }
  /** Plays on from one line, by its id, whatever conditions stand before it. */
  | { readonly kind: 'from'; readonly line: string }
  | { readonly kind: 'choose'; readonly option: string }
  | { readonly kind: 'answer'; readonly yes: boolean }
);

/**
 * One thing that the person playing does. A playthrough is its seed and these. A variable of the game's
 * scripts is set by its owner's name and its own: `Story.act`, `rooms/Pier.state.lit`.
 */
export type Step = Arrangement | Action;

/** A condition that the scripts do not settle. */
export interface Question {
  readonly kind: 'question';
  /** Under which its answer is remembered. */
  readonly id: string;
  /** The key of its statement. */
  readonly key: string;
  /** The condition as a question for the writer. */
  readonly words: string;
  readonly source: string;
}

export interface OfferedOption {
  readonly id: string;
  readonly text: string;
  readonly line?: string;
  /** It has been chosen before. */
  readonly used: boolean;
}

export interface DialogChoice {
  readonly kind: 'choice';
  /** Its path. An inline dialog has none. */
  readonly dialog?: string;
  readonly options: readonly OfferedOption[];
}

/** One arm's condition, as it was tested. */
export interface Check {
  /** The arm's. */
  readonly key: string;
  readonly words: string;
  readonly holds: boolean;
  readonly values: readonly { readonly name: string; readonly value: string }[];
  /** The person playing said so, now or earlier. */
  readonly answered?: boolean;
}

export interface Said {
  readonly kind: 'said';
  readonly utterance: Utterance;
  /** The line's id and its pool's address. Popochiu's stock answers have neither. */
  readonly line?: string;
  readonly pool?: string;
}

export type Happening =
  | Said
  /** Pools were asked. What they said follows. */
  | { readonly kind: 'pool'; readonly click: Click; readonly asked: readonly Asked[] }
  /** `depth` is 0 in the function that the game calls, and grows with each call from there. */
  | {
      readonly kind: 'branch';
      readonly key: string;
      readonly depth: number;
      /** The key of the arm taken. */
      readonly taken?: string;
      readonly checks: readonly Check[];
    }
  /** What a script did, and what it would have done that the stage cannot. */
  | {
      readonly kind: 'effect' | 'passed';
      readonly key: string;
      readonly depth: number;
      readonly words: string;
    }
  | { readonly kind: 'entered'; readonly room: string }
  | DialogChoice
  | { readonly kind: 'warning'; readonly message: string };

/** What came of one step. */
export interface Turn {
  readonly happenings: readonly Happening[];
  /** What had to happen first: the game's start, leaving a dialog, the way to the object's room. */
  readonly before: readonly Happening[];
  readonly waiting?: Question | DialogChoice;
}

export const saidIn = (happenings: readonly Happening[]): Said[] =>
  happenings.filter((happening) => happening.kind === 'said');
