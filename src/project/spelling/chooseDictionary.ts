import { standardLocale } from '../../playback/locale';
import { baseLanguage, COMMON_LOCALES, languageName } from '../languages/languages';

/** The language of a dictionary called `de_DE_frami`, `pt-BR` or `Russian`. */
export function languageOfDictionary(name: string): string | undefined {
  const code = /^[a-z]{2,3}(?:[-_][A-Z]{2})?(?![A-Za-z])/.exec(name)?.[0];
  if (code !== undefined) return standardLocale(code);
  return COMMON_LOCALES.find((locale) => name.toLowerCase().startsWith(languageName(locale).toLowerCase()));
}

/** Of some dictionaries' names, that which suits a language best. For plain `de` it is `de_DE` before `de_AT`. */
export function bestDictionary(locale: string, names: readonly string[]): string | undefined {
  const base = baseLanguage(locale);
  const home = `${base}_${new Intl.Locale(/^[a-z]{2,3}$/.test(base) ? base : 'und').maximize().region}`;
  const inLanguage = names.filter((name) => baseLanguage(languageOfDictionary(name) ?? '') === base);
  const find = (wanted: string): string | undefined =>
    inLanguage.find((name) => languageOfDictionary(name) === wanted);
  return find(locale) ?? find(base) ?? find(home) ?? inLanguage[0];
}
