import { emptyProject } from '../../../project/project';
import { listProjects } from '../../../storage/catalogue';
import { prepareForOffline } from './offline';
import { goHome } from './otherAddress';
import { keepProjects, lastOpenId, startProject, switchToProject } from './savers';

export async function openSample(): Promise<void> {
  const { sampleProject } = await import('../sample');
  startProject(sampleProject(), 'untouched');
}

/** Opens `preferred`, or else the project edited last. The first visit opens the sample. */
export async function openSomeProject(preferred?: string): Promise<void> {
  const entries = await listProjects().catch(() => undefined);
  const ids = (entries ?? []).filter(({ deletedAt }) => deletedAt === undefined).map(({ id }) => id);
  for (const id of preferred !== undefined && ids.includes(preferred) ? [preferred, ...ids] : ids) {
    if (await switchToProject(id).catch(() => false)) return;
  }
  if (entries?.length) startProject(emptyProject(), 'untouched');
  else await openSample();
}

export async function start(): Promise<void> {
  await goHome();
  keepProjects();
  prepareForOffline();
  await openSomeProject(lastOpenId());
}
