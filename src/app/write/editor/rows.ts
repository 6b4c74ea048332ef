import { skipSpaces } from '../../../markup/characters';

// In the editor a response is a row, and the further lines of an exchange are indented rows under it.

export interface Row {
  /** Without its indentation. */
  readonly text: string;
  /** Where that text starts, in whatever was split. */
  readonly offset: number;
}

/** A response, or a blank row, as it stands in the editor. */
export interface Block {
  readonly text: string;
  /** Each row's number, from 0, and the width of its indentation. */
  readonly places: readonly { readonly row: number; readonly indent: number }[];
}

/** A response that has only tags needs the space before them. */
const isOnlyTags = (row: string): boolean => row.startsWith(' #');

/** The rows that show a response. Blank lines and indentation say nothing, and are left out. */
export function rowsOf(response: string): Row[] {
  const rows: Row[] = [];
  let offset = 0;
  for (const line of response.replaceAll('\r', ' ').split('\n')) {
    const start = skipSpaces(line, 0);
    const indent = offset === 0 && start > 0 && line[start] === '#' ? start - 1 : start;
    if (start < line.length)
      rows.push({ text: (indent < start ? ' ' : '') + line.slice(start), offset: offset + indent });
    offset += line.length + 1;
  }
  return rows;
}

/** What `blocksOf` reads back from the rows of a response. */
export function shownText(response: string): string {
  return rowsOf(response)
    .map(({ text }) => text)
    .join('\n');
}

export function editorText(responses: readonly string[]): string {
  return responses.map((response) => shownText(response).replaceAll('\n', '\n\t')).join('\n');
}

export function blocksOf(text: string): Block[] {
  const blocks: { text: string; places: { row: number; indent: number }[] }[] = [];
  let open: (typeof blocks)[number] | undefined;
  text.split('\n').forEach((content, row) => {
    const indent = isOnlyTags(content) ? 0 : skipSpaces(content, 0);
    const places = [{ row, indent }];
    if (indent === content.length) blocks.push({ text: '', places });
    else if (indent > 0 && open) {
      open.text += `\n${content.slice(indent)}`;
      open.places.push(...places);
    } else {
      open = { text: content.slice(indent), places };
      blocks.push(open);
    }
  });
  return blocks;
}
