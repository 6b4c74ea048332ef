// The app's own store, saving and files, with no screen to wait for, so that a test can reload it hundreds of times.
import { linkToFolder, openProjectFile } from '../../../src/app/keep/projects/files';
import {
  keepProjects,
  lastOpenId,
  openSaver,
  startProject,
  switchToProject,
} from '../../../src/app/keep/projects/savers';
import { currentProject, edit, redo, undo, useProjectStore } from '../../../src/app/state/projectStore';
import { packProject } from '../../../src/storage/fileWorker';
import { applyEdit, harbour, plain } from '../../../test/storage/projects';

const actions = {
  undo,
  redo,
  edit: (change, mark) => edit('Edit', (project) => applyEdit(project, change, mark)),
  save: () => openSaver().flush(),
  startSaving: () => void openSaver().autosave.save(),
  async begin(name) {
    await startProject({ ...harbour(), name }).flush();
  },
  link: async () => linkToFolder(await navigator.storage.getDirectory()),
  async visitAnother() {
    const { id } = useProjectStore.getState();
    startProject(harbour());
    await switchToProject(id);
  },
  async throughFile() {
    await openProjectFile(new File([(await packProject(currentProject())).file], 'Copy.linepool.json'));
    await openSaver().flush();
  },
};

keepProjects();
const ready = switchToProject(lastOpenId() ?? '');

window.act = async (name, ...inputs) => {
  await ready;
  await actions[name]?.(...inputs);
  return JSON.stringify(plain(currentProject()));
};
