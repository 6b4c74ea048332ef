import { likeness } from '../../../project/lines/likeness';
import { newLineId } from '../../../project/lines/lineIds';
import type { Line } from '../../../project/project';
import { shownText } from './rows';

/** Beyond these, changed rows are paired by their place alone. */
const MAX_COMPARISONS = 2500;
const LEAST_LIKENESS = 0.5;

interface Slot {
  readonly text: string;
  /** A blank row holds on to the line that it last had, in case the writer is retyping it. */
  readonly line: Line | undefined;
}

/** Follows lines through free editing of their text, so that each keeps its id and its translations. */
export class LineTracker {
  private slots: readonly Slot[] = [];
  /** By their text, so that a line that is cut and pasted, even into another pool, is the same line. */
  private readonly removed = new Map<string, Line>();

  /** Starts on a pool. */
  show(lines: readonly Line[]): void {
    this.slots = lines.map((line) => ({ text: shownText(line.text), line }));
  }

  /** After a change made elsewhere, such as an undo, a removed line may be back in the project. */
  forgetRemoved(): void {
    this.removed.clear();
    this.slots = this.slots.map((slot) => (slot.text === '' ? { text: '', line: undefined } : slot));
  }

  /** The line for each text. A blank text has none. */
  follow(texts: readonly string[]): (Line | undefined)[] {
    const old = this.slots;
    let head = 0;
    while (head < old.length && old[head]?.text === texts[head]) head++;
    let tail = 0;
    while (
      tail < Math.min(old.length, texts.length) - head &&
      old.at(-1 - tail)?.text === texts.at(-1 - tail)
    )
      tail++;
    const middle = this.match(old.slice(head, old.length - tail), texts.slice(head, texts.length - tail));
    this.slots = [...old.slice(0, head), ...middle, ...old.slice(old.length - tail)];
    return this.slots.map(({ text, line }) => (text === '' ? undefined : line));
  }

  private match(old: readonly Slot[], texts: readonly string[]): Slot[] {
    const left = new Set(old.filter(({ text }) => text !== ''));
    const found = new Map<number, Line | undefined>();
    const take = (index: number, slot: Slot | undefined): void => {
      if (slot && !found.has(index) && left.delete(slot)) found.set(index, slot.line);
    };
    const open = (): number[] =>
      [...texts.keys()].filter((index) => texts[index] !== '' && !found.has(index));

    const byText = new Map<string, Slot[]>();
    for (const slot of [...left].reverse()) {
      if (!byText.get(slot.text)?.push(slot)) byText.set(slot.text, [slot]);
    }
    for (const index of open()) take(index, byText.get(texts[index] ?? '')?.pop());

    const reworded = open();
    if (reworded.length * left.size <= MAX_COMPARISONS) {
      // A line that is split or joined goes to whichever part is most like it.
      const least = reworded.length === 1 || left.size === 1 ? 0 : LEAST_LIKENESS;
      const pairs = reworded.flatMap((index) =>
        [...left].map((slot) => ({ index, slot, score: likeness(slot.text, texts[index] ?? '') })),
      );
      for (const { index, slot, score } of pairs.sort((a, b) => b.score - a.score))
        if (score >= least) take(index, slot);
    }
    if (old.length === texts.length) for (const index of open()) take(index, old[index]);

    for (const index of open()) {
      const held = old.length === texts.length ? old[index]?.line : undefined;
      found.set(
        index,
        this.revive(texts[index] ?? '') ?? (held && this.revive(shownText(held.text), held.id)),
      );
    }
    for (const { text, line } of left) if (line) this.removed.set(text, line);

    return texts.map((text, index): Slot => {
      if (text === '') return { text, line: old.length === texts.length ? old[index]?.line : undefined };
      const line = found.get(index) ?? { id: newLineId(), text };
      return { text, line: shownText(line.text) === text ? line : { ...line, text } };
    });
  }

  /** A line erased letter by letter ends as one letter, which is no sign that it is being pasted. */
  private revive(text: string, id?: string): Line | undefined {
    const line = this.removed.get(text);
    if (!line || (id === undefined ? text.length < 2 : line.id !== id)) return undefined;
    this.removed.delete(text);
    return line;
  }
}
