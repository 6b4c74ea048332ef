import type { Project } from '../project/project';
import { database, pairsOf, type Snapshot } from './database';
import { packProject } from './fileWorker';
import { surplusSnapshots } from './snapshotAges';

/** Newest first. One that is damaged is left out. */
export async function listSnapshots(id: string): Promise<Snapshot[]> {
  const all = await (await database()).getAll('snapshots', pairsOf(id));
  return all.filter((each) => each?.data instanceof Blob && Number.isSafeInteger(each.takenAt)).reverse();
}

export async function deleteSnapshot(id: string, { takenAt }: Snapshot): Promise<void> {
  await (await database()).delete('snapshots', [id, takenAt]);
}

/** Snapshots must never take the room that saving needs. */
async function hasRoomFor(bytes: number): Promise<boolean> {
  const { usage = 0, quota = Number.POSITIVE_INFINITY } = (await navigator.storage?.estimate?.()) ?? {};
  return usage + bytes < quota * 0.8;
}

export async function takeSnapshot(id: string, project: Project, reason: Snapshot['reason']): Promise<void> {
  const { digest, data, lineCount } = await packProject(project);
  const earlier = await listSnapshots(id);
  if (reason !== 'manual' && earlier[0]?.digest === digest) return;
  if (reason === 'automatic' && !(await hasRoomFor(data.size))) return;
  const takenAt = Math.max(Date.now(), (earlier[0]?.takenAt ?? 0) + 1);
  const snapshot = { digest, data, lineCount, takenAt, reason };
  await (await database()).put('snapshots', snapshot, [id, takenAt]);
  for (const old of surplusSnapshots([snapshot, ...earlier], takenAt)) await deleteSnapshot(id, old);
}
