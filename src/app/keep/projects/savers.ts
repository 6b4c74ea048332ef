import type { Project } from '../../../project/project';
import { upgradeProject } from '../../../project/upgrade/upgradeProject';
import type { Filing } from '../../../storage/database';
import { RecordStore } from '../../../storage/recordStore';
import { takeRescues } from '../../../storage/rescue';
import { openProject, useProjectStore } from '../../state/projectStore';
import { readPreference, writePreference } from '../../ui/preferences';
import { Saver } from './saver';

const LAST_OPEN = 'linepool.open';

/** The open project's, and that of any other which the browser has not been able to store. */
export const savers = new Map<string, Saver>();

export const openSaver = (): Saver => savers.get(useProjectStore.getState().id) as Saver;

/** Each tab returns to its own project, and a new tab to the one opened last. */
export const lastOpenId = (): string | undefined => history.state?.[LAST_OPEN] ?? readPreference(LAST_OPEN);

let filingOfNext: Filing = 'unfiled';

/** Opens a project that is new to this browser. */
export function startProject(project: Project, filing: Filing = 'unfiled'): Saver {
  filingOfNext = filing;
  openProject(project);
  return openSaver();
}

/** False when the browser has no such project. */
export async function switchToProject(id: string): Promise<boolean> {
  const stored = savers.has(id) ? undefined : await RecordStore.use(id, (store) => store.read());
  if (stored && !savers.has(id)) {
    const { project, keys } = takeRescues(id, stored.project);
    savers.set(id, new Saver(id, upgradeProject(project), stored, keys));
  }
  const saver = savers.get(id);
  if (saver && !saver.isOpen) openProject(saver.project, id);
  return saver !== undefined;
}

export function dropSaver(id: string): void {
  savers.get(id)?.close();
  savers.delete(id);
}

async function retire(saver: Saver): Promise<void> {
  if ((await saver.flush()) && !saver.isOpen && savers.get(saver.id) === saver) dropSaver(saver.id);
}

/** Gives every project that opens a saver, and tells it of every edit. */
export function keepProjects(): void {
  useProjectStore.subscribe(({ id, project }, before) => {
    if (id === before.id) {
      if (project !== before.project) savers.get(id)?.changed(project);
      return;
    }
    if (!savers.has(id)) savers.set(id, new Saver(id, project, filingOfNext));
    filingOfNext = 'unfiled';
    for (const saver of savers.values()) {
      if (saver.isOpen) saver.show();
      else void retire(saver);
    }
    history.replaceState({ [LAST_OPEN]: id }, '');
    writePreference(LAST_OPEN, id);
  });

  const saveAtOnce = (): void => {
    for (const saver of savers.values()) {
      saver.autosave.rescue();
      void saver.flush();
    }
  };
  document.addEventListener('visibilitychange', saveAtOnce);
  window.addEventListener('pagehide', saveAtOnce);
  window.addEventListener('beforeunload', (event) => {
    const atRisk = [...savers.values()].filter(({ autosave, isSafe }) => {
      const isRescued = autosave.rescue() && !autosave.state.fault;
      return !isRescued && !isSafe;
    });
    if (atRisk.length > 0) event.preventDefault();
  });
}
