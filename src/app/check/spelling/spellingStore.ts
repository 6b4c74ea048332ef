import { create } from 'zustand';
import { checkFileSize } from '../../../formats/limits';
import { InputError, messageOf } from '../../../project/inputError';
import type { Project } from '../../../project/project';
import { readDictionary } from '../../../project/spelling/dictionaryFiles';
import { OwnWords } from '../../../project/spelling/ownWords';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { readPreference, writePreference } from '../../ui/preferences';
import { runInSlices } from '../../ui/slices';
import { dictionaryTexts, ENGLISH, keepDictionary, NO_DICTIONARY } from './dictionaries';
import { Speller } from './Speller';

/** Long enough that a word is not underlined while it is being typed. */
export const PAUSE_MILLISECONDS = 500;

interface Spelling {
  /** Chosen for each project. */
  readonly dictionary: string;
  /** Absent while it loads, and when there is no dictionary. */
  readonly speller?: Speller;
  readonly failure?: string;
}

export const useSpelling = create<Spelling>(() => ({ dictionary: NO_DICTIONARY }));

const choiceKey = (): string => `linepool.dictionary.${useProjectStore.getState().id}`;

let latestStart = 0;

async function start(dictionary: string): Promise<void> {
  const thisStart = ++latestStart;
  useSpelling.getState().speller?.close();
  useSpelling.setState({ dictionary }, true);
  if (dictionary === NO_DICTIONARY) return;
  try {
    const speller = await Speller.load(await dictionaryTexts(dictionary));
    if (thisStart === latestStart) useSpelling.setState({ speller });
    else speller.close();
  } catch (error) {
    if (thisStart === latestStart) useSpelling.setState({ failure: messageOf(error) });
  }
}

export function chooseDictionary(dictionary: string): Promise<void> {
  writePreference(choiceKey(), dictionary);
  return start(dictionary);
}

function followProject(): void {
  const dictionary = readPreference(choiceKey()) ?? ENGLISH;
  if (dictionary !== useSpelling.getState().dictionary) void start(dictionary);
}
followProject();
useProjectStore.subscribe(({ id }, before) => id !== before.id && followProject());

/** Keeps a picked pair of files in the browser, and checks with it from now on. */
export async function loadDictionary(files: readonly File[]): Promise<void> {
  const [aff, dic] = [/\.aff$/i, /\.dic$/i].map((ending) => files.find(({ name }) => ending.test(name)));
  if (!aff || !dic)
    throw new InputError('A Hunspell dictionary is two files. Choose its .aff and its .dic together.');
  for (const { size, name } of [aff, dic]) checkFileSize(size, name);
  const text = readDictionary(
    new Uint8Array(await aff.arrayBuffer()),
    new Uint8Array(await dic.arrayBuffer()),
  );
  const name = dic.name.slice(0, -'.dic'.length).replaceAll(':', ' ') || 'Dictionary';
  await keepDictionary(name, text);
  await chooseDictionary(name);
}

let own: { readonly of: Project; readonly words: Promise<OwnWords | undefined> } | undefined;

/** Gathered again only when a name or the word list has changed, which typing a line never does. */
export async function ownWords(): Promise<OwnWords> {
  const project = currentProject();
  if (own?.of.objects !== project.objects || own.of.words !== project.words || own.of.name !== project.name) {
    own = { of: project, words: runInSlices(OwnWords.of(project)) };
  }
  return (await own.words) as OwnWords;
}

export async function misspelt(speller: Speller, words: Iterable<string>): Promise<Set<string>> {
  const [unknown, names] = await Promise.all([speller.unknown(words), ownWords()]);
  return new Set([...unknown].filter((word) => !names.has(word)));
}
