import { LIMITS } from '../../../formats/limits';
import { PROJECT_EXTENSION, projectFileName } from '../../../formats/projectFile/format';
import { InputError } from '../../../project/inputError';
import type { MergeChoice } from '../../../project/merge';
import type { FileConflict } from '../../../storage/fileJobs';
import { askToWrite, type FileLink, projectLinkedTo } from '../../../storage/fileLink';
import type { FileSync } from '../../../storage/fileSync';
import { packProject, type ReadFile, readFile } from '../../../storage/fileWorker';
import { runCommand } from '../../state/features/commands';
import { rememberGivenOut } from '../../state/rememberGivenOut';
import { showDialog } from '../../ui/dialogs';
import { download, pickFiles } from '../../ui/files';
import { notify } from '../../ui/toasts';
import { ConflictDialog } from './ConflictDialog';
import { canLink, pickFileToOpen, pickFileToSave, pickFolder } from './pickers';
import { openSaver, startProject, switchToProject } from './savers';
import { useSaving, whileBusy } from './state';

const linkedFile = async (): Promise<FileSync> => (await openSaver().backups).file;

/** Undefined when the writer leaves it for later. */
async function askAbout(
  name: string,
  conflicts: readonly FileConflict[],
): Promise<Map<string, MergeChoice> | undefined> {
  let answers: Map<string, MergeChoice> | undefined;
  const answer = (choices: Map<string, MergeChoice>): void => {
    answers = choices;
  };
  await showDialog(<ConflictDialog fileName={name} conflicts={conflicts} answer={answer} />);
  return answers;
}

export async function downloadProject(): Promise<void> {
  rememberGivenOut();
  const saver = openSaver();
  const { project } = saver;
  const { file, lineCount } = await whileBusy('Preparing the file…', packProject(project));
  download(projectFileName(project.name), file);
  if (file.size > LIMITS.fileBytes || lineCount > LIMITS.lines)
    notify('This file is larger than Linepool can open again. Remove some pictures or lines.', {
      tone: 'danger',
    });
  else await saver.markDownloaded(project);
  if (project.recordings.values().some(({ takes }) => takes.length > 0)) {
    const action = { label: 'Download a zip with it', run: () => runCommand('project.downloadWithTakes') };
    notify('This file names the takes, but does not hold their audio.', { action });
  }
}

async function link(to: FileLink): Promise<void> {
  await askToWrite(to.handle);
  await (await linkedFile()).setLink(to);
}

export async function saveAs(): Promise<void> {
  const handle = await pickFileToSave(projectFileName(openSaver().project.name));
  if (handle) await link({ handle, name: handle.name });
}

/** To the linked file; else to a new one, or as a download where the browser cannot link one. */
export async function save(): Promise<void> {
  const file = await linkedFile();
  if (!file.link) return canLink() ? saveAs() : downloadProject();
  await askToWrite(file.link.handle);
  await file.sync();
}

/** Makes the open project save itself in a folder. A file of its name that is there already is merged in. */
export async function linkToFolder(folder: FileSystemDirectoryHandle): Promise<void> {
  await link({ handle: folder, name: projectFileName(openSaver().project.name) });
}

export async function saveInFolder(): Promise<void> {
  const folder = await pickFolder();
  if (folder) await linkToFolder(folder);
}

export async function unlink(): Promise<void> {
  await (await linkedFile()).setLink(undefined);
}

export async function settleConflicts(): Promise<void> {
  const file = await linkedFile();
  await file.sync();
  for (;;) {
    const shown = useSaving.getState().file;
    const choices = shown?.state.kind === 'conflict' && (await askAbout(shown.name, shown.state.conflicts));
    if (!choices) return;
    await file.choose(choices);
  }
}

async function readSettled(file: File): Promise<ReadFile | undefined> {
  const read = (choices: Map<string, MergeChoice>): Promise<ReadFile> =>
    whileBusy(`Opening ${file.name}…`, readFile(file, choices)).catch((error: unknown) => {
      throw error instanceof InputError
        ? new InputError(`${file.name} was not opened. ${error.message}`)
        : error;
    });
  const choices = new Map<string, MergeChoice>();
  for (;;) {
    const reading = await read(choices);
    if (reading.conflicts.length === 0) return reading;
    const answers = await askAbout(file.name, reading.conflicts);
    if (!answers) return undefined;
    for (const [key, choice] of answers) choices.set(key, choice);
  }
}

/** Opens a project file as a project of its own. With the file's handle, or its folder's, it saves back there. */
export async function openProjectFile(file: File, handle?: FileLink['handle']): Promise<void> {
  const own = handle?.kind === 'directory' ? await handle.getFileHandle(file.name) : handle;
  const known = own && (await projectLinkedTo(own));
  if (known !== undefined && (await whileBusy(`Opening ${file.name}…`, switchToProject(known))))
    return save();
  const reading = await readSettled(file);
  if (!reading) return;
  const { project, repairs, base, fileDigest, hadMarkers: hasMarkers } = reading;
  const saver = startProject(project, hasMarkers ? 'unfiled' : 'filed');
  if (repairs.length > 0) saver.show({ repairs });
  notify(`Opened ${file.name}.`, { tone: 'success' });
  if (handle) await link({ handle, name: file.name, base, fileDigest, hasMarkers });
}

export async function open(): Promise<void> {
  const handle = canLink() ? await pickFileToOpen() : undefined;
  const file = canLink() ? await handle?.getFile() : (await pickFiles({ accept: '.json,.zip' }))[0];
  if (file && /\.zip$/i.test(file.name)) await (await import('./takes')).openZip(file);
  else if (file) await openProjectFile(file, handle);
}

/** Opens the project file in a game's folder, linked to it. False unless there is exactly one. */
export async function openProjectInFolder(folder: FileSystemDirectoryHandle): Promise<boolean> {
  const found: FileSystemFileHandle[] = [];
  for await (const entry of folder.values())
    if (entry.kind === 'file' && entry.name.endsWith(PROJECT_EXTENSION)) found.push(entry);
  const [only] = found;
  if (!only || found.length > 1) return false;
  await openProjectFile(await only.getFile(), folder);
  return true;
}
