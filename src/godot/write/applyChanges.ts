import type { Folder } from '../../formats/folder';
import { parentPath } from '../../formats/folderPath';
import { InputError, messageOf } from '../../project/inputError';
import { GameFiles } from '../resource/gameFiles';
import { clearSetAside, isAudioPath, readAudioText, readSetAside, setAside } from './audioFiles';
import type { FileChange } from './changes';
import { fingerprint, JOURNAL_IGNORE_PATH, JOURNAL_PATH, readJournal, writeJournal } from './journal';
import { refuseStrandedCalls } from './strandedCalls';

const textOf = (folder: Folder, files: GameFiles, path: string): Promise<string | undefined> =>
  isAudioPath(path) ? readAudioText(folder, path) : files.optionalText(path);

async function put(
  folder: Folder,
  path: string,
  text: string | undefined,
  audio?: FileChange['audio'],
): Promise<void> {
  if (text !== undefined) {
    if (!isAudioPath(path)) return folder.write(path, new TextEncoder().encode(text));
    return folder.write(path, await (audio ? audio() : readSetAside(folder, path, text)));
  }
  await folder.remove(path);
  // Godot puts one of these beside each sound that it imports.
  if (isAudioPath(path)) await folder.remove(`${path}.import`);
  for (let parent = parentPath(path); parent !== ''; parent = parentPath(parent)) await folder.remove(parent);
}

async function undo(folder: Folder, done: readonly FileChange[], cause: unknown): Promise<never> {
  const stuck: string[] = [];
  for (const { path, before } of done.toReversed()) {
    // The journal is the way back for whatever could not be put back now.
    if (stuck.length > 0 && path.startsWith('.linepool/')) continue;
    await put(folder, path, before).catch(() => stuck.push(path));
  }
  const outcome =
    stuck.length === 0
      ? 'The game is as it was.'
      : `${stuck.join(', ')} could not be put back. Revert the last write once that is mended.`;
  throw new InputError(`${messageOf(cause)} ${outcome}`);
}

/** Makes all the changes or none. It refuses if a file is no longer as the changes found it. */
async function transact(folder: Folder, changes: readonly FileChange[]): Promise<void> {
  const files = new GameFiles(folder);
  for (const { path, before } of changes) {
    folder.forget?.(path);
    if ((await textOf(folder, files, path)) !== before) {
      throw new InputError(
        `${path} has changed since it was read, so nothing was written. Look at the changes again.`,
      );
    }
  }
  const done: FileChange[] = [];
  try {
    for (const change of changes) {
      if (change.before !== undefined && isAudioPath(change.path))
        await setAside(folder, change.path, change.before);
      await put(folder, change.path, change.after, change.audio);
      done.push(change);
    }
  } catch (error) {
    await undo(folder, done, error);
  }
}

async function changeTo(folder: Folder, path: string, after: string | undefined): Promise<FileChange> {
  return { path, before: await new GameFiles(folder).optionalText(path), after };
}

/**
 * The journal goes first, so that even a write cut short by a crash can be reverted. `record` is the
 * project's note of what it wrote, which is kept even when the game needed no change.
 */
export async function applyChanges(
  folder: Folder,
  changes: readonly FileChange[],
  record?: { readonly path: string; readonly text: string },
): Promise<void> {
  const noted = record && (await changeTo(folder, record.path, record.text));
  const notes = noted && noted.before !== noted.after ? [noted] : [];
  if (changes.length + notes.length === 0) return;
  const ignore = await changeTo(folder, JOURNAL_IGNORE_PATH, '*\n');
  if (changes.length === 0) return transact(folder, [ignore, ...notes]);
  const journal = await changeTo(folder, JOURNAL_PATH, writeJournal(changes, noted));
  await transact(folder, [ignore, journal, ...changes, ...notes]);
  await clearSetAside(
    folder,
    changes.flatMap(({ before }) => before ?? []),
  );
}

export async function canRevert(folder: Folder): Promise<boolean> {
  return (await folder.list(parentPath(JOURNAL_PATH))).some(({ name }) => JOURNAL_PATH.endsWith(`/${name}`));
}

/** The changes that undo the last write. */
export async function planRevert(folder: Folder): Promise<FileChange[]> {
  const files = new GameFiles(folder);
  const journal = await files.optionalText(JOURNAL_PATH);
  if (journal === undefined) throw new InputError(`There is no write to revert in ${folder.name}.`);
  const changes: FileChange[] = [];
  for (const { path, before, written } of readJournal(journal).files.toReversed()) {
    const now = await textOf(folder, files, path);
    if (now === before) continue;
    if (fingerprint(now) !== written) {
      throw new InputError(`${path} has changed since the last write, so that write cannot be reverted.`);
    }
    // Godot puts one of these beside each script that it finds.
    const uid = before === undefined ? await files.optionalText(`${path}.uid`) : undefined;
    if (uid !== undefined) changes.push({ path: `${path}.uid`, before: uid, after: undefined });
    changes.push({ path, before: now, after: before });
  }
  await refuseStrandedCalls(files, changes);
  return changes;
}

export async function applyRevert(folder: Folder, changes: readonly FileChange[]): Promise<void> {
  const journal = await changeTo(folder, JOURNAL_PATH, undefined);
  const { record } = journal.before === undefined ? {} : readJournal(journal.before);
  await transact(folder, [
    ...changes,
    ...(record ? [await changeTo(folder, record.path, record.before)] : []),
    journal,
  ]);
  await clearSetAside(folder, []);
  // Git must go on ignoring the records of other writes.
  if ((await folder.list(parentPath(JOURNAL_PATH))).length === 1)
    await put(folder, JOURNAL_IGNORE_PATH, undefined);
}
