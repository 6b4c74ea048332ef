import { parseResponse } from '../../markup/parseResponse';
import { isPhrase, parseOwner, roomPath, splitAddress } from '../../playback/address';
import type { Work } from '../../playback/work';
import { castOf } from '../library';
import { isUnspoken, speakerOf, spokenSpans, voiceOf } from '../lines/spokenText';
import type { Project } from '../project';
import { countWords } from './countWords';

/** Stands for the speaker of descriptions, labels and options. No character's name has a colon. */
export const NOBODY = ':';

export interface Count {
  lines: number;
  words: number;
}

export interface Counts {
  readonly total: Count;
  /** An exchange is one line for each character who speaks in it. Phrases have no speaker, and are under `''`. */
  readonly bySpeaker: ReadonlyMap<string, Count>;
  /** By a room's path, or `characters`, `items`, `dialogs`, `scripts`, `game` or `phrases`. */
  readonly byPlace: ReadonlyMap<string, Count>;
}

function add(counts: Map<string, Count>, key: string, words: number): void {
  const count = counts.get(key) ?? { lines: 0, words: 0 };
  counts.set(key, count);
  count.lines++;
  count.words += words;
}

function placeOf(owner: string): string {
  const room = parseOwner(owner)?.room;
  return room ? roomPath(room) : (owner.split('/')[0] as string);
}

/** Words are counted as written: each option of a varied line once, and a phrase once however often it is used. */
export function* countsOf(project: Project): Work<Counts, Counts> {
  const cast = castOf(project);
  const counts = {
    total: { lines: 0, words: 0 },
    bySpeaker: new Map<string, Count>(),
    byPlace: new Map<string, Count>(),
  };
  for (const [address, pool] of project.pools) {
    const { owner } = splitAddress(address);
    const place = placeOf(owner);
    for (const line of pool.lines) {
      const { text } = line;
      const spoken = new Map<string, number>();
      for (const bubble of parseResponse(text, isPhrase(owner) ? undefined : cast).bubbles) {
        if (bubble.parts.length === 0) continue;
        const speaker = isPhrase(owner)
          ? ''
          : isUnspoken(line)
            ? NOBODY
            : speakerOf(project, cast, voiceOf(pool, line), bubble);
        spoken.set(speaker, (spoken.get(speaker) ?? 0) + countWords(text, spokenSpans(text, bubble.parts)));
      }
      if (spoken.size === 0) continue;
      let words = 0;
      for (const [speaker, own] of spoken) {
        add(counts.bySpeaker, speaker, own);
        words += own;
      }
      add(counts.byPlace, place, words);
      counts.total.lines++;
      counts.total.words += words;
      yield counts;
    }
  }
  return counts;
}
