import { allParts } from '../../markup/walk';
import { phraseAddress } from '../address';
import { type Exclusion, exclusions } from '../pickLine';
import { type PreparedLine, preparePool } from '../prepare';
import type { Work } from '../work';
import { Budget } from './budget';
import type { Trial } from './trial';

export interface LineShare {
  readonly line: PreparedLine;
  /** Its part of all clicks in the long run, from 0 to 1. A line that is heard only at first has none. */
  readonly share: number;
  readonly reached: boolean;
  /** Why it is not reached, when a tag says so. */
  readonly why?: Exclusion;
}

export interface Shares {
  readonly lines: readonly LineShare[];
  /** Worked out, as opposed to counted over simulated clicks. */
  readonly exact: boolean;
  /** The clicks were too costly for even one player to finish. */
  readonly isCutShort: boolean;
}

interface Outcome {
  readonly reached: ReadonlySet<string>;
  readonly shares: ReadonlyMap<string, number>;
  readonly isCutShort?: boolean;
}

const PLAYERS = 20;
const EFFORT_PER_PLAYER = 30_000;
const BUDGET = 1_000_000;

export function* sharesOf(trial: Trial): Work<Shares, undefined> {
  const exact = !changesItsOwnConditions(trial);
  const { reached, shares, isCutShort = false } = exact ? workOut(trial) : yield* count(trial);
  const player = trial.newPlayer();
  const out = exclusions(trial.prepared, player.memory(trial.address), player);
  const lines = trial.prepared.lines.map((line) => ({
    line,
    share: shares.get(line.id) ?? 0,
    reached: reached.has(line.id),
    why: reached.has(line.id) ? undefined : out.get(line),
  }));
  return { lines, exact, isCutShort };
}

/** Whether it has conditions, and it or a phrase in it sets a variable. */
function changesItsOwnConditions({ prepared, library }: Trial): boolean {
  if (!prepared.lines.some((line) => line.conditions.length > 0)) return false;
  const pools = new Set([prepared]);
  for (const { lines } of pools) {
    for (const { assignments, response } of lines) {
      if (assignments.length > 0) return true;
      for (const part of allParts(response)) {
        const phrase = part.kind === 'phrase' && library.pools.get(phraseAddress(part.phrase.name));
        if (phrase) pools.add(preparePool(phrase, undefined));
      }
    }
  }
  return false;
}

function workOut(trial: Trial): Outcome {
  const { prepared } = trial;
  const player = trial.newPlayer();
  const memory = player.memory(trial.address);
  // Spending the lines that are said once can let an `#else` in, so this goes on until nothing is new.
  for (;;) {
    const out = exclusions(prepared, memory, player);
    const open = prepared.lines.filter((line) => !out.has(line));
    if (open.every(({ id }) => memory.said.has(id))) {
      return { reached: memory.said, shares: longRunShares(trial, open) };
    }
    for (const { id } of open) memory.said.add(id);
  }
}

function longRunShares({ prepared }: Trial, open: readonly PreparedLine[]): Map<string, number> {
  const { mode } = prepared.pool;
  const parts =
    mode === 'random'
      ? partsWithRepeatsBarred(open)
      : open.map((_, index) => (mode !== 'next' || index === open.length - 1 ? 1 : 0));
  const total = parts.reduce((sum, part) => sum + part, 0);
  return new Map(open.map(({ id }, index) => [id, (parts[index] ?? 0) / total]));
}

/** A line can only follow a different text, so its part is its weight times the weight of those texts. */
function partsWithRepeatsBarred(open: readonly PreparedLine[]): number[] {
  const byText = new Map<string, number>();
  let total = 0;
  for (const { body, weight } of open) {
    byText.set(body, (byText.get(body) ?? 0) + weight);
    total += weight;
  }
  return open.map(({ body, weight }) => weight * (byText.size > 1 ? total - (byText.get(body) ?? 0) : 1));
}

/** The first half of each player's clicks is left out of the shares, since it holds the opening lines. */
function* count(trial: Trial): Work<Outcome, undefined> {
  const half = Math.max(trial.clicksFor(EFFORT_PER_PLAYER / 2), trial.prepared.lines.length * 2);
  const players = Math.max(
    1,
    Math.min(PLAYERS, Math.floor(trial.clicksFor(PLAYERS * EFFORT_PER_PLAYER) / half)),
  );
  const reached = new Set<string>();
  const budget = new Budget(BUDGET);
  const counted: (string | null)[][] = [];
  let isCutShort = false;
  for (let seed = 1; seed <= players && !budget.isSpent; seed++) {
    const player = trial.newPlayer(seed);
    player.onEffort = budget.spend;
    const picks: (string | null)[] = [];
    while (picks.length < half * 2 && !budget.isSpent) {
      const { lineId } = player.click(trial.address);
      picks.push(lineId);
      if (lineId !== null) reached.add(lineId);
      yield;
    }
    const isWhole = picks.length === half * 2;
    if (isWhole || seed === 1) counted.push(picks.slice(Math.floor(picks.length / 2)));
    isCutShort ||= !isWhole && seed === 1;
  }
  const late = counted.flat();
  const shares = new Map<string, number>();
  for (const id of late) if (id !== null) shares.set(id, (shares.get(id) ?? 0) + 1 / late.length);
  return { reached, shares, isCutShort };
}
