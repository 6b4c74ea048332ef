import type { Folder } from './folder';
import { pathInside } from './folderPath';
import { type FileContent, memoryFolder } from './memoryFolder';
import { zipEntries } from './zipEntries';

/** A zip's files, each unpacked when it is read. Links, and paths that lead outside, are left out. */
export function zipFolder(name: string, zip: Uint8Array): Folder {
  const files: [string, FileContent][] = [];
  for (const entry of zipEntries(name, zip)) {
    // Some Windows tools write backslashes.
    const written = entry.path.replaceAll('\\', '/');
    const path = pathInside(written);
    if (!path || entry.isLink || written.endsWith('/') || path.startsWith('__MACOSX/')) continue;
    files.push([path.normalize(), entry.unpack]);
  }
  return memoryFolder(name.replace(/\.zip$/i, ''), files);
}
