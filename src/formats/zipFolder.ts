import type { Folder, LeftOutFile } from './folder';
import { pathInside } from './folderPath';
import { type FileContent, memoryFolder } from './memoryFolder';
import { zipEntries } from './zipEntries';

/** A zip's files, each unpacked when it is read. Links, and paths that lead outside, are left out. */
export function zipFolder(name: string, zip: Uint8Array): Folder {
  const files = new Map<string, FileContent>();
  const leftOut: LeftOutFile[] = [];
  for (const entry of zipEntries(name, zip)) {
    // Some Windows tools write backslashes.
    const written = entry.path.replaceAll('\\', '/');
    const path = pathInside(written)?.normalize();
    if (path === '' || written.endsWith('/') || path?.startsWith('__MACOSX/')) continue;
    const leaveOut = (reason: string): number => leftOut.push({ path: written, reason });
    if (path === undefined) leaveOut('Its path leads outside the zip. Zip it again from its own folder.');
    else if (entry.isLink) leaveOut('It is only a link. Put the file itself in the zip.');
    else {
      if (files.has(path)) leaveOut('A later file in the zip has the same name, and was read in its place.');
      files.set(path, entry.unpack);
    }
  }
  return { ...memoryFolder(name.replace(/\.zip$/i, ''), files), leftOut: () => leftOut };
}
