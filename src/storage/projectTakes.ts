import type { Folder } from '../formats/folder';
import { recordingsIn } from '../formats/voice/takeFiles';
import { audioFolder } from './audioFolder';
import { loadLink, mayWrite } from './fileLink';
import { handleFolder } from './handleFolder';

/** The folder of takes beside a project's file, when the browser may use it. */
export async function takesBesideFile(id: string): Promise<Folder | undefined> {
  const handle = (await loadLink(id))?.link?.handle;
  return handle?.kind === 'directory' && (await mayWrite(handle))
    ? recordingsIn(handleFolder(handle))
    : undefined;
}

/** A project's takes. One that the database lacks, such as a teammate's, is read from beside its file. */
export function projectTakes(id: string): Folder {
  const stored = audioFolder(id);
  return {
    ...stored,
    read: async (file) => (await stored.read(file)) ?? (await takesBesideFile(id))?.read(file),
  };
}
