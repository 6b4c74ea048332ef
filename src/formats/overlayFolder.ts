import type { Folder } from './folder';
import { memoryFolder } from './memoryFolder';

/** A folder as it would be with these texts written into it. The folder itself is never changed. */
export function overlay(folder: Folder, texts: ReadonlyMap<string, string>): Folder {
  const above = memoryFolder(folder.name, texts);
  return {
    ...above,
    async list(path) {
      const entries = [...(await folder.list(path)), ...(await above.list(path))];
      return [...new Map(entries.map((entry) => [entry.name, entry])).values()];
    },
    read: async (path) => (await above.read(path)) ?? folder.read(path),
  };
}
