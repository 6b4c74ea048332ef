import { updateProject } from '../../../godot/open/openGame';
import { loadScriptParser } from '../../../godot/script/loadParser';
import { rememberReplaced } from '../../../godot/sync/remember';
import { type MergeChoice, mergeProjects } from '../../../project/merge';
import type { Project } from '../../../project/project';
import { takeSnapshot } from '../../../storage/snapshots';
import { edit, useProjectStore } from '../../state/projectStore';
import type { GameSource } from './gameFolder';

/** What tells the open project from every other copy of it, in a game's record of writes. */
export const writerName = (): string => `browser ${useProjectStore.getState().id}`;

/**
 * The open project, to be merged with its game. The command line may have written any wording that it
 * has had since the game was read, so those count as its own.
 */
export function projectToMerge(): Project {
  const { project, past } = useProjectStore.getState();
  const steps = past.filter((step) => step.project.seen === project.seen).map((step) => step.project);
  let { seen } = project;
  for (const [index, before] of steps.entries())
    ({ seen } = rememberReplaced(before, { ...(steps[index + 1] ?? project), seen }));
  return { ...project, seen };
}

/** Takes in `updated`, which was made from `start`, along with whatever has been typed since. */
export async function takeUpdate(id: string, start: Project, updated: Project): Promise<void> {
  if (updated.pools !== start.pools) await takeSnapshot(id, start, 'before merging').catch(() => {});
  if (useProjectStore.getState().id !== id) return;
  edit('Read the game', (latest) => mergeProjects(start, latest, updated).project);
}

/** Brings the open project up to date with its game, as one step that can be undone. */
export async function readIntoProject(
  source: GameSource,
  choices: ReadonlyMap<string, MergeChoice>,
): Promise<void> {
  const { id, project: start } = useProjectStore.getState();
  const options = { writer: writerName(), choices };
  const { project } = await updateProject(source.folder, await loadScriptParser(), projectToMerge(), options);
  await takeUpdate(id, start, project);
}
