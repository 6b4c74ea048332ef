import type { Folder } from '../formats/folder';
import { FOLDER_LIMITS, refuseOver } from '../formats/folderLimits';
import { joinPath } from '../formats/folderPath';
import { type FileContent, memoryFolder } from '../formats/memoryFolder';
import { InputError } from '../project/inputError';

const UNREAD_FOLDERS = new Set(['.git', '.godot']);

async function bytesOf(file: File): Promise<Uint8Array> {
  refuseOver(FOLDER_LIMITS.fileBytes, file.size, file.name);
  return new Uint8Array(await file.arrayBuffer());
}

/** What `<input webkitdirectory>` gave. It cannot be written back to the disk. */
export function pickedFilesFolder(files: readonly File[]): Folder {
  const name = files[0]?.webkitRelativePath.split('/')[0] ?? '';
  return memoryFolder(
    name,
    files.map((file) => [file.webkitRelativePath.slice(name.length + 1), () => bytesOf(file)]),
  );
}

async function childrenOf(directory: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = directory.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((give, fail) => reader.readEntries(give, fail));
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

/** A folder dropped on the page. It cannot be written back to the disk. */
export async function droppedFolder(root: FileSystemDirectoryEntry): Promise<Folder> {
  const files: [string, FileContent][] = [];
  const waiting: [string, FileSystemDirectoryEntry][] = [['', root]];
  for (const [path, directory] of waiting) {
    for (const entry of await childrenOf(directory)) {
      const entryPath = joinPath(path, entry.name);
      if (entry.isFile) {
        const open = (): Promise<File> =>
          new Promise((give, fail) => (entry as FileSystemFileEntry).file(give, fail));
        files.push([entryPath, async () => bytesOf(await open())]);
      } else if (!UNREAD_FOLDERS.has(entry.name))
        waiting.push([entryPath, entry as FileSystemDirectoryEntry]);
    }
    if (files.length + waiting.length > FOLDER_LIMITS.files) {
      throw new InputError(
        `${root.name} holds more than ${FOLDER_LIMITS.files} files. Drop the game's own folder.`,
      );
    }
  }
  return memoryFolder(root.name, files);
}
