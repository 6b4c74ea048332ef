import type { Call, Syntax } from '../syntax';
import type { FormatStyle, Shape } from './shape';

/** A place where the game shows a text to the player. */
export interface Outlet {
  readonly kind: 'outlet';
  readonly role: 'say' | 'systemText' | 'queue' | 'markup' | 'option' | 'description' | 'label';
  readonly call?: Call;
  /** The function that it stands in. */
  readonly definition?: Syntax;
}

/** A variable, or a function's parameter or result. `receiver` is `''` for the script's own. */
export type Store =
  | { readonly kind: 'local'; readonly name: string }
  | { readonly kind: 'member'; readonly receiver: string; readonly name: string; readonly part: Part };

/** A parameter goes by its place. */
export type Part = 'value' | 'result' | number;

/** `key` is a use as an id, a path or a key, and `log` is one that no player sees. */
export type Target = Outlet | Store | { readonly kind: 'key' | 'log' | 'unknown' };

/** Where a value goes, and what happens to it on the way. */
export interface Route {
  readonly to: Target;
  /** Only this entry of it goes there. */
  readonly entry?: string;
  /** It goes there inside a dictionary, under these keys, the innermost last. */
  readonly under?: readonly string[];
  /** It fills a gap in another text. */
  readonly isPart?: boolean;
  readonly format?: FormatStyle;
  /** The statement, or the element of a queue, that does nothing but hand it over. */
  readonly speech?: Handing;
}

export interface Handing {
  readonly node: Syntax;
  /** The statements of its block, or the elements of its queue. */
  readonly siblings: readonly Syntax[];
  readonly queuedBy?: Syntax;
}

/** A text in a script, which may be a line. */
export interface Candidate {
  readonly shape: Shape;
  readonly route: Route;
  /** The name of the function or the member that holds it. */
  readonly part: string;
  readonly definition?: Syntax;
  readonly isConstant: boolean;
  /** It is one side of an `if` that fills a gap in another text. */
  readonly isChoice: boolean;
}

/** What one script does with texts, whatever the other scripts hold. */
export interface Flows {
  readonly candidates: readonly Candidate[];
  readonly moves: readonly (readonly [from: Store, route: Route])[];
  /** The texts that it compares or looks up, each with the name of what it is compared with. */
  readonly keys: readonly (readonly [text: string, comparedWith: string])[];
}

export const KEY: Route = { to: { kind: 'key' } };
export const LOG: Route = { to: { kind: 'log' } };
export const UNKNOWN: Route = { to: { kind: 'unknown' } };

/** The same way, for a value that is only one of those that may take it. */
export const indirect = (route: Route): Route => (route.speech ? { ...route, speech: undefined } : route);
export const asPart = ({ to, under }: Route): Route => ({ to, under, isPart: true });
export const isStore = (target: Target): target is Store =>
  target.kind === 'local' || target.kind === 'member';
