import type { DictionaryText } from '../../../project/spelling/dictionaryFiles';
import type { Answer, Question } from './spelling.worker';

/** Hunspell, in a worker of its own. It remembers its verdicts, so a keystroke asks about one word at most. */
export class Speller {
  private readonly worker = new Worker(new URL('./spelling.worker.ts', import.meta.url), { type: 'module' });
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private readonly verdicts = new Map<string, boolean>();
  private readonly suggestions = new Map<string, Promise<string[]>>();
  private nextId = 0;
  /** Every question gets this answer once the worker has ended. */
  private ended: Omit<Answer, 'id'> | undefined;

  static async load(dictionaries: readonly DictionaryText[]): Promise<Speller> {
    const speller = new Speller();
    speller.worker.onmessage = ({ data }: MessageEvent<Answer>) => speller.waiting.get(data.id)?.(data);
    speller.worker.onerror = ({ message }) =>
      speller.close(message || 'The spelling checker could not be loaded.');
    await speller.ask({ load: dictionaries }).catch((error) => {
      speller.close();
      throw error;
    });
    return speller;
  }

  async unknown(words: Iterable<string>): Promise<Set<string>> {
    const all = [...new Set(words)];
    const check = all.filter((word) => !this.verdicts.has(word));
    const wrong = new Set(check.length > 0 ? await this.ask({ check }) : []);
    for (const word of check) this.verdicts.set(word, !wrong.has(word));
    return new Set(all.filter((word) => !this.verdicts.get(word)));
  }

  suggest(word: string): Promise<string[]> {
    const suggestions = this.suggestions.get(word) ?? this.ask({ suggest: word });
    this.suggestions.set(word, suggestions);
    return suggestions;
  }

  close(error?: string): void {
    this.worker.terminate();
    this.ended = { error };
    for (const [id, settle] of this.waiting) settle({ id, error });
  }

  private async ask(question: Question): Promise<string[]> {
    const id = this.nextId++;
    const { words = [], error } =
      this.ended ??
      (await new Promise<Answer>((resolve) => {
        this.waiting.set(id, resolve);
        this.worker.postMessage({ id, question });
      }));
    this.waiting.delete(id);
    if (error) throw new Error(error);
    return words;
  }
}
