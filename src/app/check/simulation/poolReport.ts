import { MODES, type Mode } from '../../../markup/modes';
import type { Click, Session } from '../../../playback/session';
import { Budget } from '../../../playback/simulation/budget';
import { type Shares, sharesOf } from '../../../playback/simulation/shares';
import { Trial } from '../../../playback/simulation/trial';
import { type Waits, waitsOf } from '../../../playback/simulation/waits';
import { countVariants } from '../../../playback/variants';
import { countWays } from '../../../playback/variantWays';
import type { Work } from '../../../playback/work';
import type { Pool } from '../../../project/project';

export const STRIP_LENGTH = 30;
const SENTENCES_BUDGET = 1_000_000;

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
  /** Some part stopped early, as it does when phrases multiply. */
  readonly isCutShort: boolean;
}

export function* reportOn(address: string, pool: Pool, stage: Session): Work<PoolReport, undefined> {
  const trial = new Trial(address, pool, stage);
  const next = yield* trial.nextPicks(STRIP_LENGTH);
  const byMode = [];
  for (const mode of MODES) byMode.push({ mode, picks: yield* trial.inMode(mode).firstPicks(STRIP_LENGTH) });
  const shares = yield* sharesOf(trial);
  const sentences: Sentences[] = [];
  const budget = new Budget(SENTENCES_BUDGET);
  const source = { library: trial.library, locale: '', known: new Map() };
  for (const { line } of shares.lines) {
    const parts = line.response.bubbles.flatMap((bubble) => bubble.parts);
    if (!line.body.includes('{')) sentences.push({ count: 1, exact: true });
    else if (budget.isSpent) sentences.push({ count: countWays(parts, source), exact: false });
    else sentences.push(countVariants(line.response, trial.library, { onEffort: budget.spend }));
    yield;
  }
  const waits = yield* waitsOf(trial, shares);
  const isCutShort = next.length < STRIP_LENGTH || shares.isCutShort || waits.isCutShort;
  return { address, mode: pool.mode, next, byMode, shares, sentences, waits, isCutShort };
}
