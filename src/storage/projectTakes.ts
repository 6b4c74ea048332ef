import type { Folder } from '../formats/folder';
import { copyTakes, recordingsIn, takeFiles } from '../formats/voice/takeFiles';
import type { Project } from '../project/project';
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

/** Gives the folder beside a project's file the takes that it lacks. */
export async function saveTakesIn(
  handle: FileSystemDirectoryHandle,
  id: string,
  project: Project,
): Promise<void> {
  await copyTakes(takeFiles(project), [audioFolder(id)], recordingsIn(handleFolder(handle)));
}
