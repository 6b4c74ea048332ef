import { database, type ProjectEntry, pairsOf, recordsOf } from './database';

/** An entry that is damaged is made good, since the project's records may well be whole. */
export function soundEntry(id: string, stored: unknown): ProjectEntry {
  const entry = stored as Partial<ProjectEntry> | null;
  const isSound =
    entry?.id === id &&
    [entry.name, entry.epoch, entry.filing].every((field) => typeof field === 'string') &&
    [entry.revision, entry.editedAt, entry.deletedAt ?? 0].every(Number.isSafeInteger);
  if (isSound) return entry as ProjectEntry;
  return { id, name: 'Recovered project', revision: 0, epoch: '', editedAt: 0, filing: 'unfiled' };
}

/** Every project, those in the bin too, the last edited first. */
export async function listProjects(): Promise<ProjectEntry[]> {
  const { store } = (await database()).transaction('projects');
  const [ids, entries] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return ids
    .map((id, index) => soundEntry(id, entries[index]))
    .sort((one, other) => other.editedAt - one.editedAt);
}

export async function updateEntry(id: string, update: (entry: ProjectEntry) => ProjectEntry): Promise<void> {
  const { store, done } = (await database()).transaction('projects', 'readwrite');
  const put = (stored: unknown): unknown =>
    stored !== undefined && store.put(update(soundEntry(id, stored)), id);
  await Promise.all([done, store.get(id).then(put)]);
}

export function moveToBin(id: string): Promise<void> {
  return updateEntry(id, (entry) => ({ ...entry, deletedAt: Date.now() }));
}

export function takeFromBin(id: string): Promise<void> {
  return updateEntry(id, (entry) => ({ ...entry, deletedAt: undefined }));
}

/** Removes a project with its snapshots and takes. A file that it was linked to is left alone. */
export async function deleteForEver(id: string): Promise<void> {
  const pairStores = ['changes', 'snapshots', 'attachments', 'audio'] as const;
  const transaction = (await database()).transaction(['projects', 'records', ...pairStores], 'readwrite');
  await Promise.all([
    transaction.done,
    transaction.objectStore('projects').delete(id),
    transaction.objectStore('records').delete(recordsOf(id)),
    ...pairStores.map((store) => transaction.objectStore(store).delete(pairsOf(id))),
  ]);
}

/** Keeps a value beside a project, in this browser only. */
export async function putAttachment(id: string, name: string, value: unknown): Promise<void> {
  await (await database()).put('attachments', value, [id, name]);
}

export async function getAttachment<Value>(id: string, name: string): Promise<Value | undefined> {
  return (await (await database()).get('attachments', [id, name])) as Value | undefined;
}
