import { isByChance, type Mode } from '../markup/modes';
import type { Memory } from './memory';

/** A response of a pool, or an option of a form. */
export interface Candidate {
  readonly id: string;
  /** Equal bodies count as the same text. */
  readonly body: string;
  readonly weight: number;
}

/** Draws once, unless there is nothing to draw. A weight of 0 is never drawn. */
export function drawByWeight<Item extends { readonly weight: number; readonly body?: string }>(
  items: readonly Item[],
  memory: Memory,
  barredBody?: string,
): Item | undefined {
  const weightOf = ({ weight, body }: Item): number =>
    barredBody !== undefined && body === barredBody ? 0 : weight;
  let total = 0;
  for (const item of items) total += weightOf(item);
  if (total <= 0) return undefined;
  const target = memory.draw() * total;
  let sum = 0;
  for (const item of items) {
    sum += weightOf(item);
    if (target < sum) return item;
  }
  return undefined;
}

/** Picks one of `open`, the members of `all` that may be picked now, and records it. */
export function choose<Item extends Candidate>(
  mode: Mode,
  all: readonly Item[],
  open: readonly Item[],
  memory: Memory,
  chance = memory,
): Item | undefined {
  const picked = isByChance(mode)
    ? chooseByChance(mode, all, open, memory, chance)
    : chooseInOrder(mode, all, open, memory);
  if (!picked) return undefined;
  if (mode === 'shuffle' || mode === 'loop') memory.round.add(picked.id);
  remember(picked, memory);
  return picked;
}

export function remember({ id }: Candidate, memory: Memory): void {
  memory.last = id;
  memory.said.add(id);
}

function chooseByChance<Item extends Candidate>(
  mode: Mode,
  all: readonly Item[],
  open: readonly Item[],
  memory: Memory,
  chance: Memory,
): Item | undefined {
  let left = open;
  if (mode === 'shuffle') {
    const unheard = open.filter((item) => item.weight > 0 && !memory.round.has(item.id));
    if (unheard.length > 0) left = unheard;
    else if (open.some((item) => item.weight > 0)) memory.round.clear();
  }
  const lastBody = all.find((item) => item.id === memory.last)?.body;
  return drawByWeight(left, chance, lastBody) ?? drawByWeight(left, chance);
}

function chooseInOrder<Item extends Candidate>(
  mode: Mode,
  all: readonly Item[],
  open: readonly Item[],
  memory: Memory,
): Item | undefined {
  if (mode !== 'loop') {
    return open.find((item) => !memory.said.has(item.id)) ?? (mode === 'next' ? open.at(-1) : undefined);
  }
  if (open.length === 0) return undefined;
  const place = placeInLoop(all, memory);
  const below = firstBelow(place, all, open);
  if (!below) memory.round.clear();
  else memory.round.delete(below.id);
  return below ?? open[0];
}

/** `open` is in the order of `all`, so one pass over both finds it. */
function firstBelow<Item>(place: number, all: readonly Item[], open: readonly Item[]): Item | undefined {
  let passed = 0;
  for (let index = 0; index <= place; index++) if (all[index] === open[passed]) passed++;
  return open[passed];
}

/** The place of the latest pick of this lap that still exists, since a patch may have removed it. */
function placeInLoop(all: readonly Candidate[], memory: Memory): number {
  const lap = [...memory.round];
  for (let id = lap.pop(); id !== undefined; id = lap.pop()) {
    const place = all.findIndex((item) => item.id === id);
    if (place >= 0) return place;
  }
  return -1;
}
