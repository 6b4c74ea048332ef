import type { Span } from '../../../markup/tree';

export interface TextChange extends Span {
  readonly text: string;
}

function changeOf(old: string, text: string, offset: number): TextChange {
  const splitsPair = (index: number): boolean => /[\udc00-\udfff]/.test(old.charAt(index));
  let head = 0;
  while (head < old.length && old[head] === text[head]) head++;
  if (splitsPair(head)) head--;
  let tail = 0;
  while (tail < Math.min(old.length, text.length) - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (splitsPair(old.length - tail)) tail--;
  return {
    start: offset + head,
    end: offset + old.length - tail,
    text: text.slice(head, text.length - tail),
  };
}

/** Only what differs, row by row where it can, so that the cursor and the selection stay where they are. */
export function textChanges(old: string, text: string): TextChange[] {
  const [oldRows, rows] = [old.split('\n'), text.split('\n')];
  if (oldRows.length !== rows.length) return [changeOf(old, text, 0)];
  const changes: TextChange[] = [];
  let offset = 0;
  oldRows.forEach((row, index) => {
    if (row !== rows[index]) changes.push(changeOf(row, rows[index] ?? '', offset));
    offset += row.length + 1;
  });
  return changes;
}
