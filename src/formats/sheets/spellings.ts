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
  private readonly asWritten = new Set<string>();
  private readonly exactAnswers = new Map<string, string>();

  constructor(
    known: Iterable<string>,
    private readonly remarks: Remarks,
  ) {
    this.settled = new Set(known);
    for (const name of this.settled) if (!this.best.has(keyOf(name))) this.best.set(keyOf(name), name);
  }

  /** Every use is counted before any is asked for. */
  count(word: string, written = word): void {
    this.asWritten.add(written);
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

  /** For a row that an export wrote, whose project may really have had two such names. */
  exactly(written: string): string {
    if (written === '' || this.settled.has(written)) return written;
    let name = this.exactAnswers.get(written);
    if (name === undefined) {
      // Nobody can see whether an accent is a character of its own.
      const composed = written.normalize('NFC');
      name = this.settled.has(composed) || this.asWritten.has(composed) ? composed : written;
      this.exactAnswers.set(written, name);
      const usual = this.best.get(keyOf(name)) ?? name;
      if (usual.normalize('NFC') !== composed)
        this.remarks.note(
          `${quoted(name)} and ${quoted(usual)}`,
          'Names that look alike were kept apart, as their rows have ids. Spell them the same if they are one',
        );
    }
    return name;
  }
}
