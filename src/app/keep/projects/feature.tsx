import { PROJECT_EXTENSION, PROJECT_FORMAT } from '../../../formats/projectFile/format';
import type { Command } from '../../state/features/commands';
import type { Drop, Feature } from '../../state/features/registry';
import { useProjectStore } from '../../state/projectStore';
import { deferred } from '../../ui/deferred';
import { showDialog } from '../../ui/dialogs';
import { AddressNotice } from './AddressNotice';
import { deleteProject, duplicateProject, newProject, renameProject } from './manage';
import { ProjectMenu } from './ProjectMenu';
import { canLink } from './pickers';
import { SampleNotice } from './SampleNotice';
import { SaveNotices } from './SaveNotices';
import { SaveStatus } from './SaveStatus';
import { openSample, start } from './start';
import { useSaving } from './state';
import './projects.css';

const ProjectsDialog = deferred(() => import('./ProjectsDialog'));
const SnapshotsDialog = deferred(() => import('./SnapshotsDialog'));

type FileAction =
  'open' | 'save' | 'saveAs' | 'saveInFolder' | 'downloadProject' | 'unlink' | 'settleConflicts';

function fileCommand(action: FileAction, label: string, more?: Partial<Command>): Command {
  return { id: `project.${action}`, label, run: async () => (await import('./files'))[action](), ...more };
}

/** By its content too, since a second download is named `Harbour.linepool (1).json`. */
async function isProjectFile(file: File): Promise<boolean> {
  if (file.name.endsWith(PROJECT_EXTENSION)) return true;
  return file.name.endsWith('.json') && (await file.slice(0, 200).text()).includes(`"${PROJECT_FORMAT}"`);
}

async function takeDrop({ files, handles }: Drop): Promise<boolean> {
  const [file] = files;
  if (!file || files.length > 1 || !(await isProjectFile(file))) return false;
  const handle = canLink() ? await handles[0] : undefined;
  const { openProjectFile } = await import('./files');
  await openProjectFile(file, handle?.kind === 'file' ? (handle as FileSystemFileHandle) : undefined);
  return true;
}

export const feature: Feature = {
  start,
  drops: [{ order: 20, take: takeDrop }],
  slots: [
    { slot: 'headerStart', order: 10, Component: ProjectMenu },
    { slot: 'headerStart', order: 20, Component: SaveStatus },
    { slot: 'notices', order: 10, Component: SaveNotices },
    { slot: 'notices', order: 15, Component: AddressNotice },
    { slot: 'notices', order: 20, Component: SampleNotice },
  ],
  commands: [
    { id: 'project.new', label: 'New empty project', run: newProject },
    { id: 'project.sample', label: 'New copy of the sample', run: openSample },
    { id: 'project.rename', label: 'Rename the project…', run: renameProject },
    { id: 'project.duplicate', label: 'Duplicate the project', run: duplicateProject },
    {
      id: 'project.delete',
      label: 'Move the project to the bin',
      run() {
        const { id, project } = useProjectStore.getState();
        return deleteProject({ id, name: project.name });
      },
    },
    { id: 'project.all', label: 'All projects and the bin…', run: () => showDialog(<ProjectsDialog />) },
    { id: 'project.snapshots', label: 'Snapshots…', run: () => showDialog(<SnapshotsDialog />) },
    fileCommand('open', 'Open a project file…', { shortcuts: ['Mod+O'] }),
    fileCommand('save', 'Save to a file', { shortcuts: ['Mod+S'] }),
    fileCommand('saveAs', 'Save to another file…', { when: canLink }),
    fileCommand('saveInFolder', 'Save in the game’s folder…', { when: canLink }),
    fileCommand('downloadProject', 'Download a copy of the project'),
    {
      id: 'project.downloadWithTakes',
      label: 'Download a zip with the recordings',
      when: () => useProjectStore.getState().project.recordings.size > 0,
      run: async () => (await import('./takes')).downloadWithTakes(),
    },
    fileCommand('unlink', 'Stop saving to the file', { when: () => !!useSaving.getState().file }),
    fileCommand('settleConflicts', 'Settle the conflicts with the file…', {
      when: () => useSaving.getState().file?.state.kind === 'conflict',
    }),
  ],
};
