import { parseResponse } from '../../markup/parseResponse';
import { isPhrase, parseOwner, splitAddress } from '../../playback/address';
import type { Work } from '../../playback/work';
import { castOf } from '../library';
import type { Pool, Project } from '../project';
import { speakerOf, spokenSpans } from '../spokenText';
import { countWords } from './countWords';

export interface Count {
  lines: number;
  words: number;
}

export interface Counts {
  readonly total: Count;
  /** An exchange is one line for each character who speaks in it. Phrases have no speaker, and are under `''`. */
  readonly bySpeaker: ReadonlyMap<string, Count>;
  /** By a room's path, or `characters`, `items`, `game` or `phrases`. */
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
  return room ? `rooms/${room}` : (owner.split('/')[0] as string);
}

/** Words are counted as written: each option of a varied line once, and a phrase once however often it is used. */
export function* countsOf(project: Project, withScripts = false): Work<Counts, Counts> {
  const cast = castOf(project);
  const counts = {
    total: { lines: 0, words: 0 },
    bySpeaker: new Map<string, Count>(),
    byPlace: new Map<string, Count>(),
  };
  for (const [owner, pool] of withScripts ? poolsAndScripts(project) : poolsByOwner(project)) {
    const place = placeOf(owner);
    for (const { text } of pool.lines) {
      const spoken = new Map<string, number>();
      for (const bubble of parseResponse(text, isPhrase(owner) ? undefined : cast).bubbles) {
        if (bubble.parts.length === 0) continue;
        const speaker = isPhrase(owner) ? '' : speakerOf(project, cast, pool, bubble);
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

type Source = readonly [owner: string, Pick<Pool, 'speaker'> & { lines: readonly { text: string }[] }];

function* poolsByOwner(project: Project): Generator<Source> {
  for (const [address, pool] of project.pools) yield [splitAddress(address).owner, pool];
}

/** A handler that several verbs or objects share is counted once. */
function* poolsAndScripts(project: Project): Generator<Source> {
  yield* poolsByOwner(project);
  const seen = new Set<string>();
  for (const [path, { origin }] of project.objects) {
    for (const { kind, lines } of origin?.handlers ?? []) {
      if (kind !== 'script') continue;
      const keyed = lines.map((line) => ({ text: line.text, key: `${line.file}:${line.line}:${line.text}` }));
      yield [path, { lines: keyed.filter(({ key }) => !seen.has(key)) }];
      for (const { key } of keyed) seen.add(key);
    }
  }
}
