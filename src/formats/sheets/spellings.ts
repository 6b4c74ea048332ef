import { quoted, type Remarks } from '../import/remarks';

const keyOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=[^.])\.$/, '');

/** `/` and `:` belong to addresses. */
export const asName = (word: string): string => word.replace(/[/:]/g, '-');

/** Gives `Pier`, `PIER` and `Pier.` one spelling: the project's, or else the sheet's commonest. */
export class Spellings {
  private readonly settled: ReadonlySet<string>;
  private readonly best = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private readonly answers = new Map<string, string>();

  constructor(
    known: Iterable<string>,
    private readonly remarks: Remarks,
  ) {
    this.settled = new Set(known);
    for (const name of this.settled) if (!this.best.has(keyOf(name))) this.best.set(keyOf(name), name);
  }

  /** Every use is counted before any is asked for. */
  count(word: string): void {
    if (word === '' || this.settled.has(word)) return;
    const count = (this.counts.get(word) ?? 0) + 1;
    this.counts.set(word, count);
    const key = keyOf(word);
    const best = this.best.get(key);
    if (best === undefined || (!this.settled.has(best) && count > (this.counts.get(best) ?? 0)))
      this.best.set(key, word);
  }

  of(word: string): string {
    if (this.settled.has(word)) return word;
    let name = this.answers.get(word);
    if (name === undefined) {
      if (!this.best.has(keyOf(word))) this.count(word);
      name = asName(this.best.get(keyOf(word)) ?? word);
      this.answers.set(word, name);
      if (name !== word) this.remarks.note(`${quoted(word)} as ${quoted(name)}`, 'Names were read');
    }
    return name;
  }
}
