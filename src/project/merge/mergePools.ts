import { deepEqual } from '../deepEqual';
import type { Line, Pool } from '../project';
import type { Table } from '../table';
import { type Decisions, mapVersions, plainSide, type Versions } from './decisions';
import { mergeFields } from './mergeFields';
import { type MergedLine, mergeLine, type PlacedLine } from './mergeLines';
import { mergeOrder } from './mergeLists';

type Pools = Table<Pool>;

/** The keys whose values are not the same in all three tables, sorted. */
export function touchedKeys<Value>({ base, ours, theirs }: Versions<Table<Value>>): string[] {
  const changes = (table: Table<Value>): string[] =>
    table.changedKeys(base).filter((key) => !deepEqual(table.get(key), base.get(key)));
  return [...new Set([...changes(ours), ...changes(theirs)])].sort();
}

function placedLines(pools: Pools, addresses: readonly string[]): Map<string, PlacedLine> {
  const placed = new Map<string, PlacedLine>();
  for (const address of addresses) {
    for (const line of pools.get(address)?.lines ?? []) placed.set(line.id, { address, line });
  }
  return placed;
}

const listed = (pool: Pool | undefined): string | undefined => pool?.lines.map(({ text }) => text).join('\n');

/** A pool that one side deleted and the other wrote in is one question, and the loser's change is undone. */
function settleDeletions(
  tables: Versions<Pools>,
  addresses: string[],
  decisions: Decisions,
): Versions<Pools> {
  const placed = mapVersions(tables, (pools) => placedLines(pools, addresses));
  const undone = { ours: new Map<string, Pool>(), theirs: new Map<string, Pool>() };
  for (const address of addresses) {
    const pools = mapVersions(tables, (each) => each.get(address));
    const { base, ours, theirs } = pools;
    if (!base || (ours && theirs) || plainSide(pools)) continue;
    const deleter = placed[ours ? 'theirs' : 'ours'];
    if (base.lines.length > 0 && base.lines.every(({ id }) => deleter.has(id))) continue;
    const question = { key: `pool\n${address}`, place: address, subject: 'pool' };
    const loser = decisions.ask(question, listed(ours), listed(theirs)) === 'ours' ? 'theirs' : 'ours';
    const isStillHere = ({ id }: Line): boolean => (placed[loser].get(id)?.address ?? address) === address;
    undone[loser].set(address, { ...base, lines: base.lines.filter(isStillHere) });
  }
  return { ...tables, ours: tables.ours.withAll(undone.ours), theirs: tables.theirs.withAll(undone.theirs) };
}

function orderedLines(
  address: string,
  pools: Versions<Pool | undefined>,
  merged: ReadonlyMap<string, MergedLine | undefined>,
  decisions: Decisions,
): Line[] {
  const question = { key: `order\n${address}`, place: address, subject: 'order of the lines' };
  const order = mergeOrder(
    mapVersions(pools, (pool) => pool?.lines.map(({ id }) => id) ?? []),
    () => decisions.ask(question, listed(pools.ours), listed(pools.theirs)) === 'ours',
  );
  return order.flatMap((id) => {
    const found = merged.get(id);
    if (found?.address !== address) return [];
    return found.twin && !merged.get(found.twin.id) ? [found.line, found.twin] : [found.line];
  });
}

/** Gives our pools with the merge applied. A pool that it leaves as it was stays the same object. */
export function mergePools(versions: Versions<Pools>, decisions: Decisions): Pools {
  const addresses = touchedKeys(versions);
  const tables = settleDeletions(versions, addresses, decisions);
  const placed = mapVersions(tables, (pools) => placedLines(pools, addresses));
  const merged = new Map<string, MergedLine | undefined>();
  for (const id of new Set([...placed.ours.keys(), ...placed.theirs.keys()])) {
    const lines = mapVersions(placed, (each) => each.get(id));
    merged.set(id, mergeLine(id, lines, decisions));
  }

  const changes = new Map<string, Pool | undefined>();
  for (const address of addresses) {
    const pools = mapVersions(tables, (each) => each.get(address));
    const { base, ours, theirs } = pools;
    const lines = orderedLines(address, pools, merged, decisions);
    const onlySide = ours && theirs ? undefined : (ours ?? theirs);
    const isNewAndEmpty = !base && onlySide?.lines.length === 0;
    if (lines.length === 0 && !(ours && theirs) && !isNewAndEmpty) {
      changes.set(address, undefined);
      continue;
    }
    const settings = mapVersions(pools, (pool) => pool && { ...pool, lines: undefined });
    const pool = { ...(onlySide ?? mergeFields(address, settings, decisions)), lines };
    if (!deepEqual(pool, versions.ours.get(address))) changes.set(address, pool);
  }
  return versions.ours.withAll(changes);
}
