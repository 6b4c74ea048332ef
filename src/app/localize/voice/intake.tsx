import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Folder } from '../../../formats/folder';
import { FOLDER_LIMITS, refuseOver } from '../../../formats/folderLimits';
import { isAudioName } from '../../../formats/voice/audioName';
import {
  type AudioFile,
  audioFilesOf,
  holdsGame,
  type Intake,
  intakeSummary,
  pathsIn,
  takeIn,
} from '../../../formats/voice/intake';
import { InputError, messageOf } from '../../../project/inputError';
import type { Clip } from '../../../project/voice/clips';
import { addTakes } from '../../../project/voice/edits';
import { audioFolder } from '../../../storage/audioFolder';
import { droppedFolder, pickedFilesFolder } from '../../../storage/droppedFolder';
import { folderOfZip, openWithTakes } from '../../keep/projects/takes';
import type { Drop } from '../../state/features/registry';
import { edit, useProjectStore } from '../../state/projectStore';
import { showView } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { showDialog, useCloseDialog } from '../../ui/dialogs';
import { pickFiles } from '../../ui/files';
import { notify } from '../../ui/toasts';
import { audioChanged, useVoice } from './voiceStore';

const PROGRESS_STEP = 10;
const MAX_LISTED = 200;
const ACCEPTED = '.wav,.ogg,.mp3';

/** How far the files that are coming in have got, from 0 to 1. */
export const useIntake = create<{ readonly progress?: number }>(() => ({}));

function RefusedDialog({ intake }: { readonly intake: Intake }): ReactNode {
  const { refused } = intake;
  return (
    <Dialog
      title="Some files cannot be used"
      footer={
        <Button variant="primary" onClick={useCloseDialog()}>
          Close
        </Button>
      }
    >
      <p>{intakeSummary(intake)}</p>
      <ul className="stack">
        {refused.slice(0, MAX_LISTED).map(({ path, reason }) => (
          <li key={path}>
            <strong>{path}</strong>
            <p className="muted">{reason}</p>
          </li>
        ))}
        {refused.length > MAX_LISTED && <li>And {refused.length - MAX_LISTED} more.</li>}
      </ul>
    </Dialog>
  );
}

/** Stores the files and adds them as one step of undo. With a `target`, they are its takes whatever their names. */
export async function addRecordings(files: readonly AudioFile[], target?: Clip): Promise<Intake> {
  const { id, project, readOnly } = useProjectStore.getState();
  if (readOnly) throw new InputError(readOnly);
  const intake = await takeIn(project, files, {
    store: audioFolder(id),
    target,
    progress: (done, total) => done % PROGRESS_STEP === 0 && useIntake.setState({ progress: done / total }),
  }).finally(() => useIntake.setState({ progress: undefined }));
  if (useProjectStore.getState().id !== id)
    throw new InputError('Another project was opened, so the recordings were not added.');
  edit('Add recordings', addTakes(intake.takes));
  audioChanged();
  const paths = new Set(files.map(({ path }) => path));
  useVoice.setState(({ unmatched }) => ({
    unmatched: [...unmatched.filter(({ path }) => !paths.has(path)), ...intake.unmatched],
  }));
  if (intake.refused.length > 0) void showDialog(<RefusedDialog intake={intake} />);
  else if (!target) notify(intakeSummary(intake), { tone: intake.takes.length > 0 ? 'success' : 'info' });
  return intake;
}

export function audioFileOf(file: File): AudioFile {
  const read = async (): Promise<Uint8Array> => {
    refuseOver(FOLDER_LIMITS.fileBytes, file.size, 'It');
    const content = await file.arrayBuffer().catch((error: unknown) => {
      throw new InputError(`It cannot be read: ${messageOf(error)}`);
    });
    return new Uint8Array(content);
  };
  return { path: file.name, read };
}

/** False when there is a game among them, or nothing to take. */
async function takeAll(files: readonly File[], folders: readonly Folder[]): Promise<boolean> {
  let found = files.filter(({ name }) => isAudioName(name)).map(audioFileOf);
  const zips = await Promise.all(files.filter(({ name }) => /\.zip$/i.test(name)).map(folderOfZip));
  for (const folder of [...folders, ...zips]) {
    const paths = await pathsIn(folder);
    if (holdsGame(paths)) return false;
    if (await openWithTakes(folder, paths)) return true;
    found = found.concat(audioFilesOf(folder, paths));
  }
  if (found.length === 0) return false;
  showView('voice');
  await addRecordings(found);
  return true;
}

const hasFile = (folder: FileSystemDirectoryEntry, name: string): Promise<boolean> =>
  new Promise((give) =>
    folder.getFile(
      name,
      {},
      () => give(true),
      () => give(false),
    ),
  );

export async function takeDrop({ files, entries }: Drop): Promise<boolean> {
  const folders = entries.filter(({ isDirectory }) => isDirectory) as FileSystemDirectoryEntry[];
  // A game is known at once, without going through all of its files.
  for (const folder of folders) if (await hasFile(folder, 'project.godot')) return false;
  return takeAll(files, await Promise.all(folders.map(droppedFolder)));
}

export async function pickRecordings(isFolder = false): Promise<void> {
  const files = await pickFiles(
    isFolder ? { webkitdirectory: true } : { accept: `${ACCEPTED},.zip`, multiple: true },
  );
  if (files.length > 0 && !(await (isFolder ? takeAll([], [pickedFilesFolder(files)]) : takeAll(files, []))))
    throw new InputError('Choose WAV, Ogg or MP3 files, or a folder or a zip of them with no game in it.');
}

export async function pickTakesOf(clip: Clip): Promise<void> {
  const files = await pickFiles({ accept: ACCEPTED, multiple: true });
  if (files.length > 0) await addRecordings(files.map(audioFileOf), clip);
}
