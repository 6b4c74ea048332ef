import type { Part, Response } from '../../markup/tree';
import type { Frames } from './frames';
import type { PhraseGraph } from './phraseGraph';
import type { Report } from './problem';
import type { Vocabulary } from './vocabulary';

export interface Context {
  readonly vocabulary: Vocabulary;
  readonly phrases: PhraseGraph;
  /** Without them every line gets the full check, which finds the same. */
  readonly frames?: Frames;
}

/** One response, or one translation of it, under check. */
export interface Subject extends Context {
  readonly response: Response;
  /** All of them, outer before inner. */
  readonly parts: readonly Part[];
  /** The name of the phrase that it is a line of. */
  readonly phrase: string | undefined;
  readonly report: Report;
}
