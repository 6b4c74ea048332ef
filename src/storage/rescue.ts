import { mergeProjects } from '../project/merge';
import type { Project } from '../project/project';
import { applyPatch, decodeRecord, diffProjects, encodeRecord, type Patch } from './records';

/*
 * A page that is closing cannot wait for IndexedDB, but it can write to localStorage at once. So the
 * last keystrokes go there, and whichever tab opens the project next takes them in.
 */

type Step = readonly [undo: Patch, redo: Patch];

const MAX_RECORDS = 2000;

export const rescuePrefix = (id: string): string => `linepool.rescue.${id}.`;

/** `versions` runs from the one known to be stored to the newest. False when they could not be kept. */
export function writeRescue(key: string, versions: readonly Project[]): boolean {
  const steps = versions.slice(1).map((after, index): Step => {
    const before = versions[index] as Project;
    return [diffProjects(after, before), diffProjects(before, after)];
  });
  if (steps.some(([, redo]) => redo.length > MAX_RECORDS)) return false;
  try {
    localStorage.setItem(key, encodeRecord([key, steps]));
    return true;
  } catch {
    return false;
  }
}

/** `project` with what closed tabs left for it, and the keys to clear once that is stored. */
export function takeRescues(id: string, project: Project): { project: Project; keys: string[] } {
  let rescued = project;
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(rescuePrefix(id)));
    for (const key of keys) {
      for (const [undo, redo] of (decodeRecord(localStorage.getItem(key))?.[1] ?? []) as Step[])
        rescued = mergeProjects(applyPatch(rescued, undo), rescued, applyPatch(rescued, redo)).project;
    }
    return { project: rescued, keys };
  } catch {
    return { project, keys: [] };
  }
}

export function hasRescues(id: string): boolean {
  try {
    return Object.keys(localStorage).some((key) => key.startsWith(rescuePrefix(id)));
  } catch {
    return false;
  }
}

export function clearRescues(keys: Iterable<string>): void {
  try {
    for (const key of keys) localStorage.removeItem(key);
  } catch {
    // Where localStorage is blocked, there are none.
  }
}
