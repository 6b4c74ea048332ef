import { hashText } from '../playback/hash';
import { deepEqual } from '../project/deepEqual';
import { emptyProject, type Project } from '../project/project';
import { type Settings, settingsOf, TABLE_NAMES, type TableName } from '../project/settings';
import type { Table } from '../project/table';
import { type Batch, batchIn, changedBatches, replacing } from './batches';

/*
 * A project is kept as records: one for its settings, and one for each entry of each table, with a
 * key such as `pools/items/Key:click`. Recordings are kept in batches, with a key such as `recordings/17`.
 */

export const SETTINGS = 'settings';
const BATCHED = 'recordings';

/** A record's key and its new value. With no value, the record is removed. */
export type Change = readonly [key: string, value?: unknown];
export type Patch = readonly Change[];

/** The project that has no records. */
export const BLANK = emptyProject('');

function splitKey(key: string): [table: TableName | undefined, name: string] {
  const slash = key.indexOf('/');
  const prefix = key.slice(0, slash);
  return [TABLE_NAMES.find((table) => table === prefix), key.slice(slash + 1)];
}

const valueIn = (project: Project, table: TableName, name: string): unknown =>
  table === BATCHED ? batchIn(project[table], name) : project[table].get(name);

export function recordValue(project: Project, key: string): unknown {
  if (key === SETTINGS) return settingsOf(project);
  const [table, name] = splitKey(key);
  return table && valueIn(project, table, name);
}

export function diffProjects(before: Project, after: Project): Change[] {
  const patch: Change[] = [];
  if (before === BLANK || !deepEqual(settingsOf(before), settingsOf(after)))
    patch.push([SETTINGS, settingsOf(after)]);
  for (const table of TABLE_NAMES) {
    const [old, now]: [Table<unknown>, Table<unknown>] = [before[table], after[table]];
    for (const name of table === BATCHED ? changedBatches(old, now) : now.changedKeys(old)) {
      const value = valueIn(after, table, name);
      if (value === undefined) patch.push([`${table}/${name}`]);
      else if (!deepEqual(valueIn(before, table, name), value)) patch.push([`${table}/${name}`, value]);
    }
  }
  return patch;
}

export function applyPatch(project: Project, patch: Patch): Project {
  if (patch.length === 0) return project;
  let settings = settingsOf(project);
  const changes = new Map(TABLE_NAMES.map((table) => [table, [] as (readonly [string, unknown])[]]));
  for (const [key, value] of patch) {
    const [table, name] = splitKey(key);
    if (key === SETTINGS) settings = value as Settings;
    else if (table === BATCHED)
      changes.get(table)?.push(...replacing(project[table], name, value as Batch<unknown> | undefined));
    else if (table) changes.get(table)?.push([name, value]);
  }
  const tables = [...changes].map(([table, each]) => [
    table,
    (project[table] as Table<unknown>).withAll(each),
  ]);
  return { ...settings, ...Object.fromEntries(tables) };
}

const CHECKSUM_LENGTH = 7;

const checksum = (json: string): string => hashText(json).toString(36).padStart(CHECKSUM_LENGTH, '0');

/** A checksum, then JSON. A record carries its key, so that one request reads a whole project. */
export function encodeRecord(change: Change): string {
  const json = JSON.stringify(change);
  return checksum(json) + json;
}

/** Undefined when the record is damaged. */
export function decodeRecord(stored: unknown): Change | undefined {
  if (typeof stored !== 'string') return undefined;
  const json = stored.slice(CHECKSUM_LENGTH);
  return json !== '' && stored.startsWith(checksum(json)) ? (JSON.parse(json) as Change) : undefined;
}
