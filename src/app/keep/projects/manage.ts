import { InputError } from '../../../project/inputError';
import { emptyProject } from '../../../project/project';
import { listProjects, moveToBin, takeFromBin } from '../../../storage/catalogue';
import type { ProjectEntry } from '../../../storage/database';
import { currentProject, edit, useProjectStore } from '../../state/projectStore';
import { askName } from '../../ui/ask';
import { notify, notifyError } from '../../ui/toasts';
import { dropSaver, savers, startProject, switchToProject } from './savers';
import { openSomeProject } from './start';
import { whileBusy } from './state';

type Named = Pick<ProjectEntry, 'id' | 'name'>;
export type Listed = Pick<ProjectEntry, 'id' | 'name' | 'editedAt' | 'deletedAt'> & { unsaved?: boolean };

/** The stored projects, and those that this tab holds because the browser could not store them. */
export async function allProjects(): Promise<Listed[]> {
  const stored = await listProjects().catch(() => []);
  const unstored = [...savers.values()]
    .filter(({ id }) => !stored.some((entry) => entry.id === id))
    .map(({ id, project }) => ({ id, name: project.name, editedAt: Date.now() }));
  return [...unstored, ...stored].map((entry) => {
    const saver = savers.get(entry.id);
    return saver ? { ...entry, name: saver.project.name, unsaved: !!saver.autosave.state.fault } : entry;
  });
}

async function freeName(wanted: string): Promise<string> {
  const taken = new Set((await allProjects()).map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

export async function newProject(): Promise<void> {
  startProject(emptyProject(await freeName(emptyProject().name)), 'untouched');
}

export async function duplicateProject(): Promise<void> {
  const name = await freeName(`${currentProject().name} copy`);
  const { id, project } = useProjectStore.getState();
  startProject({ ...project, name });
  if (project.recordings.size > 0) await (await import('./takes')).copyTakesOf(id);
  notify(`You are now in “${name}”.`, { tone: 'success' });
}

export async function renameProject(): Promise<void> {
  await askName({
    title: 'Rename the project',
    action: 'Rename',
    initial: currentProject().name,
    submit: (name) => edit('Rename the project', (project) => ({ ...project, name })),
  });
}

export async function openStored({ id, name }: Named): Promise<void> {
  if (!(await whileBusy(`Opening ${name}…`, switchToProject(id))))
    throw new InputError(`“${name}” is no longer in this browser.`);
}

export async function bringBack(project: Named): Promise<void> {
  await takeFromBin(project.id);
  await openStored(project);
}

export async function deleteProject(project: Named): Promise<void> {
  const saver = savers.get(project.id);
  if (saver && !(await saver.flush()))
    throw new InputError(
      `“${project.name}” is not saved in this browser, so it could not be brought back from the bin.`,
    );
  await moveToBin(project.id);
  if (saver?.isOpen) await openSomeProject();
  dropSaver(project.id);
  notify(`“${project.name}” is in the bin.`, {
    action: { label: 'Bring it back', run: () => void bringBack(project).catch(notifyError) },
  });
}
