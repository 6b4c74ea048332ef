import { MODES, type Mode } from '../../../markup/modes';
import type { Click, Session } from '../../../playback/session';
import { type Shares, sharesOf } from '../../../playback/simulation/shares';
import { Trial } from '../../../playback/simulation/trial';
import { type Waits, waitsOf } from '../../../playback/simulation/waits';
import { countVariants } from '../../../playback/variants';
import type { Work } from '../../../playback/work';
import type { Pool } from '../../../project/project';

export const STRIP_LENGTH = 30;

export interface Sentences {
  readonly count: number;
  readonly exact: boolean;
}

export interface PoolReport {
  readonly address: string;
  readonly mode: Mode;
  readonly next: readonly Click[];
  readonly byMode: readonly { readonly mode: Mode; readonly picks: readonly Click[] }[];
  readonly shares: Shares;
  /** For each line of `shares`. */
  readonly sentences: readonly Sentences[];
  readonly waits: Waits;
}

export function* reportOn(address: string, pool: Pool, stage: Session): Work<PoolReport, undefined> {
  const trial = new Trial(address, pool, stage);
  const next = yield* trial.nextPicks(STRIP_LENGTH);
  const byMode = [];
  for (const mode of MODES) byMode.push({ mode, picks: yield* trial.inMode(mode).firstPicks(STRIP_LENGTH) });
  const shares = yield* sharesOf(trial);
  const sentences: Sentences[] = [];
  for (const { line } of shares.lines) {
    sentences.push(
      line.body.includes('{') ? countVariants(line.response, trial.library) : { count: 1, exact: true },
    );
    yield;
  }
  return { address, mode: pool.mode, next, byMode, shares, sentences, waits: yield* waitsOf(trial, shares) };
}
