import type { Folder } from '../../../formats/folder';
import { FOLDER_LIMITS, refuseOver } from '../../../formats/folderLimits';
import { PROJECT_EXTENSION, projectFileName } from '../../../formats/projectFile/format';
import { findBundle, writeBundle } from '../../../formats/voice/bundle';
import { pathsIn } from '../../../formats/voice/intake';
import { copyTakes, takeFiles } from '../../../formats/voice/takeFiles';
import { zipFolder } from '../../../formats/zipFolder';
import { InputError } from '../../../project/inputError';
import { counted } from '../../../project/labels';
import { audioFolder } from '../../../storage/audioFolder';
import { projectTakes } from '../../../storage/projectTakes';
import { useProjectStore } from '../../state/projectStore';
import { rememberGivenOut } from '../../state/rememberGivenOut';
import { download } from '../../ui/files';
import { notify } from '../../ui/toasts';
import { openProjectFile } from './files';
import { openSaver } from './savers';
import { whileBusy } from './state';

function warnOfMissing(files: readonly string[]): void {
  if (files.length > 0)
    notify(`The audio of ${counted(files.length, 'take')} is missing or damaged, and was left out.`, {
      tone: 'danger',
    });
}

/** Gives the open project the audio of its takes. */
async function bringTakes(from: Folder): Promise<void> {
  const { id, project } = useProjectStore.getState();
  warnOfMissing(
    await whileBusy('Copying the recordings…', copyTakes(takeFiles(project), [from], audioFolder(id))),
  );
}

export const copyTakesOf = (projectId: string): Promise<void> => bringTakes(projectTakes(projectId));

export async function downloadWithTakes(): Promise<void> {
  rememberGivenOut();
  const saver = openSaver();
  const { id, project } = saver;
  const { pieces, missing } = await whileBusy('Preparing the zip…', writeBundle(project, projectTakes(id)));
  download(projectFileName(project.name).replace(PROJECT_EXTENSION, '.zip'), new Blob(pieces as BlobPart[]));
  warnOfMissing(missing);
  await saver.markDownloaded(project);
}

export async function folderOfZip(file: File): Promise<Folder> {
  refuseOver(FOLDER_LIMITS.zipBytes, file.size, file.name);
  return zipFolder(file.name, new Uint8Array(await file.arrayBuffer()));
}

/** Opens the project in a zip or a folder, with its takes. False when that holds no project. */
export async function openWithTakes(folder: Folder, paths: readonly string[]): Promise<boolean> {
  const bundle = findBundle(folder, paths);
  if (!bundle) return false;
  const { id } = useProjectStore.getState();
  await openProjectFile(
    new File([(await folder.read(bundle.path)) as BlobPart], bundle.path.split('/').at(-1) ?? ''),
  );
  if (useProjectStore.getState().id !== id) await bringTakes(bundle.audio);
  return true;
}

export async function openZip(file: File): Promise<void> {
  const folder = await folderOfZip(file);
  if (!(await openWithTakes(folder, await pathsIn(folder))))
    throw new InputError(
      `${file.name} is not a zip of one project. To open a game or add recordings, drop it on the window.`,
    );
}
