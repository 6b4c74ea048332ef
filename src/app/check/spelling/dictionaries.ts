import { type IDBPDatabase, openDB } from 'idb';
import usAff from '../../../../node_modules/dictionary-en/index.aff?url';
import usDic from '../../../../node_modules/dictionary-en/index.dic?url';
import ukAff from '../../../../node_modules/dictionary-en-gb/index.aff?url';
import ukDic from '../../../../node_modules/dictionary-en-gb/index.dic?url';
import esAff from '../../../../node_modules/dictionary-es/index.aff?url';
import esDic from '../../../../node_modules/dictionary-es/index.dic?url';
import frAff from '../../../../node_modules/dictionary-fr/index.aff?url';
import frDic from '../../../../node_modules/dictionary-fr/index.dic?url';
import ptAff from '../../../../node_modules/dictionary-pt/index.aff?url';
import ptDic from '../../../../node_modules/dictionary-pt/index.dic?url';
import { InputError } from '../../../project/inputError';
import { baseLanguage } from '../../../project/languages/languages';
import { bestDictionary, languageOfDictionary } from '../../../project/spelling/chooseDictionary';
import type { DictionaryText } from '../../../project/spelling/dictionaryFiles';

/** A colon keeps the built-in dictionaries' names apart from the names of files. */
export const NO_DICTIONARY = ':none';

const AMERICAN = [usAff, usDic];
const BRITISH = [ukAff, ukDic];

export const BUILT_IN = new Map([
  [':en', { label: 'English, American or British', files: [AMERICAN, BRITISH] }],
  [':en-US', { label: 'American English', files: [AMERICAN] }],
  [':en-GB', { label: 'British English', files: [BRITISH] }],
  [':fr', { label: 'French', files: [[frAff, frDic]] }],
  [':pt', { label: 'Portuguese (Brazil)', files: [[ptAff, ptDic]] }],
  [':es', { label: 'Spanish', files: [[esAff, esDic]] }],
  [NO_DICTIONARY, { label: 'None: do not check spelling', files: [] }],
]);

const STORE = 'dictionaries';

/** Loaded dictionaries belong to the browser: they are large, and every project can use them. */
async function withShelf<Result>(use: (shelf: IDBPDatabase) => Promise<Result>): Promise<Result> {
  const shelf = await openDB('linepool-dictionaries', 1, {
    upgrade: (database) => database.createObjectStore(STORE),
  });
  return use(shelf).finally(() => shelf.close());
}

/** A browser that blocks storage has none. */
export const loadedDictionaries = async (): Promise<string[]> =>
  (await withShelf((shelf) => shelf.getAllKeys(STORE)).catch(() => [])).map(String);

/** The dictionary that suits a language. Another language's would underline every word, so it may be none. */
export async function dictionaryFor(locale: string): Promise<string> {
  const loaded = bestDictionary(locale, await loadedDictionaries());
  // Portugal spells many words otherwise than Brazil.
  const codes = locale === 'pt_PT' ? [] : [locale.replace('_', '-'), baseLanguage(locale)];
  const builtIn = codes.map((code) => `:${code}`).find((name) => BUILT_IN.has(name));
  const isExact = loaded !== undefined && locale.includes('_') && languageOfDictionary(loaded) === locale;
  return (isExact ? loaded : builtIn) ?? loaded ?? NO_DICTIONARY;
}

export async function keepDictionary(name: string, text: DictionaryText): Promise<void> {
  await withShelf((shelf) => shelf.put(STORE, text, name));
}

export const forgetDictionary = (name: string): Promise<void> =>
  withShelf((shelf) => shelf.delete(STORE, name));

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok)
    throw new InputError('The dictionary could not be downloaded. Its first use needs a connection.');
  return response.text();
}

export async function dictionaryTexts(name: string): Promise<DictionaryText[]> {
  const files = BUILT_IN.get(name)?.files;
  if (files) {
    const texts = await Promise.all(files.map((pair) => Promise.all(pair.map(fetchText))));
    return texts.map(([aff = '', dic = '']) => ({ aff, dic }));
  }
  const text: DictionaryText | undefined = await withShelf((shelf) => shelf.get(STORE, name));
  if (!text) throw new InputError(`The dictionary “${name}” is no longer in this browser. Load it again.`);
  return [text];
}
