import { pathInside } from '../../formats/folderPath';
import { readVersionedJson } from '../../formats/json';
import * as z from '../../formats/zod';
import { hashText } from '../../playback/hash';
import { InputError } from '../../project/inputError';
import { naming } from '../fileText';
import { isRecordPath } from '../sync/writeRecord';
import { isAudioPath } from './audioFiles';
import type { FileChange } from './changes';

/** Godot leaves a folder that starts with a dot out of the project and of its exports. */
export const JOURNAL_PATH = '.linepool/last-write.json';
export const JOURNAL_IGNORE_PATH = '.linepool/.gitignore';

const FORMAT = 'linepool-last-write';

/** A journal may come from anywhere, so it can name only the kinds of file that we write. */
export function isWritablePath(path: string): boolean {
  return (
    pathInside(path) === path &&
    !/(^|\/)\./.test(path) &&
    (/^addons\/linepool\/|\.(gd|tscn|tres|csv|po|json)$|^project\.godot$/.test(path) || isAudioPath(path))
  );
}

const journalSchema = z.object({
  files: z.array(
    z.object({ path: z.string().refine(isWritablePath), before: z.string().optional(), written: z.string() }),
  ),
  /** The project's record of its writes, as it was before this one. */
  record: z.object({ path: z.string().refine(isRecordPath), before: z.string().optional() }).optional(),
});

export type Journal = z.infer<typeof journalSchema>;

export function fingerprint(text: string | undefined): string {
  return text === undefined ? '' : [text.length, hashText(text), hashText(text, 1)].join(' ');
}

export function writeJournal(changes: readonly FileChange[], kept?: FileChange): string {
  const files = changes.map(({ path, before, after }) => ({ path, before, written: fingerprint(after) }));
  const record = kept && { path: kept.path, before: kept.before };
  return `${JSON.stringify({ format: FORMAT, version: 1, files, record }, null, '\t')}\n`;
}

export function readJournal(text: string): Journal {
  return naming(JOURNAL_PATH, () => {
    const { data } = journalSchema.safeParse(readVersionedJson(text, FORMAT, 1));
    if (!data) throw new InputError('It is damaged.');
    return data;
  });
}
