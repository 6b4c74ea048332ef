import { structuredPatch } from 'diff';
import { isAudioPath } from './audioFiles';

/** One file's text before and after a write. Undefined means that there is no such file. */
export interface FileChange {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
  /** Of a recording, whose texts only stand for it. */
  audio?(): Promise<Uint8Array>;
}

/** What the changes put in each file. */
export async function contentsOf(changes: readonly FileChange[]): Promise<Record<string, Uint8Array>> {
  const contents: Record<string, Uint8Array> = {};
  for (const { path, after, audio } of changes) {
    if (after !== undefined) contents[path] = (await audio?.()) ?? new TextEncoder().encode(after);
  }
  return contents;
}

export interface Hunk {
  readonly oldStart: number;
  readonly oldLines: number;
  readonly newStart: number;
  readonly newLines: number;
  /** Each starts with a space, `+`, `-` or `\`. */
  readonly lines: readonly string[];
}

/** Finding the shortest diff takes the square of this many steps at most. */
const MAX_EDITS = 2000;

function markedLines(mark: string, text: string): string[] {
  const lines = text.split('\n');
  const last = lines.pop();
  const marked = lines.map((line) => mark + line);
  return last ? [...marked, mark + last, '\\ No newline at end of file'] : marked;
}

function wholeFile(before: string, after: string): Hunk {
  const [removed, added] = [markedLines('-', before), markedLines('+', after)];
  const count = (lines: string[]): number => lines.length - (lines.at(-1)?.startsWith('\\') ? 1 : 0);
  return {
    oldStart: 1,
    oldLines: count(removed),
    newStart: 1,
    newLines: count(added),
    lines: [...removed, ...added],
  };
}

export function hunksOf({ before = '', after = '' }: FileChange): Hunk[] {
  const patch =
    before && after
      ? structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MAX_EDITS })
      : undefined;
  return patch?.hunks ?? [wholeFile(before, after)];
}

/** As `git apply` and `patch -p1` take it. */
export function unifiedDiff(changes: readonly FileChange[]): string {
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return changes
    .flatMap((change) =>
      isAudioPath(change.path)
        ? [`Binary files a/${change.path} and b/${change.path} differ`]
        : [
            `--- ${change.before === undefined ? '/dev/null' : `a/${change.path}`}`,
            `+++ ${change.after === undefined ? '/dev/null' : `b/${change.path}`}`,
            ...hunksOf(change).flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
              `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
              ...lines,
            ]),
          ],
    )
    .map((line) => `${line}\n`)
    .join('');
}
