import type { Work } from '../work';
import { Budget } from './budget';
import type { Shares } from './shares';
import type { Trial } from './trial';

/** The click at which something first happens, over the simulated players to whom it did. */
export interface Wait {
  readonly mean: number;
  readonly least: number;
  readonly most: number;
  /** The part of the players to whom it happened, from 0 to 1. */
  readonly part: number;
}

/** A wait is undefined when no player saw it end. */
export interface Waits {
  readonly players: number;
  /** A player gives up after this many clicks. */
  readonly patience: number;
  /** The clicks were so costly that only a few players were simulated. */
  readonly isCutShort: boolean;
  /** A line is heard again, perhaps in other words. */
  readonly repeat?: Wait;
  readonly sameWords?: Wait;
  /** Every line that can be reached has been heard. */
  readonly everything?: Wait;
}

const MAX_PLAYERS = 2000;
const FEWEST_PLAYERS = 3;
const ENOUGH_PLAYERS = 100;
const EFFORT = 400_000;
const BUDGET = 1_000_000;

type Ends = Partial<Record<'repeat' | 'sameWords' | 'everything', number>>;

export function* waitsOf(trial: Trial, { lines }: Shares): Work<Waits, undefined> {
  const reachable = lines.filter(({ reached }) => reached).length;
  const endless = lines.some(({ share }) => share > 0);
  let patience = endless
    ? Math.max(500, Math.min(reachable * 20, 20_000), reachable + 1)
    : reachable * 2 + 20;
  const bodies = new Map(lines.map(({ line }) => [line.id, line.body]));
  const runs: Ends[] = [];
  let clicksLeft = trial.clicksFor(EFFORT);
  const budget = new Budget(BUDGET);
  while (runs.length < MAX_PLAYERS && !budget.isSpent && (clicksLeft > 0 || runs.length < FEWEST_PLAYERS)) {
    const player = trial.newPlayer(runs.length + 1);
    player.onEffort = budget.spend;
    const [ids, texts, words] = [new Set<string>(), new Set<string | undefined>(), new Set<string>()];
    const ends: Ends = {};
    let click = 0;
    const isDone = (): boolean => click >= patience || !!(ends.repeat && ends.sameWords && ends.everything);
    while (!isDone() && !budget.isSpent) {
      click++;
      const { lineId, said } = player.click(trial.address);
      clicksLeft--;
      yield;
      if (lineId === null) continue;
      if (isRepeat(texts, bodies.get(lineId))) ends.repeat ??= click;
      if (isRepeat(words, said.map(({ text }) => text).join('\n'))) ends.sameWords ??= click;
      ids.add(lineId);
      if (ids.size >= reachable) ends.everything ??= click;
    }
    // A player who was stopped counts only for want of any other.
    if (!isDone() && runs.length > 0) break;
    if (!isDone()) patience = click;
    runs.push(ends);
  }
  return {
    players: runs.length,
    patience,
    isCutShort: budget.isSpent && runs.length < ENOUGH_PLAYERS,
    repeat: summarise(runs, 'repeat'),
    sameWords: summarise(runs, 'sameWords'),
    everything: summarise(runs, 'everything'),
  };
}

/** Whether the item has come before. It is remembered for the next time. */
function isRepeat<Item>(known: Set<Item>, item: Item): boolean {
  const wasKnown = known.has(item);
  known.add(item);
  return wasKnown;
}

function summarise(runs: readonly Ends[], event: keyof Ends): Wait | undefined {
  const clicks = runs.flatMap((ends) => ends[event] ?? []);
  if (clicks.length === 0) return undefined;
  return {
    mean: clicks.reduce((sum, click) => sum + click, 0) / clicks.length,
    least: Math.min(...clicks),
    most: Math.max(...clicks),
    part: clicks.length / runs.length,
  };
}
