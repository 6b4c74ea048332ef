import { trimSpaces } from '../markup/characters';
import type { Utterance } from './library';
import { findTranslation } from './locale';

/** In place of a file: the line is translated into that language, and not recorded in it. */
export const NOT_RECORDED = '-';

/** The recordings of one text in one line. */
export interface VoiceRow {
  /** Empty when the game's script decides who says it. */
  readonly speakers: readonly string[];
  readonly line: string;
  /** By locale. `''` is the language that the project is written in. */
  readonly files: Readonly<Record<string, string>>;
}

/** Finds a recording by what is said, which is all that a game shows of a line in its own scripts. */
export interface VoiceIndex {
  readonly texts: ReadonlyMap<string, readonly VoiceRow[]>;
  /** For texts with a part that the game fills in, by a pattern such as `You have * coins.` */
  readonly gaps: ReadonlyMap<string, readonly VoiceRow[]>;
}

/** As Godot's `String.match`: `*` is any run of characters, and `?` any one but a full stop. */
function matches(text: string, pattern: string): boolean {
  const [letters, wanted] = [[...text], [...pattern]];
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (at < letters.length) {
    if (wanted[next] === '*') [star, resume] = [next++, at];
    else if (wanted[next] === '?' ? letters[at] !== '.' : wanted[next] === letters[at])
      [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++resume];
  }
  return wanted.slice(next).every((letter) => letter === '*');
}

/** The name of the file to play. A line with no recording of its own plays another's of the same words. */
export function findVoice(
  index: VoiceIndex,
  { speaker, text }: Pick<Utterance, 'speaker' | 'text'>,
  lineId: string | null,
  locale: string,
  language?: string,
): string | undefined {
  const said = trimSpaces(text);
  const ofSpeaker = (all: readonly VoiceRow[] = []): VoiceRow[] =>
    all.filter(({ speakers }) => speakers.length === 0 || speakers.includes(speaker));
  let rows = ofSpeaker(index.texts.get(said));
  for (const [pattern, each] of index.gaps) {
    if (rows.length === 0 && matches(said, pattern)) rows = ofSpeaker(each);
  }
  const { files } = rows.find(({ line }) => line === lineId) ?? rows[0] ?? {};
  if (!files) return undefined;
  const byLocale = Object.entries(files).map(([code, file]) => ({ locale: code, text: file, source: '' }));
  const file =
    findTranslation(
      byLocale.filter((each) => each.locale !== ''),
      locale,
      language,
    ) ?? files[''];
  return file === NOT_RECORDED ? undefined : file;
}
