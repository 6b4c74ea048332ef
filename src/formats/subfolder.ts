import type { Folder } from './folder';
import { pathParts } from './folderPath';

/** A folder inside another, from which no path leads back up. */
export function subfolder(folder: Folder, path: string): Folder {
  const base = pathParts(path);
  const name = base.at(-1);
  if (name === undefined) return folder;
  const full = (inner: string): string => [...base, ...pathParts(inner)].join('/');
  return {
    name,
    list: async (inner) => folder.list(full(inner)),
    read: async (inner) => folder.read(full(inner)),
    write: async (inner, content) => folder.write(full(inner), content),
    remove: async (inner) => folder.remove(full(inner)),
    forget: (inner) => folder.forget?.(full(inner)),
    versionsInGit: async (inner) => folder.versionsInGit?.(full(inner)),
  };
}
