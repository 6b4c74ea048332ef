import { hashText } from '../playback/hash';
import type { Table } from '../project/table';

/*
 * A table of very many small entries is stored in batches, since a browser takes far longer over a record
 * than over its content. An entry's name decides its batch.
 */

const BATCHES = 128;

export type Batch<Value> = readonly (readonly [name: string, value: Value])[];

const batchOf = (name: string): string => String(hashText(name) % BATCHES);

const known = new WeakMap<readonly string[], ReadonlyMap<string, readonly string[]>>();

function namesIn(table: Table<unknown>, batch: string): readonly string[] {
  const all = table.keys();
  let names = known.get(all);
  if (!names) {
    const sorted = new Map<string, string[]>();
    for (const name of all) sorted.get(batchOf(name))?.push(name) ?? sorted.set(batchOf(name), [name]);
    names = sorted;
    known.set(all, names);
  }
  return names.get(batch) ?? [];
}

/** Undefined when it is empty. */
export function batchIn<Value>(table: Table<Value>, batch: string): Batch<Value> | undefined {
  const names = namesIn(table, batch);
  return names.length > 0 ? names.map((name) => [name, table.get(name) as Value]) : undefined;
}

export const changedBatches = (before: Table<unknown>, after: Table<unknown>): Set<string> =>
  new Set([...after.changedKeys(before)].map(batchOf));

/** The changes to the table's entries that put `entries` in place of a batch. */
export function replacing(
  table: Table<unknown>,
  batch: string,
  entries: Batch<unknown> = [],
): readonly (readonly [string, unknown])[] {
  if (table.size === 0) return entries;
  const kept = new Set(entries.map(([name]) => name));
  const gone = namesIn(table, batch).filter((name) => !kept.has(name));
  return [...gone.map((name) => [name, undefined] as const), ...entries];
}
