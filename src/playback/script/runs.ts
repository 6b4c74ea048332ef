import { isScriptAddress } from '../address';
import { isWaitingRival, type Line, type Pool } from '../pool';

export type Pools = Iterable<readonly [string, Pool]>;

/** One line where it stands in a script, or a pool that has taken the place of some. */
export type RunPart =
  | { readonly kind: 'line'; readonly address: string; readonly line: Line }
  | { readonly kind: 'pool'; readonly address: string };

interface Placed {
  readonly address: string;
  readonly line: Line;
  readonly index: number;
}

interface LineIndex {
  readonly placed: Map<string, Placed>;
  /** The lines that the writer added, by the id that they stand beside. */
  readonly beside: Map<string, Placed[]>;
  /** The address of the pool that replaces an id. */
  readonly replacedBy: Map<string, string>;
}

const indexes = new WeakMap<Pools, LineIndex>();

function indexOf(pools: Pools): LineIndex {
  let found = indexes.get(pools);
  if (found) return found;
  found = { placed: new Map(), beside: new Map(), replacedBy: new Map() };
  for (const [address, pool] of pools) {
    for (const id of pool.replaces ?? []) found.replacedBy.set(id, address);
    if (!isScriptAddress(address)) continue;
    for (const [index, line] of pool.lines.entries()) {
      const placed = { address, line, index };
      found.placed.set(line.id, placed);
      const beside = line.game?.beside;
      if (beside !== undefined && !isWaitingRival(pool, line))
        found.beside.set(beside, [...(found.beside.get(beside) ?? []), placed]);
    }
  }
  indexes.set(pools, found);
  return found;
}

/** A line of the game and those added beside it, or beside those. */
function groupOf(id: string, { placed, beside }: LineIndex): Placed[] {
  const ids = new Set([id]);
  for (const each of ids) for (const added of beside.get(each) ?? []) ids.add(added.line.id);
  return [...ids].flatMap((each) => placed.get(each) ?? []);
}

/**
 * A run of the game's lines as the writer now has it: with lines deleted, added, moved or replaced by a
 * pool. `pools` is never changed in place, as what is found in it is kept.
 */
export function runOf(pools: Pools, ids: readonly string[]): RunPart[] {
  const index = indexOf(pools);
  const groups = ids.map((id) => groupOf(id, index));
  const rank = new Map(groups.flat().map(({ address }) => [address, 0]));
  for (const [place, address] of [...rank.keys()].entries()) rank.set(address, place);
  const order = (one: Placed, other: Placed): number =>
    (rank.get(one.address) ?? 0) - (rank.get(other.address) ?? 0) || one.index - other.index;
  const parts: (Placed | string)[] = [...new Set(groups.flat())].sort(order);
  for (const [place, id] of ids.entries()) {
    const address = index.replacedBy.get(id);
    if (address === undefined || parts.includes(address)) continue;
    // It has left the script's pool, so it goes before what was added beside it, or else what followed it.
    const next = groups.slice(place).find((group) => group.length > 0);
    const at = next ? Math.min(...next.map((placed) => parts.indexOf(placed))) : parts.length;
    parts.splice(at, 0, address);
  }
  return parts.map((part) =>
    typeof part === 'string'
      ? { kind: 'pool', address: part }
      : { kind: 'line', address: part.address, line: part.line },
  );
}

/** One line of a script as the writer now has it. Undefined when it was deleted. */
export function partOf(pools: Pools, id: string): RunPart | undefined {
  const { placed, replacedBy } = indexOf(pools);
  const [found, address] = [placed.get(id), replacedBy.get(id)];
  if (address !== undefined) return { kind: 'pool', address };
  return found && { kind: 'line', address: found.address, line: found.line };
}
