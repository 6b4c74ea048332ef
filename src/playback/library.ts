import type { Cast } from '../markup/cast';
import type { Value } from '../markup/tree';
import type { Pool, Translation } from './pool';

/** All that playback needs to know of a project. */
export interface Library {
  readonly cast: Cast;
  /** The locale that the lines are written in. Absent means English. */
  readonly language?: string;
  readonly pools: { get(address: string): Pool | undefined };
  /** Starting values. */
  readonly variables: { get(name: string): Value | undefined };
  readonly objects: {
    get(
      path: string,
    ): { readonly title?: string; readonly translations?: readonly Translation[] } | undefined;
  };
}

/** One speech bubble. With seconds and no text, it is a silent pause. */
export interface Utterance {
  readonly speaker: string;
  readonly emotion: string;
  readonly seconds: number | null;
  readonly text: string;
}
