import type { Folder } from '../../formats/folder';
import { filesIn, hashBytes } from '../../formats/voice/takeFiles';
import { InputError } from '../../project/inputError';

/*
 * In a write's changes and in its journal, an audio file stands as one line of text that holds its hash.
 * So no audio is held in memory, and audio is compared, counted and reverted as any other file is.
 */

export const VOICE_FOLDER = 'linepool/voice';
/** The audio that the last write replaced or removed, by its hash. */
const REPLACED_FOLDER = '.linepool/replaced';

export const isAudioPath = (path: string): boolean => /^linepool\/voice\/[^/]+\.(wav|ogg|mp3)$/.test(path);

export const audioText = (hash: string): string => `Recording ${hash}\n`;

const hashIn = (text: string): string => /^Recording ([0-9a-f]{12})\n$/.exec(text)?.[1] ?? 'unknown';

export async function readAudioText(folder: Folder, path: string): Promise<string | undefined> {
  const bytes = await folder.read(path);
  return bytes && audioText(hashBytes(bytes));
}

/** Keeps a copy of the audio at `path`, for a revert. */
export async function setAside(folder: Folder, path: string, text: string): Promise<void> {
  const bytes = await folder.read(path);
  if (bytes) await folder.write(`${REPLACED_FOLDER}/${hashIn(text)}`, bytes);
}

export async function readSetAside(folder: Folder, path: string, text: string): Promise<Uint8Array> {
  const bytes = await folder.read(`${REPLACED_FOLDER}/${hashIn(text)}`);
  if (!bytes) throw new InputError(`The earlier ${path} is no longer in ${REPLACED_FOLDER}.`);
  return bytes;
}

/** Removes the copies, apart from those of `texts`. */
export async function clearSetAside(folder: Folder, texts: readonly string[]): Promise<void> {
  const [there, kept] = [await filesIn(folder, REPLACED_FOLDER), new Set(texts.map(hashIn))];
  for (const name of there) if (!kept.has(name)) await folder.remove(`${REPLACED_FOLDER}/${name}`);
  if (there.size > 0) for (const path of [REPLACED_FOLDER, '.linepool']) await folder.remove(path);
}
