import type { Cast } from '../../markup/cast';
import { isWord } from '../../markup/characters';
import { joinColumns } from '../sheets/cueColumns';
import { asName } from '../sheets/spellings';
import type { List, ListedLine } from './findLists';

/** A name that a cue can hold. */
const speakerOf = ({ speaker = '' }: ListedLine): string =>
  asName(speaker)
    .replace(/[{}|#\\\s]+/g, ' ')
    .trim();

export const speakersIn = (lists: readonly List[]): string[] =>
  [...new Set(lists.flatMap(({ lines }) => lines.map(speakerOf)))].filter(Boolean);

/** In another program's data, a line break stays within its bubble. */
export const inOneBubble = (text: string): string => text.trim().replace(/\r\n?|\n/g, '[br]');

/** `text` under the line's speaker and emotion. */
export function withListedCue(line: ListedLine, text: string, cast: Cast): string {
  const speaker = speakerOf(line);
  const emotion = line.emotion !== undefined && isWord(line.emotion) ? line.emotion : undefined;
  return joinColumns({ text, speaker: cast.find(speaker) ?? speaker, emotion }, cast);
}
