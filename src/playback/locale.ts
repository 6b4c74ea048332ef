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

const EXACT = 10;
const RENAMED = new Map(Object.entries({ in: 'id', iw: 'he', no: 'nb' }));
/** What Godot assumes of languages with two scripts: the script, where it is used, and its usual country. */
const SCRIPTS =
  `az Latn AZ; az Arab IR; bs Latn BA; ff Latn BF,CM,GH,GM,GN,GW,LR,MR,NE,NG,SL,SN; pa Arab PK PK;
  pa Guru IN IN; sd Arab PK PK; sd Deva IN IN; shi Tfng MA; sr Cyrl BA,RS,XK; sr Latn ME; uz Latn UZ; uz Arab AF AF;
  vai Vaii LR; yue Hans CN CN; yue Hant HK HK; zh Hans CN,SG CN; zh Hant HK,MO,TW TW`
    .split(';')
    .map((row) => row.trim().split(' '));

/** The language, script and country. As in Godot, a region such as `419` counts for nothing. */
function partsOf(locale: string): readonly [string, string | undefined, string | undefined] {
  const [code = '', ...rest] = standardLocale(locale).split('_');
  const language = RENAMED.get(code) ?? code;
  const country = rest.find((part) => /^[A-Z]{2}$/.test(part));
  const known = SCRIPTS.filter(([each]) => each === language);
  const script =
    rest.find((part) => /^[A-Z][a-z]{3}$/.test(part)) ??
    known.find(([, , countries]) => !country || countries?.includes(country))?.[1];
  return [language, script, country ?? known.find(([, each]) => each === script)?.[3]];
}

/** From 0, for another language, to 10, as Godot's `TranslationServer.compare_locales` gives. */
export function compareLocales(one: string, other: string): number {
  const [ones, others] = [partsOf(one), partsOf(other)];
  if (ones[0] !== others[0]) return 0;
  if (ones.every((part, index) => part === others[index])) return EXACT;
  const agreement = (index: 1 | 2): number =>
    ones[index] && others[index] ? (ones[index] === others[index] ? 1 : -1) : 0;
  return 5 + agreement(1) + agreement(2);
}

/**
 * The translation that Godot's `tr()` would choose. Undefined means that the source text is said, as
 * it is when `language`, the source's own, is nearer to the locale than any translation.
 */
export function findTranslation(
  translations: readonly Translation[] | undefined,
  locale: string,
  language = 'en',
): string | undefined {
  if (!translations || locale === '') return undefined;
  const written = translations.filter(({ text }) => trimSpaces(text) !== '');
  let found = written.find((each) => each.locale === locale);
  if (found) return found.text;
  let best = Math.max(1, compareLocales(locale, language));
  for (const each of written) {
    const score = compareLocales(locale, each.locale);
    if (score < best) continue;
    [found, best] = [each, score];
    if (score === EXACT) break;
  }
  return found?.text;
}
