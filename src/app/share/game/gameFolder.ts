import type { Folder } from '../../../formats/folder';
import { FOLDER_LIMITS, refuseOver } from '../../../formats/folderLimits';
import { pathParts } from '../../../formats/folderPath';
import { zipFolder } from '../../../formats/zipFolder';
import { InputError } from '../../../project/inputError';
import { getAttachment, putAttachment } from '../../../storage/catalogue';
import { droppedFolder, pickedFilesFolder } from '../../../storage/droppedFolder';
import { FolderWatch } from '../../../storage/folderWatch';
import { runCommand } from '../../state/features/commands';
import type { Drop } from '../../state/features/registry';
import { useProjectStore } from '../../state/projectStore';
import { pickFiles } from '../../ui/files';
import { hintWhile, notify } from '../../ui/toasts';

const ATTACHMENT = 'gameFolder';

type Access = 'read' | 'readwrite';
type Guarded = FileSystemDirectoryHandle & {
  requestPermission?(options: { mode: Access }): Promise<PermissionState>;
};
type Picker = (options: { id: string; mode: Access }) => Promise<FileSystemDirectoryHandle>;

/** A folder that the writer gave. Only one with a handle can be written to. */
export interface GameSource {
  readonly folder: Folder;
  readonly handle?: FileSystemDirectoryHandle;
  /** It is known to be the open project's own game. */
  readonly isConnected?: boolean;
}

let watch: FolderWatch | undefined;

const isScriptOrScene = (path: string): boolean => /\.(gd|tscn|tres|uid|import)$/.test(path);

function tellOfMissedChange({ name }: FileSystemDirectoryHandle): void {
  notify(`The folder ${name} has changes that Linepool did not see when it last read the game.`, {
    tone: 'danger',
    action: { label: 'Read again', run: () => runCommand('game.read') },
  });
}

/** A game is read again before every write, so its scripts and scenes are kept. */
async function sourceOf(handle: FileSystemDirectoryHandle): Promise<GameSource> {
  if (!watch || !(await watch.handle.isSameEntry(handle))) {
    watch?.stop();
    watch = new FolderWatch(handle, isScriptOrScene, () => tellOfMissedChange(handle));
  }
  return { folder: await watch.open(handle), handle };
}

async function zipSource(file: File): Promise<GameSource> {
  refuseOver(FOLDER_LIMITS.zipBytes, file.size, file.name);
  return { folder: zipFolder(file.name, new Uint8Array(await file.arrayBuffer())) };
}

/** Undefined when the writer cancels. */
export async function pickFolder(mode: Access): Promise<GameSource | undefined> {
  const { showDirectoryPicker } = window as { showDirectoryPicker?: Picker };
  if (!showDirectoryPicker) {
    const files = await pickFiles({ webkitdirectory: true });
    return files.length > 0 ? { folder: pickedFilesFolder(files) } : undefined;
  }
  try {
    return await sourceOf(await showDirectoryPicker.call(window, { id: 'game', mode }));
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}

export async function pickZip(): Promise<GameSource | undefined> {
  const [file] = await pickFiles({ accept: '.zip' });
  return file && zipSource(file);
}

export async function droppedSource({
  files: [file],
  entries,
  handles,
}: Drop): Promise<GameSource | undefined> {
  const directory = entries.find(({ isDirectory }) => isDirectory);
  if (!directory) return file && zipSource(file);
  const handle = (await Promise.all(handles)).find((each) => each?.kind === 'directory');
  if (handle) return sourceOf(handle as FileSystemDirectoryHandle);
  return { folder: await droppedFolder(directory as FileSystemDirectoryEntry) };
}

/** The folder inside a source that holds `project.godot`. */
export async function handleAt(
  { handle }: GameSource,
  path: string,
): Promise<FileSystemDirectoryHandle | undefined> {
  let inner = handle;
  for (const part of pathParts(path)) inner = await inner?.getDirectoryHandle(part);
  return inner;
}

/** The open project's game folder, if this browser has been given it. */
export function gameFolderHandle(): Promise<FileSystemDirectoryHandle | undefined> {
  const { id } = useProjectStore.getState();
  return getAttachment<FileSystemDirectoryHandle>(id, ATTACHMENT).catch(() => undefined);
}

/** If the browser will not store it, the writer is asked for the folder next time. */
export async function rememberFolder(handle: FileSystemDirectoryHandle | undefined): Promise<void> {
  const { id } = useProjectStore.getState();
  if (handle) await putAttachment(id, ATTACHMENT, handle).catch(() => {});
}

/**
 * The open project's game, asked for if it is not known or has moved. A copy with no handle is never
 * kept, since it would go stale.
 */
export async function connectedFolder(mode: Access): Promise<GameSource | undefined> {
  const handle: Guarded | undefined = await gameFolderHandle();
  if (!handle)
    return hintWhile('Choose the game’s folder: the one that holds project.godot.', pickFolder(mode));
  if (((await handle.requestPermission?.({ mode })) ?? 'granted') !== 'granted') {
    throw new InputError(
      `The browser did not allow Linepool to ${mode === 'read' ? 'read' : 'change'} the folder ${handle.name}.`,
    );
  }
  const source = await sourceOf(handle);
  return (await source.folder.list('')).length > 0 ? { ...source, isConnected: true } : pickFolder(mode);
}
