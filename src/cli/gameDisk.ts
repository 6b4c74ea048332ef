import * as fs from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import type { Folder, FolderEntry } from '../formats/folder';
import { FOLDER_LIMITS, refuseOver } from '../formats/folderLimits';
import { joinPath, pathInside, pathParts } from '../formats/folderPath';
import { zipFolder } from '../formats/zipFolder';
import { InputError } from '../project/inputError';
import { explaining, replaceFile } from './disk';
import { gitVersions } from './gitVersions';

function statOf(real: string): fs.Stats | undefined {
  try {
    return fs.statSync(real);
  } catch (error) {
    if (fs.existsSync(real)) throw error;
    return undefined;
  }
}

/** Follows the links in a path, whose last parts need not exist yet. */
function realPlaceOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if (fs.existsSync(path) || dirname(path) === path) throw error;
    return join(realPlaceOf(dirname(path)), basename(path));
  }
}

/** A folder on the disk. Links are followed only while they stay inside it. */
export function diskFolder(directory: string): Folder {
  if (!fs.existsSync(directory)) throw new InputError(`There is no folder ${directory}.`);
  const root = fs.realpathSync.native(directory);
  if (!fs.statSync(root).isDirectory()) throw new InputError(`${directory} is a file, not a folder.`);
  const rootPrefix = root.endsWith(sep) ? root : root + sep;
  const leftOut = new Map<string, string>();

  function locate(path: string): string | undefined {
    const real = realPlaceOf(join(root, ...pathParts(path)));
    return (real + sep).startsWith(rootPrefix) || real === root ? real : undefined;
  }

  function inside(path: string): string {
    const real = locate(path);
    if (real === undefined) throw new InputError(`${path} is a link that leads outside the folder.`);
    return real;
  }

  function list(path: string): FolderEntry[] {
    const real = inside(path);
    if (!statOf(real)?.isDirectory()) return [];
    return fs.readdirSync(real, { withFileTypes: true }).flatMap((entry): FolderEntry[] => {
      if (entry.isDirectory()) return [{ name: entry.name, kind: 'folder' }];
      const child = joinPath(path, entry.name);
      if (pathInside(entry.name) === undefined)
        leftOut.set(child, 'Its name has a backslash or a colon in it. Rename it.');
      // Linked folders are not listed, so that a walk cannot go round in a circle.
      const target = entry.isSymbolicLink() ? locate(child) : undefined;
      if (entry.isFile() || (target && statOf(target)?.isFile())) return [{ name: entry.name, kind: 'file' }];
      if (entry.isSymbolicLink())
        leftOut.set(child, 'It is a link to no file in this folder. Put the file itself there.');
      return [];
    });
  }

  function read(path: string): Uint8Array | undefined {
    const real = inside(path);
    const stats = statOf(real);
    if (!stats?.isFile()) return undefined;
    refuseOver(FOLDER_LIMITS.fileBytes, stats.size, path);
    return fs.readFileSync(real);
  }

  function remove(path: string): void {
    const real = inside(path);
    const stats = statOf(real);
    if (stats?.isFile()) fs.unlinkSync(real);
    else if (stats?.isDirectory() && real !== root && fs.readdirSync(real).length === 0) fs.rmdirSync(real);
  }

  return {
    name: basename(root),
    list: async (path) => explaining(`read ${path || directory}`, () => list(path)),
    read: async (path) => explaining(`read ${path}`, () => read(path)),
    write: async (path, content) => explaining(`write ${path}`, () => replaceFile(inside(path), content)),
    remove: async (path) => explaining(`remove ${path}`, () => remove(path)),
    leftOut: () => [...leftOut].map(([path, reason]) => ({ path, reason })),
    versionsInGit: async (path) => gitVersions(dirname(inside(path)), basename(path)),
  };
}

/** A folder on the disk, or the files of a zip. */
export function folderAt(path: string): Folder {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return diskFolder(path);
  refuseOver(FOLDER_LIMITS.zipBytes, stats.size, path);
  return zipFolder(basename(path), fs.readFileSync(path));
}
