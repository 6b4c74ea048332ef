import type { DictionaryText } from '../../../project/spelling/dictionaryFiles';
import { WorkerClient } from '../../../storage/workerClient';
import type { SpellingJobs } from './spelling.worker';

/** Hunspell, in a worker of its own. It remembers its verdicts, so a keystroke asks about one word at most. */
export class Speller {
  private readonly worker = new WorkerClient<SpellingJobs>(
    () => new Worker(new URL('./spelling.worker.ts', import.meta.url), { type: 'module' }),
    'The spelling checker could not be loaded.',
  );
  private readonly verdicts = new Map<string, boolean>();
  private readonly suggestions = new Map<string, Promise<string[]>>();
  private isClosed = false;

  static async load(dictionaries: readonly DictionaryText[]): Promise<Speller> {
    const speller = new Speller();
    await speller.worker.call('load', dictionaries).catch((error) => {
      speller.close();
      throw error;
    });
    return speller;
  }

  async unknown(words: Iterable<string>): Promise<Set<string>> {
    const all = [...new Set(words)];
    const check = all.filter((word) => !this.verdicts.has(word));
    const wrong = new Set(check.length > 0 ? await this.ask(() => this.worker.call('unknown', check)) : []);
    for (const word of check) this.verdicts.set(word, !wrong.has(word));
    return new Set(all.filter((word) => !this.verdicts.get(word)));
  }

  suggest(word: string): Promise<string[]> {
    const suggestions = this.suggestions.get(word) ?? this.ask(() => this.worker.call('suggest', word));
    this.suggestions.set(word, suggestions);
    return suggestions;
  }

  close(): void {
    this.isClosed = true;
    this.worker.stop();
  }

  /** A speller that has been replaced by another finds nothing. */
  private async ask(question: () => Promise<string[]>): Promise<string[]> {
    if (this.isClosed) return [];
    return question().catch((error) => {
      if (this.isClosed) return [];
      throw error;
    });
  }
}
