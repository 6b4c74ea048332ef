import { expose } from 'comlink';
import { type Hunspell, loadModule } from 'hunspell-asm';
import type { DictionaryText } from '../../../project/spelling/dictionaryFiles';

const MAX_SUGGESTIONS = 5;
const START_MILLISECONDS = 120_000;

/** A word is right when any of the dictionaries knows it. */
export class SpellingJobs {
  private checkers: Hunspell[] = [];

  async load(dictionaries: readonly DictionaryText[]): Promise<void> {
    const hunspell = await loadModule({ timeout: START_MILLISECONDS });
    const mount = (text: string): string => hunspell.mountBuffer(new TextEncoder().encode(text));
    this.checkers = dictionaries.map(({ aff, dic }) => hunspell.create(mount(aff), mount(dic)));
  }

  unknown(words: readonly string[]): string[] {
    const knows = (word: string): boolean =>
      this.checkers.some((checker) => checker.spell(word) || checker.spell(word.replaceAll('’', "'")));
    return words.filter((word) => !knows(word));
  }

  suggest(word: string): string[] {
    return [...new Set(this.checkers.flatMap((checker) => checker.suggest(word)))].slice(0, MAX_SUGGESTIONS);
  }
}

expose(new SpellingJobs());
