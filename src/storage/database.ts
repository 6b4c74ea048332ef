import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

export const DATABASE_NAME = 'linepool';
export const DATABASE_VERSION = 2;

/** `untouched`: nobody has written in it yet. `filed`: a file has all of it. `unfiled`: some of it is only here. */
export type Filing = 'untouched' | 'filed' | 'unfiled';

/** What the list of projects knows of one. */
export interface ProjectEntry {
  readonly id: string;
  readonly name: string;
  /** Goes up with every save. */
  readonly revision: number;
  /** Made anew when the project is written from nothing, after which old revisions mean nothing. */
  readonly epoch: string;
  readonly editedAt: number;
  readonly filing: Filing;
  /** Set while it is in the bin. */
  readonly deletedAt?: number;
}

/** A project file, gzipped. */
export interface Packed {
  readonly digest: string;
  readonly data: Blob;
  readonly lineCount: number;
}

export interface Snapshot extends Packed {
  readonly takenAt: number;
  readonly reason: 'automatic' | 'manual' | 'before restoring' | 'before merging' | 'before deleting';
}

interface Stores extends DBSchema {
  projects: { key: string; value: ProjectEntry };
  /** By the project's id, a slash and the record's key. */
  records: { key: string; value: string };
  /** The keys that each recent revision wrote, for other tabs to catch up by. */
  changes: { key: [id: string, revision: number]; value: string[] };
  snapshots: { key: [id: string, takenAt: number]; value: Snapshot };
  attachments: { key: [id: string, name: string]; value: unknown };
  /** Takes, apart from the records, so that opening a project reads none of them. */
  audio: { key: [id: string, file: string]; value: Blob };
}

const STORES = ['projects', 'records', 'changes', 'snapshots', 'attachments', 'audio'] as const;

export type Database = IDBPDatabase<Stores>;

export const recordsOf = (id: string): IDBKeyRange => IDBKeyRange.bound(`${id}/`, `${id}0`, false, true);

/** For the stores whose keys are pairs. An array sorts after every number and string. */
export const pairsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

let connection: Promise<Database> | undefined;
const lossListeners = new Set<() => void>();

/** Hears when the browser takes the database away: it was cleared, or a newer Linepool wants it. */
export function onDatabaseLost(listener: () => void): () => void {
  lossListeners.add(listener);
  return () => lossListeners.delete(listener);
}

async function connect(): Promise<Database> {
  const lose = (): void => {
    connection = undefined;
    opened.close();
    for (const listener of lossListeners) listener();
  };
  const opened: Database = await openDB<Stores>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade(older) {
      for (const store of STORES) if (!older.objectStoreNames.contains(store)) older.createObjectStore(store);
    },
    blocking: lose,
    terminated: lose,
  });
  return opened;
}

/** The open database. After a failure or a loss, the next call tries again. */
export function database(): Promise<Database> {
  connection ??= connect().catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

export type StorageFault = 'full' | 'blocked' | 'newer';

export function faultOf(error: unknown): StorageFault {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'full';
  return name === 'VersionError' ? 'newer' : 'blocked';
}
