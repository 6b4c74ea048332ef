import { trimSpaces } from '../markup/characters';
import type { Translation } from './pool';

/** `pt_BR` for `pt-br`. */
export function standardLocale(code: string): string {
  const [language = '', ...rest] = code.trim().split(/[-_]/);
  const cased = rest.map((part) =>
    part.length === 4 ? part.charAt(0).toUpperCase() + part.slice(1).toLowerCase() : part.toUpperCase(),
  );
  return [language.toLowerCase(), ...cased].join('_');
}

/** Tries `fr_CA`, then `fr`. Undefined means that the source text is said. */
export function findTranslation(
  translations: readonly Translation[] | undefined,
  locale: string,
): string | undefined {
  if (!translations) return undefined;
  for (let code = locale; code !== ''; code = code.slice(0, Math.max(0, code.lastIndexOf('_')))) {
    const text = translations.find((each) => each.locale === code)?.text;
    if (text !== undefined && trimSpaces(text) !== '') return text;
  }
  return undefined;
}
