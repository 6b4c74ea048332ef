import { type IDBPDatabase, openDB } from 'idb';
import usAff from '../../../../node_modules/dictionary-en/index.aff?url';
import usDic from '../../../../node_modules/dictionary-en/index.dic?url';
import ukAff from '../../../../node_modules/dictionary-en-gb/index.aff?url';
import ukDic from '../../../../node_modules/dictionary-en-gb/index.dic?url';
import { InputError } from '../../../project/inputError';
import type { DictionaryText } from '../../../project/spelling/dictionaryFiles';

/** The colon keeps these apart from the names of files. */
export const ENGLISH = ':en';
export const NO_DICTIONARY = ':none';

const AMERICAN = [usAff, usDic];
const BRITISH = [ukAff, ukDic];

export const BUILT_IN = new Map([
  [ENGLISH, { label: 'English, American or British', files: [AMERICAN, BRITISH] }],
  [':en-US', { label: 'American English', files: [AMERICAN] }],
  [':en-GB', { label: 'British English', files: [BRITISH] }],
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

export const loadedDictionaries = async (): Promise<string[]> =>
  (await withShelf((shelf) => shelf.getAllKeys(STORE))).map(String);

export async function keepDictionary(name: string, text: DictionaryText): Promise<void> {
  await withShelf((shelf) => shelf.put(STORE, text, name));
}

export const forgetDictionary = (name: string): Promise<void> =>
  withShelf((shelf) => shelf.delete(STORE, name));

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new InputError('The dictionary could not be downloaded.');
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
