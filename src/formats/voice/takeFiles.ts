import { mix } from '../../playback/hash';
import type { Project } from '../../project/project';
import { hashOfTake, type Take } from '../../project/voice/recording';
import type { Folder } from '../folder';
import { subfolder } from '../subfolder';
import { readAudio } from './audio';

/** Beside a project file. Its files are named by their content, so several projects can share it. */
export const RECORDINGS_FOLDER = 'linepool-recordings';

/** A browser spends most of a copy waiting for its storage. */
const COPIES_AT_ONCE = 8;

/** Twelve hexadecimal digits. */
export function hashBytes(bytes: Uint8Array): string {
  let [one, other] = [0x811c9dc5, bytes.length];
  for (let at = 0; at < bytes.length; at++) {
    one = Math.imul(one ^ (bytes[at] as number), 0x01000193);
    other = Math.imul(other + one, 0x5bd1e995) ^ (other >>> 15);
  }
  return [one, other].map((bits) => (mix(bits) >>> 8).toString(16).padStart(6, '0')).join('');
}

/** A take of a recording, and what to store for it. Throws an `InputError` for what cannot be played. */
export function takeOf(name: string, content: Uint8Array): { take: Take; bytes: Uint8Array } {
  const { ending, seconds, bytes } = readAudio(content);
  const file = `${name}.${hashBytes(bytes)}.${ending}`;
  return { take: { file, seconds: Math.round(seconds * 1000) / 1000, bytes: bytes.length }, bytes };
}

export function takeFiles({ recordings }: Project): string[] {
  return [...new Set(recordings.values().flatMap(({ takes }) => takes.map(({ file }) => file)))];
}

/** A stored take. Undefined when it is missing, or is not what was stored. */
export async function readTake(folder: Pick<Folder, 'read'>, file: string): Promise<Uint8Array | undefined> {
  const bytes = await folder.read(file);
  return bytes && hashBytes(bytes) === hashOfTake(file) ? bytes : undefined;
}

/** A Mac may list a name with its accents apart from their letters. */
export async function filesIn(folder: Folder, path = ''): Promise<Set<string>> {
  return new Set(
    (await folder.list(path)).flatMap(({ name, kind }) => (kind === 'file' ? name.normalize() : [])),
  );
}

/** Gives `target` each of `files` that it lacks, a few at a time. Returns those that no source has. */
export async function copyTakes(
  files: readonly string[],
  sources: readonly Folder[],
  target: Folder,
): Promise<string[]> {
  const there = files.length > 0 ? await filesIn(target) : new Set();
  const missing = new Set<string>();
  const copy = async (file: string): Promise<void> => {
    let bytes: Uint8Array | undefined;
    for (const source of sources) bytes ??= await readTake(source, file);
    if (bytes) await target.write(file, bytes);
    else missing.add(file);
  };
  const wanted = files.filter((each) => !there.has(each.normalize()));
  for (let start = 0; start < wanted.length; start += COPIES_AT_ONCE)
    await Promise.all(wanted.slice(start, start + COPIES_AT_ONCE).map(copy));
  return wanted.filter((file) => missing.has(file));
}

/** The folder of takes inside `parent`. It is made by its first take, and marked so that Godot passes over it. */
export function recordingsIn(parent: Folder): Folder {
  const folder = subfolder(parent, RECORDINGS_FOLDER);
  let marked: Promise<void> | undefined;
  return {
    ...folder,
    async write(path, content) {
      marked ??= folder.write('.gdignore', new Uint8Array());
      await marked;
      await folder.write(path, content);
    },
  };
}
