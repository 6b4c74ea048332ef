import type { Routine } from '../tree';
import type { Datum, Instance } from './values';

/** One call of one function. */
export interface Frame {
  readonly self: Instance;
  /** The `life` that its object had when it was called. */
  readonly life: number;
  /** The key of the script that holds the code. */
  readonly script: string;
  readonly routine: Routine;
  readonly locals: Map<string, Datum>;
  readonly depth: number;
  /** The key of the statement that is running. */
  key: string;
  /** While a condition is tested: the values that it has read, by their names in words. */
  reads?: Map<string, Datum>;
  /** While it plays from a line: the key of that line's statement, until it is reached. */
  seeking?: { readonly key: string; readonly line: string };
}

export function frameOf(self: Instance, script: string, routine: Routine, key: string, depth: number): Frame {
  return { self, life: self.life, script, routine, key, depth, locals: new Map() };
}
