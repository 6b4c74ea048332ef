import { joinPath } from '../../formats/folderPath';
import { readVersionedJson } from '../../formats/json';
import * as z from '../../formats/zod';
import { fingerprint } from '../../project/game/seen';
import { InputError } from '../../project/inputError';
import { unlessUnreadable } from '../fileText';
import type { GameFiles } from '../resource/gameFiles';

/*
 * A write never changes the project file, so what each project wrote is noted in the game's folder, where
 * git ignores it. A record holds only what the project had changed since it last read the game.
 */

const FOLDER = '.linepool/written';
const FORMAT = 'linepool-written';

const entrySchema = z.object({
  key: z.string(),
  place: z.string(),
  /** What the project had. */
  print: z.string(),
  /** The project's mark at the time. Once the project has read the game again, the entry no longer counts. */
  stamp: z.string(),
  /** What the game then read as, where that differs: a script may put a cue in another way. */
  read: z.string().optional(),
  /** What the game had before, if the last write changed it. */
  before: z.string().optional(),
  /** What the project's earlier writes had. */
  earlier: z.array(z.string()).optional(),
  /** How many of the mark's `held` wordings it had by then. */
  held: z.number().optional(),
});

const recordSchema = z.object({
  entries: z.array(entrySchema),
  /** The ids of the lines, for the pools whose order the project had changed. */
  orders: z.array(z.object({ place: z.string(), stamp: z.string(), ids: z.array(z.string()) })),
});

export type Entry = z.infer<typeof entrySchema>;
export type WriteRecord = z.infer<typeof recordSchema>;

/** `writer` tells one copy of a project from every other: a file's full path, or an id in a browser. */
export const recordPath = (writer: string): string =>
  joinPath(FOLDER, `${fingerprint(JSON.stringify(writer).replaceAll('#', '%'))}.json`);

export const isRecordPath = (path: string): boolean => /^\.linepool\/written\/[0-9a-z]+\.json$/.test(path);

export const recordText = (record: WriteRecord): string =>
  `${JSON.stringify({ format: FORMAT, version: 1, ...record })}\n`;

async function readRecord(files: GameFiles, path: string): Promise<WriteRecord> {
  const { data } = recordSchema.safeParse(readVersionedJson(await files.text(path), FORMAT, 1));
  if (!data) throw new InputError('It is damaged.');
  return data;
}

/** By path. Doing without a damaged one costs at most a conflict that need not have been. */
export async function readRecords(files: GameFiles): Promise<Map<string, WriteRecord>> {
  const records = new Map<string, WriteRecord>();
  const paths = (await files.folder.list(FOLDER)).map(({ name }) => joinPath(FOLDER, name));
  for (const path of paths.filter(isRecordPath).sort()) {
    const record = await unlessUnreadable(() => {}, readRecord(files, path));
    if (record) records.set(path, record);
  }
  return records;
}
