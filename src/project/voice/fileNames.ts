import { PLAYER } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import { isPhrase } from '../../playback/address';
import { findTranslation, standardLocale } from '../../playback/locale';
import { baseLanguage, COMMON_LOCALES, languageName, languageOf } from '../languages/languages';
import { castOf } from '../library';
import { speakerOf, voiceOf } from '../lines/spokenText';
import type { Project } from '../project';
import { ALL_VARIANTS, type Clip, Clips, MAX_VARIANTS } from './clips';
import { plainName, slug } from './names';
import { addTo, type LinePlace, linePlaces, recordingsByLine } from './places';

/** What studios and file managers put after a name: `_take2`, `-tk 03b`, `_scratch`, ` (1)`. */
const TAKE_SUFFIX =
  /(?:[ _.-]+(?:(?:take|tk|t|alt|copy)[ _-]?(?:\d+[a-z]?)?|scratch|temp|final|0\d+)| ?\(\d+\))$/;

const folded = (name: string): string => name.normalize().toLowerCase();
const stemOf = (fileName: string): string =>
  folded(fileName)
    .replace(/(\.(wav|ogg|mp3))+$/, '')
    .trim();

export const isScratchName = (fileName: string): boolean =>
  /[ _.-](scratch|temp)([ _.-]|$)/.test(stemOf(fileName));

/** In 1.0, a translation that named no speaker was said by the pool's, and its file was named so. */
function uncuedName(project: Project, { pool, line }: LinePlace, clip: Clip): string | undefined {
  const cast = castOf(project);
  const text = findTranslation(line.translations, clip.locale);
  const bubble = text === undefined ? undefined : parseResponse(text, cast).bubbles[clip.bubble];
  if (!bubble || bubble.speaker !== undefined) return undefined;
  return (
    plainName(speakerOf(project, cast, voiceOf(pool, line), bubble), line.id, clip.locale) + clip.numbers
  );
}

/** Finds what a file is a take of, by the name that a voice script gave it. */
export class FileNames {
  private readonly places = new Map<string, LinePlace[]>();

  constructor(private readonly project: Project) {
    for (const [id, place] of linePlaces(project)) addTo(this.places, folded(slug(id)), place);
  }

  /** A name alone is that of a recording whose words are no longer in its line. */
  find(fileName: string): Clip | string | undefined {
    for (let stem = stemOf(fileName); ; stem = stem.replace(TAKE_SUFFIX, '')) {
      const found = this.exactly(stem);
      if (found !== undefined || !TAKE_SUFFIX.test(stem)) return found;
    }
  }

  /** For a file that `find` does not find. */
  whyUnmatched(fileName: string): string {
    const stem = stemOf(fileName);
    const [, id = '', code = ''] = stem.split('_');
    if (!this.places.has(id)) return 'No line has this name in the voice script.';
    const language = code.split('-')[0] as string;
    const has = [languageOf(this.project), ...this.project.locales].map(baseLanguage);
    if (COMMON_LOCALES.includes(language) && !has.includes(language))
      return `The project has no ${languageName(language)}. Add that language, and bring the file in again.`;
    const start = stem.slice(0, stem.lastIndexOf('_'));
    return this.find(start) !== undefined
      ? `“${stem.slice(start.length)}” is not one of the line’s wordings. If this is a take of ${start}, name it so, as in ${start}_take2.`
      : 'Its line has no such speaker or wording. The line may have changed since the script was written.';
  }

  private exactly(stem: string): Clip | string | undefined {
    const { project } = this;
    const parts = stem.split('_');
    const [speaker = '', id = '', code = ''] = parts;
    // A script may have gone out before it was settled who the player is.
    const names = [stem];
    if (speaker === folded(PLAYER) && project.player)
      names.push([folded(slug(project.player)), ...parts.slice(1)].join('_'));
    const language = code.split('-')[0];
    const isTranslation = project.locales.some((locale) => baseLanguage(locale) === language);
    const isSource = !isTranslation && language === baseLanguage(languageOf(project));
    const locale = isTranslation ? standardLocale(code) : '';
    const wanted = isSource ? names.map((name) => name.split('_').toSpliced(2, 1).join('_')) : names;
    const found = (this.places.get(id) ?? this.places.get(speaker) ?? []).flatMap(
      (place) => this.inLine(place, wanted, locale) ?? [],
    );
    // Two ids can give one name, and then nobody can tell which is meant.
    return found.length === 1 ? found[0] : undefined;
  }

  private inLine(place: LinePlace, wanted: readonly string[], locale: string): Clip | string | undefined {
    const { project } = this;
    const isWanted = (name = ''): boolean => wanted.includes(folded(name));
    const held = recordingsByLine(project).get(place.line.id) ?? [];
    const [name] =
      held.find(([each]) => isWanted(each)) ?? held.find(([, each]) => isWanted(each.numbered)) ?? [];
    const speakers = isPhrase(place.address) ? castOf(project).speakers : [PLAYER];
    for (const limit of [MAX_VARIANTS, ALL_VARIANTS]) {
      const reader = new Clips(project, locale, limit);
      const clips = speakers.flatMap((speaker) => reader.ofLine(place, speaker));
      if (name !== undefined) return clips.find((clip) => clip.name === name) ?? name;
      const clip =
        clips.find((each) => isWanted(each.name)) ??
        clips.find(({ numbered }) => isWanted(numbered)) ??
        clips.find((each) => isWanted(uncuedName(project, place, each)));
      if (clip || clips.every(({ outOf }) => outOf === undefined)) return clip;
    }
    return undefined;
  }
}
