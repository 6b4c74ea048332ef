import { messageOf } from '../../project/inputError';
import { emptyProject } from '../../project/project';
import { features } from '../state/features/registry';
import { openProject, useProjectStore } from '../state/projectStore';
import { applyTheme } from '../ui/theme';
import { notify } from '../ui/toasts';
import { listenForDrops } from './drops';
import { followProject } from './followProject';
import { listenForShortcuts } from './keys';

export async function startApp(): Promise<void> {
  applyTheme();
  listenForShortcuts();
  listenForDrops();
  followProject();
  const results = await Promise.allSettled(features().map(async (feature) => feature.start?.()));
  for (const result of results) {
    if (result.status === 'rejected')
      notify(`Part of Linepool could not start: ${messageOf(result.reason)}`, { tone: 'danger' });
  }
  if (useProjectStore.getState().id === '') openProject(emptyProject());
}
