import type { Pace } from '../../../godot/open/loadGame';
import { type OpenedGame, updateProject } from '../../../godot/open/openGame';
import type { Report } from '../../../godot/open/report';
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

/** The open project beside its game, before anything has changed. */
export interface Offer {
  readonly report: Report;
  /** The project as it would be. */
  readonly project: Project;
  /** Brings the open project up to date, as one step that can be undone. What has been typed since stays. */
  take(choices?: ReadonlyMap<string, MergeChoice>): void;
}

/** `game` saves reading the folder twice, where it has just been read. */
export async function offerUpdate(source: GameSource, game?: OpenedGame, pace?: Pace): Promise<Offer> {
  const { id, project: start } = useProjectStore.getState();
  const [known, options] = [projectToMerge(), { ...pace, writer: writerName() }];
  const { report, project, withChoices } = game
    ? await game.mergeInto(known, options)
    : await updateProject(source.folder, await loadScriptParser(), known, options);
  return {
    report,
    project,
    take(choices = new Map()) {
      const updated = withChoices(choices);
      // Packing a large project takes a second. Until it is stored, undo has the same project.
      if (updated.pools !== start.pools) takeSnapshot(id, start, 'before merging').catch(() => {});
      if (useProjectStore.getState().id !== id) return;
      edit('Read the game', (latest) => mergeProjects(start, latest, updated).project);
    },
  };
}
