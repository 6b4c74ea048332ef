import { InputError } from '../../project/inputError';
import { counted } from '../../project/labels';
import type { Project } from '../../project/project';
import type { Clip } from '../../project/voice/clips';
import { type NewTake, nameOfTarget } from '../../project/voice/edits';
import { FileNames, isScratchName } from '../../project/voice/fileNames';
import { hashOfTake } from '../../project/voice/recording';
import type { Folder } from '../folder';
import { joinPath } from '../folderPath';
import { isAudioName } from './audioName';
import { readTake, takeFiles, takeOf } from './takeFiles';

/** A file that somebody handed in. */
export interface AudioFile {
  readonly path: string;
  /** Why it cannot be read, where that is known beforehand. */
  readonly fault?: string;
  read(): Promise<Uint8Array | undefined>;
}

export interface UnmatchedFile extends AudioFile {
  readonly reason: string;
}

export interface Intake {
  /** Their audio is stored. `addTakes` puts them in the project. */
  readonly takes: NewTake[];
  /** The project had these already. */
  readonly known: string[];
  readonly unmatched: UnmatchedFile[];
  readonly refused: { readonly path: string; readonly reason: string }[];
}

export interface IntakeOptions {
  /** Absent for a dry run. */
  readonly store?: Folder;
  /** What every file is a take of, whatever it is called. */
  readonly target?: Clip;
  progress?(done: number, total: number): void;
}

/** The paths of all the files in a folder, apart from hidden ones. */
export async function pathsIn(folder: Folder): Promise<string[]> {
  const [folders, paths] = [[''], [] as string[]];
  for (const path of folders) {
    for (const { name, kind } of await folder.list(path)) {
      if (!/^\.|^__MACOSX$|^node_modules$|\\|^[a-z]:/i.test(name))
        (kind === 'folder' ? folders : paths).push(joinPath(path, name));
    }
  }
  return paths;
}

export const holdsGame = (paths: readonly string[]): boolean =>
  paths.some((path) => fileNameOf(path) === 'project.godot');

/** With those that the folder left out, so that they are named. */
export const audioFilesOf = (folder: Folder, paths: readonly string[]): AudioFile[] => [
  ...paths.filter(isAudioName).map((path) => ({ path, read: () => folder.read(path) })),
  ...(folder.leftOut?.() ?? [])
    .filter(({ path }) => isAudioName(path) && !fileNameOf(path).startsWith('.'))
    .map(({ path, reason }) => ({ path, fault: reason, read: async () => undefined })),
];

const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const byNumbers = new Intl.Collator('en', { numeric: true });
/** Without its ending, a name comes before its own later takes. */
const orderOf = ({ path }: AudioFile): string => fileNameOf(path).replace(/\.\w+$/, '');

/** Finds each file's line and stores its audio, one file at a time. A fault in a file refuses that file alone. */
export async function takeIn(
  project: Project,
  files: readonly AudioFile[],
  { store, target: given, progress }: IntakeOptions,
): Promise<Intake> {
  const intake: Intake = { takes: [], known: [], unmatched: [], refused: [] };
  const names = new FileNames(project);
  const [seen, stored] = [new Set<string>(), new Set(takeFiles(project))];
  for (const [index, file] of files
    .toSorted((one, other) => byNumbers.compare(orderOf(one), orderOf(other)))
    .entries()) {
    progress?.(index, files.length);
    if (file.fault !== undefined) {
      intake.refused.push({ path: file.path, reason: file.fault });
      continue;
    }
    const from = fileNameOf(file.path);
    // The folder beside a project file brings the audio of takes that the project has.
    const lost = !given && stored.has(from.normalize()) && (await readTake(file, from));
    if (lost) {
      await store?.write(from.normalize(), lost);
      intake.known.push(file.path);
      continue;
    }
    const target = given ?? names.find(from.replace(/\.\w+$/, ''));
    if (target === undefined) {
      intake.unmatched.push({ ...file, reason: names.whyUnmatched(from) });
      continue;
    }
    const name = nameOfTarget(target);
    let read: ReturnType<typeof takeOf>;
    try {
      read = takeOf(name, (await file.read()) ?? new Uint8Array());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      intake.refused.push({ path: file.path, reason: error.message });
      continue;
    }
    const { take, bytes } = read;
    const same = project.recordings
      .get(name)
      ?.takes.find((each) => hashOfTake(each.file) === hashOfTake(take.file));
    // A take that is known is stored all the same, which mends one that was lost.
    await store?.write((same ?? take).file, bytes);
    if (same || seen.has(take.file)) intake.known.push(file.path);
    else
      intake.takes.push({ target, take: { ...take, from, ...(isScratchName(from) && { scratch: true }) } });
    seen.add(take.file);
  }
  return intake;
}

/** `12 takes added, 1 file matches no line.` */
export function intakeSummary({ takes, known, unmatched, refused }: Intake): string {
  const parts = [
    `${counted(takes.length, 'take')} added`,
    known.length > 0 && `${counted(known.length, 'file')} already in the project`,
    unmatched.length > 0 && `${counted(unmatched.length, 'file matches', 'files match')} no line`,
    refused.length > 0 && `${counted(refused.length, 'file')} cannot be used`,
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}
