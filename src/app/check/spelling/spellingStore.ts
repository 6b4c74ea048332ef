import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { messageOf } from '../../../project/inputError';
import { guessProjectLanguage } from '../../../project/languages/guessLanguage';
import type { Project } from '../../../project/project';
import { isInterjection } from '../../../project/spelling/interjections';
import { OwnWords } from '../../../project/spelling/ownWords';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { readPreference, writePreference } from '../../ui/preferences';
import { runInSlices } from '../../ui/slices';
import { dictionaryFor, dictionaryTexts, NO_DICTIONARY } from './dictionaries';
import { Speller } from './Speller';

/** Long enough that a word is not underlined while it is being typed. */
export const PAUSE_MILLISECONDS = 500;

interface Spelling {
  readonly language: string;
  /** Chosen for each project and language. Absent until it is known which there are. */
  readonly dictionary?: string;
  /** Absent while it loads, and when there is no dictionary. */
  readonly speller?: Speller;
  readonly failure?: string;
}

/** The spelling of the lines as written, or with a `locale`, of their translations. */
class Checker {
  readonly use: UseBoundStore<StoreApi<Spelling>> = create<Spelling>(() => ({ language: 'en' }));
  private latestStart = 0;

  constructor(private readonly locale: string) {}

  choose(dictionary: string): Promise<void> {
    writePreference(this.choiceKey(), dictionary);
    return this.start(dictionary);
  }

  /** With no choice, the dictionary is the one that suits the language. */
  async start(chosen = readPreference(this.choiceKey()), isReplaced = false): Promise<void> {
    const thisStart = ++this.latestStart;
    const project = currentProject();
    // A project from before there were languages has none stored.
    const language = this.locale || (project.language ?? guessProjectLanguage(project) ?? 'en');
    this.use.setState({ language });
    const dictionary = chosen || (await dictionaryFor(language));
    const now = this.use.getState();
    if (thisStart !== this.latestStart || (dictionary === now.dictionary && now.speller && !isReplaced))
      return;
    now.speller?.close();
    this.use.setState({ language, dictionary }, true);
    if (dictionary === NO_DICTIONARY) return;
    try {
      const speller = await Speller.load(await dictionaryTexts(dictionary));
      if (thisStart === this.latestStart) this.use.setState({ speller });
      else speller.close();
    } catch (error) {
      if (thisStart === this.latestStart) this.use.setState({ failure: messageOf(error) });
    }
  }

  private choiceKey(): string {
    return `linepool.dictionary.${useProjectStore.getState().id}${this.locale && `.${this.locale}`}`;
  }
}

const checkers = new Map<string, Checker>();

/** `''` is the language that the project is written in. A dictionary is loaded when it is first asked for. */
export function spellingIn(locale: string): Checker {
  const checker = checkers.get(locale) ?? new Checker(locale);
  if (!checkers.has(locale)) queueMicrotask(() => checker.start());
  checkers.set(locale, checker);
  return checker;
}

export const useSpelling = spellingIn('').use;

/** For when dictionaries have been loaded or removed. */
export async function restartSpelling(): Promise<void> {
  await Promise.all([...checkers.values()].map((checker) => checker.start(undefined, true)));
}

useProjectStore.subscribe(({ id, project }, before) => {
  if (id !== before.id) for (const checker of checkers.values()) void checker.start();
  else if (project.language !== before.project.language) void spellingIn('').choose('');
});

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
  return new Set([...unknown].filter((word) => !names.has(word) && !isInterjection(word)));
}
