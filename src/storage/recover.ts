import type { Pool, Project } from '../project/project';
import { loadLink } from './fileLink';
import { unpackProject } from './fileWorker';
import { applyPatch, type Change, type Patch, recordValue } from './records';
import { listSnapshots } from './snapshots';

/** Earlier values for damaged records: from the file as last saved, or else the newest snapshot that has them. */
export async function earlierValues(
  id: string,
  project: Project,
  damaged: readonly string[],
): Promise<Patch> {
  const found = new Map<string, unknown>();
  const base = (await loadLink(id))?.link?.base;
  for (const packed of [...(base ? [base] : []), ...(await listSnapshots(id))]) {
    if (found.size === damaged.length) break;
    const earlier = await unpackProject(packed, project).catch(() => undefined);
    for (const key of damaged) {
      const value = earlier && recordValue(earlier, key);
      if (value !== undefined && !found.has(key)) found.set(key, value);
    }
  }
  return [...found];
}

/** A line that has moved to another pool since stays where it is now. */
export function withEarlierValues(project: Project, patch: Patch): Project {
  const ids = new Set(project.pools.values().flatMap((pool) => pool.lines.map((line) => line.id)));
  const changes = patch.map(([key, value]): Change => {
    if (!key.startsWith('pools/')) return [key, value];
    const typedSince = (recordValue(project, key) as Pool | undefined)?.lines ?? [];
    const pool = value as Pool;
    return [key, { ...pool, lines: [...pool.lines.filter((line) => !ids.has(line.id)), ...typedSince] }];
  });
  return applyPatch(project, changes);
}
