import type { Folder } from '../../formats/folder';
import { GAPS_FILE, isVoiceRow, readEntries, writeEntries, writeIndex } from '../../formats/voice/gameIndex';
import { filesIn, RECORDINGS_FOLDER, readTake } from '../../formats/voice/takeFiles';
import { NOT_RECORDED, type VoiceIndex, type VoiceRow } from '../../playback/voiceIndex';
import { InputError } from '../../project/inputError';
import { counted } from '../../project/labels';
import type { Project } from '../../project/project';
import { voicesOf } from '../../project/voice/heard';
import { hashOfTake } from '../../project/voice/recording';
import { audioText, isAudioPath, readAudioText, VOICE_FOLDER } from './audioFiles';
import type { FileChange } from './changes';

const INDEX_FOLDER = `${VOICE_FOLDER}/index`;
/** The hash of each take as it was copied, so that a write reads no audio that is up to date. */
const COPIED_FILE = 'copied.json';
const MAX_NAMED = 5;

export interface RecordingOptions {
  /** Where the project's takes are stored. */
  readonly audio?: Pick<Folder, 'read'>;
  /** Removes the game's recordings that the project has never had. */
  readonly overwrite?: boolean;
}

const nameOfFile = (file: string): string => file.slice(0, file.lastIndexOf('.'));

function listing(files: readonly string[], what: string): string[] {
  const names = files.slice(0, MAX_NAMED).join(', ') + (files.length > MAX_NAMED ? ' and more' : '');
  return files.length > 0 ? [`${counted(files.length, 'recording')} ${what}: ${names}.`] : [];
}

/** Whether the project has this take, or once had it and deleted it. */
function hasHad({ recordings }: Project, file: string, hash: unknown): boolean {
  const { takes = [], removed = [] } = recordings.get(nameOfFile(file)) ?? {};
  return [...takes.map((take) => hashOfTake(take.file)), ...removed].some((each) => each === hash);
}

async function readIndexFiles(game: Folder): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const name of await filesIn(game, INDEX_FOLDER)) {
    if (/^(\d+|gaps|copied)\.json$/.test(name))
      texts.set(
        name,
        new TextDecoder('utf-8', { ignoreBOM: true }).decode(await game.read(`${INDEX_FOLDER}/${name}`)),
      );
  }
  return texts;
}

/** `index`, with what the game's index says of the files in `kept`. */
function withKept(
  index: VoiceIndex,
  old: ReadonlyMap<string, string>,
  kept: ReadonlySet<string>,
): VoiceIndex {
  const [texts, gaps] = [new Map(index.texts), new Map(index.gaps)];
  for (const [name, content] of kept.size > 0 ? old : []) {
    const table = name === GAPS_FILE ? gaps : texts;
    for (const [text, rows] of readEntries(content)) {
      for (const row of Array.isArray(rows) ? rows.filter(isVoiceRow) : []) {
        const only = (isWanted: (file: string) => boolean): VoiceRow['files'] =>
          Object.fromEntries(Object.entries(row.files).filter(([, file]) => isWanted(file)));
        const files = only((file) => kept.has(file));
        if (Object.keys(files).length === 0) continue;
        const now = table.get(text) ?? [];
        const same = now.find(({ line, speakers }) => line === row.line && speakers[0] === row.speakers[0]);
        const joined = {
          ...row,
          files: { ...only((file) => file === NOT_RECORDED), ...same?.files, ...files },
        };
        table.set(text, same ? now.with(now.indexOf(same), joined) : [...now, joined]);
      }
    }
  }
  return { texts, gaps };
}

/**
 * The changes that give a game the project's chosen takes, and the index that the addon finds them by.
 * `paths` are all such files that the game then has.
 */
export async function planRecordings(
  game: Folder,
  project: Project,
  { audio, overwrite }: RecordingOptions,
): Promise<{ changes: FileChange[]; warnings: string[]; paths: string[] }> {
  const { files: heard, index, unheard } = voicesOf(project);
  const [there, old] = [await filesIn(game, VOICE_FOLDER), await readIndexFiles(game)];
  const pathOf = (file: string): string => `${VOICE_FOLDER}/${file}`;
  const copied = new Map(
    readEntries(old.get(COPIED_FILE) ?? '').filter(([file]) => there.has(file) && isAudioPath(pathOf(file))),
  );
  const [copies, removals] = [[] as FileChange[], [] as FileChange[]];
  const [missing, replaced, kept] = [[] as string[], [] as string[], new Set<string>()];

  for (const [file, hash] of [...copied].filter(([each]) => !heard.has(each))) {
    const isOurs = hasHad(project, file, hash);
    if (
      !isOurs &&
      !overwrite &&
      !['wav', 'ogg', 'mp3'].some((ending) => heard.has(`${nameOfFile(file)}.${ending}`))
    ) {
      kept.add(file);
      continue;
    }
    if (!isOurs) replaced.push(file);
    removals.push({ path: pathOf(file), before: await readAudioText(game, pathOf(file)), after: undefined });
    copied.delete(file);
  }
  for (const [file, { take }] of heard) {
    const [path, hash] = [pathOf(file), hashOfTake(take.file)];
    if (copied.get(file) === hash) continue;
    const [before, after] = [there.has(file) ? await readAudioText(game, path) : undefined, audioText(hash)];
    const read = async (): Promise<Uint8Array | undefined> => audio && readTake(audio, take.file);
    if (before !== after) {
      if (!(await read())) {
        missing.push(file);
        continue;
      }
      if (before !== undefined && !hasHad(project, file, copied.get(file))) replaced.push(file);
      copies.push({ path, before, after, audio: async () => (await read()) ?? lost(file) });
    }
    copied.set(file, hash);
  }

  const texts = writeIndex(withKept(index, old, kept));
  if (copied.size > 0)
    texts.set(COPIED_FILE, writeEntries([...copied].sort(([one], [other]) => (one < other ? -1 : 1))));
  const indexes = [...new Set([...texts.keys(), ...old.keys()])]
    // Git may have changed the line ends of what we wrote.
    .filter((name) => old.get(name)?.replaceAll('\r\n', '\n') !== texts.get(name))
    .map((name) => ({ path: `${INDEX_FOLDER}/${name}`, before: old.get(name), after: texts.get(name) }));
  return {
    // In this order, the index never names a file that is not there.
    changes: [...copies, ...indexes, ...removals],
    paths: [...[...copied.keys()].map(pathOf), ...[...texts.keys()].map((name) => `${INDEX_FOLDER}/${name}`)],
    warnings: [
      ...listing(missing, `cannot be copied, as the audio is damaged or not in ${RECORDINGS_FOLDER}`),
      ...listing(replaced, 'in the game that this project has never had will give way'),
      ...listing([...kept], 'in the game that this project has never had will stay'),
      ...listing(unheard, 'will not be heard, as no line says the words any more'),
    ],
  };
}

function lost(file: string): never {
  throw new InputError(`The audio of ${file} can no longer be read.`);
}
