import { cellsOf } from '../../godot/sync/cells';
import { rememberWordings } from '../../godot/sync/remember';
import { emptyProject } from '../../project/project';
import { receiveProject, useProjectStore } from './projectStore';

/**
 * For a download, whose wordings may reach the game by other hands. The project remembers them as its
 * own, so that changing one again is no conflict.
 */
export function rememberGivenOut(): void {
  const { project, readOnly } = useProjectStore.getState();
  if (readOnly || !project.game) return;
  const remembering = rememberWordings(project, cellsOf({ ...emptyProject(), pools: project.pools }));
  if (remembering !== project) receiveProject(remembering);
}
