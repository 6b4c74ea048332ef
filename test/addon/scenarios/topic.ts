import { expect } from 'vitest';

/** Two rooms of a game, the first of which it starts in, and a character who is not the player. */
export interface Setting {
  readonly room: string;
  readonly nextRoom: string;
  readonly other: string;
  readonly hasOwnTiming?: boolean;
}

/** A line on the screen, or a note. Its times are in seconds from when it appeared. */
export interface Seen {
  readonly what: string;
  readonly seconds?: number;
  readonly typed?: number;
  /** The length of its recording, how much of that was played, and on which bus. */
  readonly sound?: number;
  readonly heard?: number;
  readonly bus?: string;
}

/** The scenarios of `test/fixtures/addon/scenarios/NAME.gd`, with what they need and what they must show. */
export interface Topic {
  readonly name: string;
  pools(setting: Setting): object;
  /** The start of each recorded bubble, and its seconds. */
  readonly sounds?: readonly (readonly [string, number])[];
  check(results: {
    setting: Setting;
    other: string;
    seen(scenario: string): Seen[];
    shown(scenario: string): string[];
  }): void;
}

/** Within a few frames. */
export const near = (seconds) =>
  expect.toSatisfy((value) => Math.abs(value - seconds) < 0.15, `near ${seconds}`);
