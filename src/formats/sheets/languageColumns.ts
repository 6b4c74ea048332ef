import { standardLocale } from '../../playback/locale';
import { type Content, holdsWords, repeats, shareOf } from './content';
import { folded } from './headings';
import type { Row } from './sheet';

export interface LanguageColumn {
  readonly locale: string;
  readonly column: number;
  /** Holds the earlier wording that a translation was made from, where the line has changed since. */
  readonly wasColumn?: number;
}

export const wasHeading = (locale: string): string => `${locale} translated from`;

const LANGUAGES =
  'ar bg ca cs cy da de el en es et eu fa fi fr ga gl he hi hr hu it ja ko lt lv nb nl pl pt ro ru sk sl sr sv th tr uk vi zh'.split(
    ' ',
  );
/** As headings these are seldom languages, so they need sentences under them, or another language beside them. */
const RARER = 'af be bn bs eo fil hy id is ka kk la mk ms nn no sq sw ta te tl ur uz'.split(' ');
/** Countries' codes that people write for their languages. */
const COUNTRIES = new Map(Object.entries({ jp: 'ja', cn: 'zh', kr: 'ko', ua: 'uk', cz: 'cs' }));
const OTHER_ALPHABET = /^(ar|be|bg|el|fa|he|hi|ja|ko|mk|ru|th|uk|zh)(_|$)/;

let languagesByName: Map<string, string> | undefined;

function languageNamed(name: string): string | undefined {
  languagesByName ??= new Map(
    [...LANGUAGES, 'id', 'no', 'ms', 'zh-Hans', 'zh-Hant', 'pt-BR'].flatMap((code) =>
      ['en', code].map(
        (own) =>
          [
            folded(new Intl.DisplayNames(own, { type: 'language' }).of(code) ?? code),
            standardLocale(code),
          ] as const,
      ),
    ),
  );
  return languagesByName.get(folded(name));
}

interface Named {
  readonly locale: string;
  /** A `code` alone, such as `BG`, may mean something else, and a `rare` one mostly does. */
  readonly by: 'name' | 'code' | 'rare';
}

/** The language of a column headed `fr`, `pt-BR`, `French`, `Français`, `French(fr)`, `text_fr` or `translation (fr)`. */
export function languageOfHeading(heading: string): Named | undefined {
  if (heading.length > 60 || heading.trim() === '') return undefined;
  const plain = heading.normalize('NFKC').trim();
  const [, role, named] =
    /^(translation|text|line|dialog(?:ue)?)[\s_:([-]+([^)\]]+)[)\]]?$/i.exec(plain) ?? [];
  const [, name = '', bracketed] = /^(.+?) ?[([]([\w-]+)[)\]]$/.exec(plain) ?? [];
  const isExplained = bracketed !== undefined && !!languageNamed(name.replace(/\(.*/, ''));
  const word = named ?? (isExplained ? bracketed : plain.replace(/[ _](text|line)$/i, ''));
  const code = /^([a-z]{2,3})(?:[-_][a-z\d]{2,8}){0,3}$/i.exec(word)?.[1]?.toLowerCase() ?? '';
  const locale = COUNTRIES.get(word.toLowerCase()) ?? standardLocale(word);
  if (code !== '' && (isExplained || /^translation/i.test(role ?? '')))
    return { locale: standardLocale(word), by: 'name' };
  if (LANGUAGES.includes(code)) return { locale, by: 'code' };
  if (RARER.includes(code) || COUNTRIES.has(word.toLowerCase())) return { locale, by: 'rare' };
  const byName =
    languageNamed(word) ?? languageNamed(plain.replace(/^(.+?) ?\((.+)\)$/, '$2 $1')) ?? languageNamed(name);
  return byName === undefined ? undefined : { locale: byName, by: 'name' };
}

const hasOtherAlphabet = (content: Content): boolean =>
  shareOf(content, (cell) => /(?!\p{sc=Latin})\p{L}/u.test(cell)) > 0;

/** Whether a column reads as words in another language might, beside the sheet's `text`. */
function readsAsLanguage(
  { locale, by }: Named,
  content: Content,
  text: Content | undefined,
  isAlone: boolean,
): boolean {
  if (by === 'name') return true;
  if (by === 'rare')
    return (
      content.shape === 'sentence' ||
      (!isAlone && holdsWords(content) && (!repeats(content) || hasOtherAlphabet(content)))
    );
  if (content.shape === 'empty' || hasOtherAlphabet(content)) return content.shape !== 'file';
  if (isAlone && OTHER_ALPHABET.test(locale)) return false;
  if (content.shape === 'file') return false;
  return content.sentences > 0 || text?.shape !== 'sentence' || (!isAlone && holdsWords(content));
}

/** Those of the `free` columns that are headed by a language and hold one. */
export function findLanguages(
  headings: Row,
  contents: readonly Content[],
  free: readonly number[],
  text: Content | undefined,
): LanguageColumn[] {
  const headed = free.flatMap((column) => {
    const named = languageOfHeading(headings[column] ?? '');
    return named ? [{ ...named, column }] : [];
  });
  const seen = new Set<string>();
  return headed.flatMap((named) => {
    const { locale, column } = named;
    const isAlone = !headed.some((other) => other !== named && other.by !== 'rare');
    if (seen.has(locale) || !readsAsLanguage(named, contents[column] as Content, text, isAlone)) return [];
    seen.add(locale);
    const wasColumn = headings.findIndex((heading) => folded(heading) === folded(wasHeading(locale)));
    return [{ locale, column, wasColumn: wasColumn < 0 ? undefined : wasColumn }];
  });
}
