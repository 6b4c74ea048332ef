import { PLAYER } from '../../markup/cast';
import { isPhrase } from '../../playback/address';
import type { Utterance } from '../../playback/library';
import { findVoice, NOT_RECORDED, type VoiceIndex, type VoiceRow } from '../../playback/voiceIndex';
import type { Project } from '../project';
import { type Clip, Clips } from './clips';
import { addTo, linePlaces, recordingsByLine } from './places';
import { chosenTake, endingOf, type Recording, type Take, wordsOfTake } from './recording';

/** A take that players hear. */
export interface Heard {
  readonly clip: Clip;
  readonly take: Take;
  /** What the take says. */
  readonly words: string;
  /** Its name in a game: `mara_k3f9x2qa.wav`. */
  readonly file: string;
}

/** What a project's recordings come to. */
export interface Voices {
  /** By their names in a game. */
  readonly files: ReadonlyMap<string, Heard>;
  /** By `textKey`: the take that serves a line with none of its own. */
  readonly shared: ReadonlyMap<string, Heard>;
  readonly index: VoiceIndex;
  /** The names of the recordings that have takes and that no line says any more. */
  readonly unheard: readonly string[];
}

const GAP = /\{\$[^{}]*\}/g;
const known = new WeakMap<Project, Voices>();

export const textKey = ({ locale, speaker, text }: Clip): string => `${locale}\n${speaker}\n${text}`;

export function ownTake({ recordings }: Project, clip: Clip): Heard | undefined {
  const recording = recordings.get(clip.name);
  const take = chosenTake(recording);
  return (
    take && {
      clip,
      take,
      words: wordsOfTake(recording as Recording, take),
      file: `${clip.name}.${endingOf(take.file)}`,
    }
  );
}

/** The lower, the better it serves other lines: true words first, then a phrase's, then a final take. */
const rank = ({ clip, take, words }: Heard): number =>
  (words === clip.words ? 0 : 4) + (isPhrase(clip.place.address) ? 0 : 2) + (take.scratch ? 1 : 0);

function findHeard(project: Project): Heard[] {
  const readers = new Map<string, Clips>();
  const heard: Heard[] = [];
  for (const [id, held] of recordingsByLine(project)) {
    const place = linePlaces(project).get(id);
    const locales = new Set(held.flatMap(([, { locale = '', takes }]) => (takes.length > 0 ? locale : [])));
    for (const locale of locales) {
      const clips = readers.get(locale) ?? new Clips(project, locale);
      readers.set(locale, clips);
      for (const clip of place ? clips.recordedUnder(place) : []) {
        const own = ownTake(project, clip);
        if (own) heard.push(own);
      }
    }
  }
  return heard.sort(
    (one, other) => rank(one) - rank(other) || Number(one.file > other.file) - Number(one.file < other.file),
  );
}

/** `heard` all have the same text and speaker, the best first. */
function rowsOf(project: Project, heard: readonly Heard[]): VoiceRow[] {
  const filesOf = (some: readonly Heard[]): Record<string, string> =>
    Object.fromEntries(some.toReversed().map(({ clip, file }) => [clip.locale, file]));
  const byLine = new Map<string, Heard[]>();
  for (const each of heard) addTo(byLine, each.clip.place.line.id, each);
  const anyLine = filesOf(heard);
  return [...byLine].map(([line, own]) => {
    const { speaker, anySpeaker, place, text } = (own[0] as Heard).clip;
    // "No." may be its own translation, and must not be heard in the wrong voice.
    const silent = (place.line.translations ?? []).filter(
      ({ locale, text: translated }) =>
        (translated.includes(text) || translated.includes('{')) &&
        new Clips(project, locale).ofLine(place, speaker).some((clip) => clip.text === text),
    );
    return {
      speakers: anySpeaker ? [] : speaker === project.player ? [speaker, PLAYER] : [speaker],
      line,
      files: {
        ...Object.fromEntries(silent.map(({ locale }) => [locale, NOT_RECORDED])),
        ...anyLine,
        ...filesOf(own),
      },
    };
  });
}

function indexOf(project: Project, heard: readonly Heard[]): VoiceIndex {
  const groups = new Map<string, Heard[]>();
  for (const each of heard) addTo(groups, `${each.clip.speaker}\n${each.clip.text}`, each);
  const [texts, gaps] = [new Map<string, VoiceRow[]>(), new Map<string, VoiceRow[]>()];
  for (const group of groups.values()) {
    const { text, words } = (group[0] as Heard).clip;
    const pattern = text.replace(GAP, '*');
    // A pattern with no word in it would match every line.
    if (pattern !== text && !/[\p{L}\p{N}]/u.test(words.replace(GAP, ''))) continue;
    for (const row of rowsOf(project, group)) addTo(pattern === text ? texts : gaps, pattern, row);
  }
  for (const rows of texts.values())
    rows.sort((one, other) => Number(!one.speakers.length) - Number(!other.speakers.length));
  return { texts, gaps: new Map([...gaps].sort(byLongestPattern)) };
}

/** Of two patterns that match, the longer says more. */
export const byLongestPattern = (
  [one]: readonly [string, unknown],
  [other]: readonly [string, unknown],
): number => other.length - one.length || (one < other ? -1 : 1);

/** Its cost follows the number of recordings, and is paid once for each version of a project. */
export function voicesOf(project: Project): Voices {
  let voices = known.get(project);
  if (!voices) {
    const heard = findHeard(project);
    const names = new Set(heard.map(({ clip }) => clip.name));
    voices = {
      files: new Map(heard.map((each) => [each.file, each])),
      shared: new Map(heard.toReversed().map((each) => [textKey(each.clip), each])),
      index: indexOf(project, heard),
      unheard: project.recordings
        .keys()
        .filter((name) => !names.has(name) && chosenTake(project.recordings.get(name))),
    };
    known.set(project, voices);
  }
  return voices;
}

/** An utterance with the name of its recording, when it has one. */
export function withVoice<Said extends Utterance>(
  project: Project,
  said: Said,
  lineId: string | null,
  locale: string,
): Said & { voice?: string } {
  const voice = findVoice(voicesOf(project).index, said, lineId, locale, project.language);
  return voice === undefined ? said : { ...said, voice };
}
