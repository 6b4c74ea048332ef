import { type ColumnRole, roleOf } from '../sheets/headings';
import { languageOfHeading } from '../sheets/languageColumns';
import { isSentence, mayBeName, shapeOf } from '../text/textShape';

/** Nested data, from JSON or a script. `null` is whatever is no text, list or dictionary. */
export type Data = string | null | readonly Data[] | ReadonlyMap<string, Data>;

export const isList = (data: Data | undefined): data is readonly Data[] => Array.isArray(data);
export const isDictionary = (data: Data | undefined): data is ReadonlyMap<string, Data> =>
  data instanceof Map;

export const ASIDE = /^(_|\$|\/\/|#)|^(comments?|notes?|todo|conditions?|author|licen[cs]e)$/i;
const LINE_LIST =
  /bark|line|quip|taunt|greet|dialog|phrase|say|speech|text|respon|repl|message|choice|option|insult|joke|shout|chatter|fala|frase|r[eé]plique|реплик|фраз|セリフ|台词|대사/i;

/** Whether some texts are things to say, as opposed to names of animations, keys or files. Single words are, among lists that are. */
export function areLines(texts: readonly string[], name: string, isAmongLines: boolean): boolean {
  const shapes = texts.slice(0, 100).map(shapeOf);
  if (shapes.includes('sentence'))
    return shapes.filter((shape) => shape === 'file' || shape === 'code').length * 2 <= shapes.length;
  const isWorded = texts.some((text) => /^\p{Lu}.* \p{Ll}/u.test(text));
  return (
    (isAmongLines || LINE_LIST.test(name) || isWorded) &&
    shapes.every((shape) => shape === 'name' || shape === 'flag')
  );
}

/** Whether they are all lists, and some of lines, so that the single words in the others are lines too. */
export const holdsLines = (values: readonly Data[]): boolean =>
  values.every(isList) &&
  values.some((list) =>
    list.some((item) => typeof item === 'string' && /\p{L} \p{L}|[.!?]$/u.test(item.slice(-200))),
  );

export function areMostlySentences(texts: readonly string[]): boolean {
  const sample = texts.slice(0, 200);
  return sample.filter(isSentence).length * 2 >= sample.length;
}

const isOddSpeaker = (key: string, value: string): boolean =>
  mayBeName(value) && /^(name|speaker|character|who)$/i.test(key);

export function fieldOf(
  record: ReadonlyMap<string, Data>,
  wanted: (key: string) => boolean,
): string | undefined {
  for (const [key, value] of record)
    if (
      typeof value === 'string' &&
      value.trim() !== '' &&
      wanted(key) &&
      (!isSentence(value) || isOddSpeaker(key, value))
    )
      return value.trim();
  return undefined;
}

export const hasRole =
  (role: ColumnRole) =>
  (key: string): boolean =>
    roleOf(key)?.role === role;

/** One text in several languages, as in `{"en": "Hot.", "fr": "Chaud."}`. */
export function languagesOf(data: Data | undefined): Map<string, string> | undefined {
  if (!isDictionary(data) || data.size === 0) return undefined;
  const entries = [...data].slice(0, 60).map(([key, text]) => [languageOfHeading(key), text] as const);
  if (
    !entries.every(([named, text]) => named && typeof text === 'string') ||
    entries.every(([named]) => named?.by === 'rare')
  )
    return undefined;
  return new Map(entries.map(([named, text]) => [named?.locale ?? '', text as string]));
}

/** Turns `{"en": {"hi": "Hi."}, "fr": {"hi": "Salut."}}` inside out, so that each text has its languages together. */
export function withLanguagesLast(data: Data): Data {
  if (
    !isDictionary(data) ||
    data.size < 2 ||
    ![...data.keys()].every((key) => (languageOfHeading(key)?.by ?? 'rare') !== 'rare')
  )
    return data;
  const values = [...data.values()];
  const inner = (pick: (value: Data) => Data | undefined): Data =>
    withLanguagesLast(new Map([...data].map(([language, value]) => [language, pick(value) ?? ''])));
  if (values.some(isList)) {
    const length = Math.max(...values.map((value) => (isList(value) ? value.length : 0)));
    return Array.from({ length }, (_, index) => inner((value) => (isList(value) ? value[index] : undefined)));
  }
  if (!values.some(isDictionary)) return data;
  const keys = new Set(values.flatMap((value) => (isDictionary(value) ? [...value.keys()] : [])));
  return new Map(
    [...keys].map((key) => [key, inner((value) => (isDictionary(value) ? value.get(key) : undefined))]),
  );
}
