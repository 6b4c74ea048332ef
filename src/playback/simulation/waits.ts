import type { Work } from '../work';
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
  /** A line is heard again, perhaps in other words. */
  readonly repeat?: Wait;
  readonly sameWords?: Wait;
  /** Every line that can be reached has been heard. */
  readonly everything?: Wait;
}

const MOST_PLAYERS = 2000;
const FEWEST_PLAYERS = 3;
const EFFORT = 400_000;

type Ends = Partial<Record<'repeat' | 'sameWords' | 'everything', number>>;

export function* waitsOf(trial: Trial, { lines }: Shares): Work<Waits, undefined> {
  const reachable = lines.filter(({ reached }) => reached).length;
  const endless = lines.some(({ share }) => share > 0);
  const patience = endless
    ? Math.max(500, Math.min(reachable * 20, 20_000), reachable + 1)
    : reachable * 2 + 20;
  const bodies = new Map(lines.map(({ line }) => [line.id, line.body]));
  const runs: Ends[] = [];
  let clicksLeft = trial.clicksFor(EFFORT);
  while (runs.length < MOST_PLAYERS && (clicksLeft > 0 || runs.length < FEWEST_PLAYERS)) {
    const player = trial.newPlayer(runs.length + 1);
    const [ids, texts, words] = [new Set<string>(), new Set<string | undefined>(), new Set<string>()];
    const ends: Ends = {};
    for (let click = 1; click <= patience && !(ends.repeat && ends.sameWords && ends.everything); click++) {
      const { lineId, said } = player.click(trial.address);
      clicksLeft--;
      yield;
      if (lineId === null) continue;
      if (isKnown(texts, bodies.get(lineId))) ends.repeat ??= click;
      if (isKnown(words, said.map(({ text }) => text).join('\n'))) ends.sameWords ??= click;
      if (ids.add(lineId).size >= reachable) ends.everything ??= click;
    }
    runs.push(ends);
  }
  return {
    players: runs.length,
    patience,
    repeat: summarise(runs, 'repeat'),
    sameWords: summarise(runs, 'sameWords'),
    everything: summarise(runs, 'everything'),
  };
}

/** Adds it too. */
function isKnown<Item>(known: Set<Item>, item: Item): boolean {
  return known.size === known.add(item).size;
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
