import type { Cast } from '../../markup/cast';
import { parseResponse } from '../../markup/parseResponse';
import { allParts } from '../../markup/walk';
import { standardLocale } from '../../playback/locale';
import { InputError } from '../inputError';
import type { Edit, Line, Pool, Translation } from '../project';

interface Translated {
  readonly translations?: readonly Translation[];
}

/** What a translator is given: a response without its tags. */
export function wordingOf(text: string): string {
  return (text.includes('#') ? parseResponse(text, undefined).body : text).trim();
}

/** Whether a line has words of its own to translate. `{@locked}` has none: the phrase is translated, once. */
export function needsTranslating(
  { text, translations }: Pick<Line, 'text' | 'translations'>,
  cast: Cast,
): boolean {
  const wording = wordingOf(text);
  if (translations || !wording.includes('{@')) return wording !== '';
  return allParts(parseResponse(wording, cast)).some(
    (part) => part.kind === 'text' && part.text.trim() !== '',
  );
}

/** Whether the source has been reworded since. A change of tags or of the note does not count. */
export function needsReview({ source }: Translation, text: string): boolean {
  return source !== text && wordingOf(source) !== wordingOf(text);
}

export function translationOf(owner: Translated | undefined, locale: string): Translation | undefined {
  return owner?.translations?.find((each) => each.locale === locale);
}

/** A line or an object with one translation set. An empty text removes it. */
export function withTranslation<Owner extends Translated>(owner: Owner, translation: Translation): Owner {
  const { translations: old = [], ...rest } = owner;
  const translations = old.filter(({ locale }) => locale !== translation.locale);
  if (translation.text !== '') translations.push(translation);
  translations.sort((one, other) => (one.locale < other.locale ? -1 : 1));
  // An array that grew has room for 16 more, and a copy has none.
  return (translations.length > 0 ? { ...rest, translations: translations.slice() } : rest) as Owner;
}

/** `place` is a pool's address and a line's id, or an object's path alone for its title. */
export function setTranslation(place: string, lineId: string | undefined, translation: Translation): Edit {
  return (project) => {
    if (lineId === undefined) {
      const object = project.objects.get(place);
      if (!object) return project;
      return { ...project, objects: project.objects.with(place, withTranslation(object, translation)) };
    }
    const pool = project.pools.get(place);
    if (!pool) return project;
    const lines = pool.lines.map((line) => (line.id === lineId ? withTranslation(line, translation) : line));
    return { ...project, pools: project.pools.with(place, { ...pool, lines }) };
  };
}

/** `pt_BR` for `pt-br`, or an error for what is no language code. */
export function checkedLocale(code: string): string {
  const locale = standardLocale(code.replace(/[.@].*/s, ''));
  if (/^[a-z]{2,3}(_[A-Za-z\d]{2,8}){0,3}$/.test(locale)) return locale;
  throw new InputError(
    `“${code}” is not a language that Linepool knows. Give its short name, such as fr, de or pt_BR.`,
  );
}

/** Sets the language that the project is written in. */
export function setLanguage(code: string): Edit {
  return (project) => ({ ...project, language: checkedLocale(code) });
}

export function addLocale(code: string): Edit {
  return (project) => {
    const locale = checkedLocale(code);
    if (project.locales.includes(locale)) return project;
    return { ...project, locales: [...project.locales, locale].sort() };
  };
}

/** Takes the language's translations with it. */
export function removeLocale(locale: string): Edit {
  const cleared = <Owner extends Translated>(owner: Owner): Owner =>
    translationOf(owner, locale) ? withTranslation(owner, { locale, text: '', source: '' }) : owner;
  return (project) => ({
    ...project,
    locales: project.locales.filter((each) => each !== locale),
    objects: project.objects.withAll([...project.objects].map(([path, object]) => [path, cleared(object)])),
    pools: project.pools.withAll(
      [...project.pools]
        .filter(([, pool]) => pool.lines.some((line) => translationOf(line, locale)))
        .map(([address, pool]) => [address, { ...pool, lines: pool.lines.map(cleared) }]),
    ),
  });
}

/** Whether the pool at most gained lines at its end, or translations, as from a translator's file. */
export function keepsEveryWording(old: Pool | undefined, now: Pool | undefined): boolean {
  return (old?.lines ?? []).every(({ id, text, translations = [] }, index) => {
    const line = now?.lines[index];
    return (
      line?.id === id && line.text === text && translations.every((each) => line.translations?.includes(each))
    );
  });
}
