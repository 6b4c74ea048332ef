import { strToU8, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { InputError } from '../../project/inputError';
import type { Project } from '../../project/project';
import type { Folder } from '../folder';
import { FOLDER_LIMITS } from '../folderLimits';
import { parentPath } from '../folderPath';
import { PROJECT_EXTENSION, projectFileName } from '../projectFile/format';
import { writeProjectFile } from '../projectFile/write';
import { subfolder } from '../subfolder';
import { holdsGame } from './intake';
import { RECORDINGS_FOLDER, readTake, recordingsIn, takeFiles } from './takeFiles';

/** A zip without ZIP64's fields counts no further. */
const MAX_ENTRIES = 65_000;
/** Room for an entry's two heads, which each hold its name. */
const ENTRY_BYTES = 300;

/** Where a zip keeps a project and its takes. Undefined when it holds no single project, or a game as well. */
export function findBundle(
  folder: Folder,
  paths: readonly string[],
): { path: string; audio: Folder } | undefined {
  const [path, other] = paths.filter((each) => each.toLowerCase().endsWith(PROJECT_EXTENSION));
  if (path === undefined || other !== undefined || holdsGame(paths)) return undefined;
  return { path, audio: recordingsIn(subfolder(folder, parentPath(path))) };
}

/** One zip of a project and all its takes, in pieces. It is never one that Linepool would refuse to open. */
export async function writeBundle(
  project: Project,
  audio: Folder,
): Promise<{ pieces: Uint8Array[]; missing: string[] }> {
  const text = strToU8(writeProjectFile(project));
  const takes = project.recordings.values().flatMap((recording) => recording.takes);
  const size = takes.reduce((sum, { bytes }) => sum + bytes + ENTRY_BYTES, text.length);
  if (size > FOLDER_LIMITS.zipBytes || takes.length > MAX_ENTRIES) {
    throw new InputError(
      `One zip carries up to ${FOLDER_LIMITS.zipBytes / 2 ** 20} MB, and this would be ${Math.ceil(size / 2 ** 20)} MB. Send the project file with its folder, ${RECORDINGS_FOLDER}.`,
    );
  }
  const [pieces, missing] = [[] as Uint8Array[], [] as string[]];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  const add = (entry: ZipDeflate | ZipPassThrough, bytes: Uint8Array): void => {
    zip.add(entry);
    entry.push(bytes, true);
  };
  add(new ZipDeflate(projectFileName(project.name)), text);
  for (const file of takeFiles(project)) {
    const bytes = await readTake(audio, file);
    if (bytes) add(new ZipPassThrough(`${RECORDINGS_FOLDER}/${file}`), bytes);
    else missing.push(file);
  }
  zip.end();
  return { pieces, missing };
}
