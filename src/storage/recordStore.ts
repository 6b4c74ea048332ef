import { withImpliedObjects } from '../project/complete';
import type { Project } from '../project/project';
import { soundEntry } from './catalogue';
import { type Database, database, type ProjectEntry, recordsOf } from './database';
import {
  applyPatch,
  BLANK,
  type Change,
  decodeRecord,
  encodeRecord,
  type Patch,
  recordValue,
} from './records';

/** A project as the database held it at one revision. */
export interface Stored {
  readonly entry: ProjectEntry;
  readonly project: Project;
  /** The keys of the records that could not be read. */
  readonly damaged: readonly string[];
}

const REMEMBERED_REVISIONS = 200;
const MAX_REMEMBERED_KEYS = 1000;
/** What one task writes, in characters, so that a large save never holds up typing. */
const SLICE = 60_000;
const COST_OF_A_REQUEST = 300;

// A save counts only once it is on the disk itself.
const begin = (open: Database) =>
  open.transaction(['projects', 'records', 'changes'], 'readwrite', { durability: 'strict' });

/** One project's records, within one transaction. Other tabs wait until it ends. */
export class RecordStore {
  private constructor(
    private readonly id: string,
    private readonly transaction: ReturnType<typeof begin>,
  ) {}

  /** Resolves once all that `work` wrote is stored. When it rejects, none of it is. */
  static async use<Result>(id: string, work: (store: RecordStore) => Promise<Result>): Promise<Result> {
    const transaction = begin(await database());
    const ended = transaction.done.catch(() => {});
    try {
      const result = await work(new RecordStore(id, transaction));
      await transaction.done;
      return result;
    } catch (error) {
      try {
        transaction.abort();
      } catch {
        // It had ended already.
      }
      await ended;
      throw transaction.error ?? error;
    }
  }

  /** Reads only what changed since `known`, where it can. Undefined when the project is not there. */
  async read(known?: Stored): Promise<Stored | undefined> {
    const found: unknown = await this.transaction.objectStore('projects').get(this.id);
    if (found === undefined) return undefined;
    const entry = soundEntry(this.id, found);
    const keys = known?.entry.epoch === entry.epoch && (await this.keysWritten(known.entry, entry));
    if (!known || !keys) return this.readAll(entry, known?.project);
    const records = this.transaction.objectStore('records');
    const stored = await Promise.all(keys.map((key) => records.get(`${this.id}/${key}`)));
    const patch = keys.map((key, index) =>
      stored[index] === undefined ? ([key] as const) : decodeRecord(stored[index]),
    );
    return { entry, project: applyPatch(known.project, patch.filter(isRead)), damaged: [] };
  }

  async write(entry: ProjectEntry, patch: Patch): Promise<void> {
    const records = this.transaction.objectStore('records');
    const changes = this.transaction.objectStore('changes');
    let requests: Promise<unknown>[] = [];
    let written = 0;
    for (const change of patch) {
      const key = `${this.id}/${change[0]}`;
      const record = change[1] === undefined ? '' : encodeRecord(change);
      requests.push(record ? records.put(record, key) : records.delete(key));
      written += record.length + COST_OF_A_REQUEST;
      if (written < SLICE) continue;
      await Promise.all(requests);
      [requests, written] = [[], 0];
    }
    const revision: [string, number] = [this.id, entry.revision];
    const keys = patch.map(([key]) => key);
    await Promise.all([
      ...requests,
      keys.length <= MAX_REMEMBERED_KEYS ? changes.put(keys, revision) : changes.delete(revision),
      changes.delete([this.id, entry.revision - REMEMBERED_REVISIONS]),
      this.transaction.objectStore('projects').put(entry, this.id),
    ]);
  }

  private async keysWritten(since: ProjectEntry, until: ProjectEntry): Promise<string[] | undefined> {
    const count = until.revision - since.revision;
    if (count <= 0) return count === 0 ? [] : undefined;
    const range = IDBKeyRange.bound([this.id, since.revision + 1], [this.id, until.revision]);
    const lists = await this.transaction.objectStore('changes').getAll(range);
    return lists.length === count && lists.every(Array.isArray) ? [...new Set(lists.flat())] : undefined;
  }

  private async readAll(entry: ProjectEntry, known: Project | undefined): Promise<Stored> {
    const records = this.transaction.objectStore('records');
    const read = (await records.getAll(recordsOf(this.id))).map(decodeRecord);
    const project = applyPatch({ ...BLANK, name: entry.name }, read.filter(isRead));
    if (read.every(isRead)) return { entry, project, damaged: [] };
    const keys = await records.getAllKeys(recordsOf(this.id));
    const damaged = keys.filter((_, index) => !read[index]).map((key) => key.slice(this.id.length + 1));
    const remembered = known ? damaged.map((key): Change => [key, recordValue(known, key)]) : [];
    return { entry, project: withImpliedObjects(applyPatch(project, remembered)), damaged };
  }
}

const isRead = (change: Change | undefined): change is Change => change !== undefined;
