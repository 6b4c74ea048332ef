import { skipSpacesBack } from './characters';
import { parseResponse } from './parseResponse';
import type { Tag } from './tree';

function noteTag(source: string): Extract<Tag, { kind: 'note' }> | undefined {
  if (!source.includes('#note')) return undefined;
  return parseResponse(source, undefined).tags.find((tag) => tag.kind === 'note');
}

export function noteOf(source: string): string {
  return noteTag(source)?.text ?? '';
}

/** The response as a game gets it. */
export function withoutNote(source: string): string {
  const note = noteTag(source);
  if (!note) return source;
  const newline = source.indexOf('\n', note.end);
  return source.slice(0, skipSpacesBack(source, 0, note.start)) + (newline < 0 ? '' : source.slice(newline));
}
