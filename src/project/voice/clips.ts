import { isPhrase, phraseAddress } from '../../playback/address';
import { castOf } from '../library';
import type { Line, Project } from '../project';
import { poolsOf } from '../verbs/verbState';
import { type Naming, nameWordings, plainName } from './names';
import { addTo, type LinePlace, type NamedRecording, recordingsByLine } from './places';
import { characterOf, type Wording, wordingsOf } from './wordings';

export const MAX_VARIANTS = 32;
/** The most that a voice script can be asked to list. */
export const ALL_VARIANTS = 10_000;

/** A wording to record, with the name of its file. */
export interface Clip extends Wording, Naming {
  /** The line that it is recorded under: its own, or a phrase's. */
  readonly place: LinePlace;
  readonly locale: string;
  /** Its name in voice scripts of 1.0. */
  readonly numbered: string;
}

/** What was last worked out for a line, and all else that it came from. A new take then costs one line's work. */
const known = new WeakMap<
  Line,
  { readonly sources: readonly unknown[]; readonly clips: readonly Clip[] }[]
>();
/** A text with a phrase or a variable in it also depends on other lines, and on names. */
const LOOKS_ELSEWHERE = /[@$]/;

/** Works out what there is to record in one language. */
export class Clips {
  /** By speaker and phrase, then by words. */
  private readonly phrases = new Map<string, Map<string, Clip>>();

  constructor(
    readonly project: Project,
    readonly locale = '',
    private readonly limit = MAX_VARIANTS,
  ) {}

  /** In the order said. Two bubbles with the same words have one name. A phrase's line needs a `speaker`. */
  ofLine(place: LinePlace, speaker?: string): readonly Clip[] {
    const { project, locale, limit } = this;
    const { line, pool, address } = place;
    const held = (recordingsByLine(project).get(line.id) ?? []).filter(
      ([, recording]) => (recording.locale ?? '') === locale,
    );
    if (
      project.recordings.size === 0 ||
      [line, ...(line.translations ?? [])].some(({ text }) => LOOKS_ELSEWHERE.test(text))
    )
      return this.workOut(place, held, speaker);
    const sources = [
      locale,
      limit,
      speaker,
      pool,
      address,
      castOf(project),
      project.player,
      project.language,
      ...held.flat(),
    ];
    const earlier = known.get(line) ?? [];
    const same = earlier.find(
      (each) =>
        each.sources.length === sources.length &&
        each.sources.every((source, index) => source === sources[index]),
    );
    if (same) return same.clips;
    const clips = this.workOut(place, held, speaker);
    known.set(line, [...earlier.filter((each) => each.sources[0] !== locale), { sources, clips }]);
    return clips;
  }

  private workOut(place: LinePlace, held: readonly NamedRecording[], speaker: string | undefined): Clip[] {
    const { project, locale, limit } = this;
    let wordings = wordingsOf(project, place, { locale, limit, speaker });
    if (held.length > 0 && wordings.some(({ outOf }) => outOf !== undefined))
      wordings = this.withRecorded(
        wordings,
        held,
        wordingsOf(project, place, { locale, limit: ALL_VARIANTS, speaker }),
      );

    const bySpeaker = new Map<string, Wording[]>();
    for (const wording of wordings) if (!this.ofPhrase(wording)) addTo(bySpeaker, wording.speaker, wording);
    const namings = new Map<string, Map<string, Naming>>();
    for (const [name, own] of bySpeaker) {
      const theirs = held.filter(([, recording]) => characterOf(project, recording.speaker) === name);
      namings.set(name, nameWordings(project, plainName(name, place.line.id, locale), own, theirs));
    }
    return wordings.map((wording) => {
      const { emotion, bubble, row, outOf } = wording;
      const numbered = plainName(wording.speaker, place.line.id, locale) + wording.numbers;
      const borrowed = this.ofPhrase(wording);
      if (borrowed) return { ...borrowed, emotion, bubble, row, outOf, numbered };
      return {
        ...wording,
        ...(namings.get(wording.speaker)?.get(wording.words) as Naming),
        place,
        locale,
        numbered,
      };
    });
  }

  /** Those that are recorded under a line itself, for each speaker who has a recording there. */
  recordedUnder(place: LinePlace): Clip[] {
    const { project, locale } = this;
    const held = recordingsByLine(project).get(place.line.id) ?? [];
    const speakers = held.flatMap(([, each]) =>
      (each.locale ?? '') === locale ? characterOf(project, each.speaker) : [],
    );
    if (speakers.length === 0) return [];
    const clips = isPhrase(place.address)
      ? [...new Set(speakers)].flatMap((speaker) => this.ofLine(place, speaker))
      : this.ofLine(place);
    return clips.filter((clip) => clip.place.line === place.line);
  }

  /** Wordings past the limit still count once they are recorded. */
  private withRecorded(listed: Wording[], held: readonly NamedRecording[], all: Wording[]): Wording[] {
    const wanted = new Set([...listed, ...held.map(([, recording]) => recording)].map(({ words }) => words));
    const outOf = new Map(listed.map((wording) => [wording.bubble, wording.outOf]));
    return all
      .filter(({ words }) => wanted.has(words))
      .map((each) => ({ ...each, outOf: outOf.get(each.bubble) }));
  }

  /** Undefined unless the phrase's own line says just that. With `{$object}` in it, it does not. */
  private ofPhrase({ phrase, speaker, words }: Wording): Clip | undefined {
    if (phrase === undefined) return undefined;
    const key = `${speaker}\n${phrase}`;
    let byWords = this.phrases.get(key);
    if (!byWords) {
      // Noted while still empty, so that a phrase that includes itself ends.
      this.phrases.set(key, new Map());
      const clips = placesIn(this.project, phraseAddress(phrase)).flatMap((place) =>
        this.ofLine(place, speaker),
      );
      byWords = new Map(clips.toReversed().map((clip) => [clip.words, clip]));
      this.phrases.set(key, byWords);
    }
    return byWords.get(words);
  }
}

export function placesIn({ pools }: Project, address: string): LinePlace[] {
  const pool = pools.get(address);
  return pool?.lines.map((line) => ({ address, pool, line })) ?? [];
}

/** The addresses whose lines are said, of one owner or of all. A phrase is said only through them. */
export function spokenAddresses(project: Project, owner?: string): string[] {
  return (owner === undefined ? project.pools.keys() : poolsOf(project, owner)).filter(
    (address) => !isPhrase(address),
  );
}
