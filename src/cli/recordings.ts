import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Folder } from '../formats/folder';
import { memoryFolder } from '../formats/memoryFolder';
import { subfolder } from '../formats/subfolder';
import { isAudioName } from '../formats/voice/audioName';
import { findBundle, writeBundle } from '../formats/voice/bundle';
import {
  type AudioFile,
  audioFilesOf,
  holdsGame,
  intakeSummary,
  pathsIn,
  takeIn,
} from '../formats/voice/intake';
import { copyTakes, RECORDINGS_FOLDER, recordingsIn, takeFiles } from '../formats/voice/takeFiles';
import { InputError } from '../project/inputError';
import { counted } from '../project/labels';
import type { Project } from '../project/project';
import { addTakes, nameOfTarget } from '../project/voice/edits';
import { isFolderOrZip, STANDARD, statOf } from './files';
import { diskFolder, folderAt } from './gameDisk';
import { printable, printLines, progress, tell } from './terminal';

const MAX_NAMED = 5;

/** The project file in a zip, if that is what the zip is. */
export async function bundleAt(
  path: string,
): Promise<{ name: string; content: Uint8Array; audio: Folder } | undefined> {
  if (!/\.zip$/i.test(path) || !statOf(path)?.isFile()) return undefined;
  const folder = folderAt(path);
  const bundle = findBundle(folder, await pathsIn(folder));
  const content = bundle && (await folder.read(bundle.path));
  return content && { name: bundle.path, content, audio: bundle.audio };
}

/** Where the takes of the project at `path` are. */
export async function takesOf(path: string): Promise<Folder> {
  if (path !== STANDARD && isFolderOrZip(path)) return (await bundleAt(path))?.audio ?? memoryFolder('');
  return recordingsIn(diskFolder(dirname(resolve(path))));
}

/** Where the takes of a project that is about to be written go. A zip's wait in memory. */
export function takesFor(output = STANDARD): Folder {
  if (output === STANDARD || isFolderOrZip(output)) return memoryFolder('');
  // The folder that is to hold the project may not be there yet.
  let above = dirname(resolve(output));
  while (!existsSync(above)) above = dirname(above);
  return recordingsIn(
    subfolder(diskFolder(above), relative(above, dirname(resolve(output))).replaceAll(sep, '/')),
  );
}

/** The audio at `path`. Undefined when it is a game or a project, or has none and none `isExpected`. */
export async function audioAt(path: string, isExpected: boolean): Promise<AudioFile[] | undefined> {
  if (!isFolderOrZip(path)) {
    if (!isAudioName(path) || !statOf(path)) return undefined;
    // A link that the writer names is followed, wherever it leads.
    const real = realpathSync(path);
    return [{ path: basename(path), read: () => diskFolder(dirname(real)).read(basename(real)) }];
  }
  if (existsSync(join(path, 'project.godot'))) return undefined;
  const folder = folderAt(path);
  const paths = await pathsIn(folder);
  if (holdsGame(paths) || (await bundleAt(path))) return undefined;
  const files = audioFilesOf(
    folder,
    paths.filter((each) => !each.includes(`${RECORDINGS_FOLDER}/`)),
  );
  if (files.length === 0 && isExpected)
    throw new InputError(
      `There is no game in ${folder.name}, and no recording. Choose the folder that holds project.godot, or one with WAV, Ogg or MP3 files.`,
    );
  return files.length > 0 ? files : undefined;
}

/** Without a `store`, it lists what it would do. */
export async function importRecordings(
  project: Project,
  files: AudioFile[],
  store: Folder | undefined,
): Promise<Project> {
  const intake = await takeIn(project, files, {
    store,
    progress: (done, total) => progress(`Taking in recordings: ${done} of ${total}`),
  });
  const { takes, known, unmatched, refused } = intake;
  if (!store)
    await printLines(
      takes.map(({ target, take }) => printable(`added take ${nameOfTarget(target)}: ${take.from}`)),
    );
  const faults = [...unmatched, ...refused].map(({ path, reason }) => `${path}: ${reason}`);
  if (takes.length + known.length === 0)
    throw new InputError([...faults, 'No recording was taken in.'].join('\n'));
  [...faults, intakeSummary(intake)].forEach(tell);
  // The rest are in, but a script that runs this should hear of a damaged file.
  if (refused.length > 0) process.exitCode = 1;
  return addTakes(takes)(project);
}

function tellMissing(files: readonly string[]): void {
  const names = files.slice(0, MAX_NAMED).join(', ') + (files.length > MAX_NAMED ? ' and more' : '');
  if (files.length > 0)
    tell(
      `The audio of ${counted(files.length, 'take')} is missing from ${RECORDINGS_FOLDER}, or damaged: ${names}.`,
    );
}

/** Brings a project's takes to `store` from the projects that it was made of. */
export async function gatherTakes(
  project: Project,
  sources: readonly (string | undefined)[],
  store: Folder,
): Promise<void> {
  if (project.recordings.size === 0) return;
  const folders = await Promise.all(sources.filter((path) => path !== undefined).map(takesOf));
  tellMissing(await copyTakes(takeFiles(project), folders, store));
}

export async function bundleOf(project: Project, store: Folder): Promise<Uint8Array> {
  return Buffer.concat((await writeBundle(project, store)).pieces);
}
