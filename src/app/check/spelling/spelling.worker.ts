import { type Hunspell, loadModule } from 'hunspell-asm';
import { messageOf } from '../../../project/inputError';
import type { DictionaryText } from '../../../project/spelling/dictionaryFiles';

/** A word is right when any of the dictionaries knows it. */
export type Question =
  | { readonly load: readonly DictionaryText[] }
  | { readonly check: readonly string[] }
  | { readonly suggest: string };

export interface Answer {
  readonly id: number;
  /** The unknown words, or the suggestions. */
  readonly words?: string[];
  readonly error?: string;
}

const MOST_SUGGESTIONS = 5;
const START_MILLISECONDS = 120_000;

let checkers: Promise<Hunspell[]> = Promise.resolve([]);

async function load(dictionaries: readonly DictionaryText[]): Promise<Hunspell[]> {
  const hunspell = await loadModule({ timeout: START_MILLISECONDS });
  const mount = (text: string): string => hunspell.mountBuffer(new TextEncoder().encode(text));
  return dictionaries.map(({ aff, dic }) => hunspell.create(mount(aff), mount(dic)));
}

async function answer(question: Question): Promise<string[]> {
  if ('load' in question) checkers = load(question.load);
  const loaded = await checkers;
  if ('suggest' in question) {
    return [...new Set(loaded.flatMap((checker) => checker.suggest(question.suggest)))].slice(
      0,
      MOST_SUGGESTIONS,
    );
  }
  const knows = (word: string): boolean =>
    loaded.some((checker) => checker.spell(word) || checker.spell(word.replaceAll('’', "'")));
  return 'check' in question ? question.check.filter((word) => !knows(word)) : [];
}

addEventListener(
  'message',
  ({ data: { id, question } }: MessageEvent<{ id: number; question: Question }>) => {
    answer(question).then(
      (words) => postMessage({ id, words } satisfies Answer),
      (error) => postMessage({ id, error: messageOf(error) } satisfies Answer),
    );
  },
);
