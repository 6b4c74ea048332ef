import type { Project } from '../../../project/project';
import type { Filing } from '../../../storage/database';
import { RecordStore } from '../../../storage/recordStore';
import { takeRescues } from '../../../storage/rescue';
import { openProject, useProjectStore } from '../../state/projectStore';
import { readPreference, writePreference } from '../../ui/preferences';
import { Keeper } from './keeper';

const LAST_OPEN = 'linepool.open';

/** The open project's, and that of any other which the browser has not been able to store. */
export const keepers = new Map<string, Keeper>();

export const openKeeper = (): Keeper => keepers.get(useProjectStore.getState().id) as Keeper;

/** Each tab returns to its own project, and a new tab to the one opened last. */
export const lastOpenId = (): string | undefined => history.state?.[LAST_OPEN] ?? readPreference(LAST_OPEN);

let filingOfNext: Filing = 'unfiled';

/** Opens a project that is new to this browser. */
export function startProject(project: Project, filing: Filing = 'unfiled'): Keeper {
  filingOfNext = filing;
  openProject(project);
  return openKeeper();
}

/** False when the browser has no such project. */
export async function switchToProject(id: string): Promise<boolean> {
  const stored = keepers.has(id) ? undefined : await RecordStore.use(id, (store) => store.read());
  if (stored && !keepers.has(id)) {
    const { project, keys } = takeRescues(id, stored.project);
    keepers.set(id, new Keeper(id, project, stored, keys));
  }
  const keeper = keepers.get(id);
  if (keeper && !keeper.isOpen) openProject(keeper.project, id);
  return keeper !== undefined;
}

export function dropKeeper(id: string): void {
  keepers.get(id)?.close();
  keepers.delete(id);
}

async function retire(keeper: Keeper): Promise<void> {
  if ((await keeper.flush()) && !keeper.isOpen && keepers.get(keeper.id) === keeper) dropKeeper(keeper.id);
}

/** Gives every project that opens a keeper, and tells it of every edit. */
export function keepProjects(): void {
  useProjectStore.subscribe(({ id, project }, before) => {
    if (id === before.id) {
      if (project !== before.project) keepers.get(id)?.changed(project);
      return;
    }
    if (!keepers.has(id)) keepers.set(id, new Keeper(id, project, filingOfNext));
    filingOfNext = 'unfiled';
    for (const keeper of keepers.values()) {
      if (keeper.isOpen) keeper.show();
      else void retire(keeper);
    }
    history.replaceState({ [LAST_OPEN]: id }, '');
    writePreference(LAST_OPEN, id);
  });

  const saveAtOnce = (): void => {
    for (const keeper of keepers.values()) {
      keeper.autosave.rescue();
      void keeper.flush();
    }
  };
  document.addEventListener('visibilitychange', saveAtOnce);
  window.addEventListener('pagehide', saveAtOnce);
  window.addEventListener('beforeunload', (event) => {
    const atRisk = [...keepers.values()].filter(({ autosave, isSafe }) => {
      const isRescued = autosave.rescue() && !autosave.state.fault;
      return !isRescued && !isSafe;
    });
    if (atRisk.length > 0) event.preventDefault();
  });
}
