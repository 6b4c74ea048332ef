import type { Folder, FolderEntry } from '../formats/folder';
import { FOLDER_LIMITS, refuseOver } from '../formats/folderLimits';
import { pathParts } from '../formats/folderPath';
import type { KeptFiles } from './keptFiles';

/** Gives undefined for a missing entry, and lets a denied permission through. */
async function unlessAbsent<Result>(
  attempt: Promise<Result>,
  ...also: string[]
): Promise<Result | undefined> {
  try {
    return await attempt;
  } catch (error) {
    const absences = ['NotFoundError', 'TypeMismatchError', ...also];
    if (error instanceof DOMException && absences.includes(error.name)) return undefined;
    throw error;
  }
}

/** A folder that the browser gave access to. */
export function handleFolder(root: FileSystemDirectoryHandle, kept?: KeptFiles): Folder {
  /** Each step down is a slow request. A handle goes by its path, so it stays good if its folder is made again. */
  const directories = new Map<string, FileSystemDirectoryHandle>();
  const listedFiles = new Map<string, FileSystemFileHandle>();

  async function directory(parts: readonly string[], create = false): Promise<FileSystemDirectoryHandle> {
    if (parts.length === 0) return root;
    const path = parts.join('/');
    const known = create ? undefined : directories.get(path);
    const handle =
      known ??
      (await (
        await directory(parts.slice(0, -1), create)
      ).getDirectoryHandle(parts.at(-1) ?? '', { create }));
    directories.set(path, handle);
    return handle;
  }

  async function file(path: string, create = false): Promise<FileSystemFileHandle> {
    const parts = pathParts(path);
    return (await directory(parts.slice(0, -1), create)).getFileHandle(parts.at(-1) ?? '', { create });
  }

  async function remove(path: string): Promise<void> {
    const parts = pathParts(path);
    const parent = await unlessAbsent(directory(parts.slice(0, -1)));
    if (parent) await unlessAbsent(parent.removeEntry(parts.at(-1) ?? ''), 'InvalidModificationError');
  }

  return {
    name: root.name,
    remove,
    async list(path) {
      const entries: FolderEntry[] = [];
      const gather = async (): Promise<void> => {
        const parts = pathParts(path);
        for await (const entry of (await directory(parts)).values()) {
          const inner = [...parts, entry.name].join('/');
          if (entry.kind === 'file') listedFiles.set(inner, entry as FileSystemFileHandle);
          else directories.set(inner, entry as FileSystemDirectoryHandle);
          entries.push({ name: entry.name, kind: entry.kind === 'file' ? 'file' : 'folder' });
        }
      };
      await unlessAbsent(gather());
      return entries;
    },
    async read(path) {
      const fetch = async (): Promise<File> => (listedFiles.get(path) ?? (await file(path))).getFile();
      const found = await unlessAbsent(fetch());
      if (!found) return undefined;
      refuseOver(FOLDER_LIMITS.fileBytes, found.size, path);
      return kept ? kept.bytesOf(path, found) : new Uint8Array(await found.arrayBuffer());
    },
    async write(path, content) {
      const existing = await unlessAbsent(file(path));
      const handle = existing ?? (await file(path, true));
      let stream: FileSystemWritableFileStream | undefined;
      try {
        // The browser writes to a spare file, and swaps it in on closing.
        stream = await handle.createWritable();
        await stream.write(content as Uint8Array<ArrayBuffer>);
        await stream.close();
      } catch (error) {
        await Promise.allSettled([stream?.abort()]);
        if (!existing) await Promise.allSettled([remove(path)]);
        throw error;
      }
    },
  };
}
