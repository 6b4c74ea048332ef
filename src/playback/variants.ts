import { PLAYER } from '../markup/cast';
import { MAX_CHARACTERS, MAX_LEVELS, MAX_STEPS } from '../markup/limits';
import type { Bubble, Form, Part, Value } from '../markup/tree';
import { BubbleText } from './bubbleText';
import type { Library, Utterance } from './library';
import { formatValue } from './values';
import { countWays, type VariantSource, waysOf } from './variantWays';

export interface VariantOptions {
  /** The most results to list. */
  readonly limit?: number;
  /** The language of the phrases. */
  readonly locale?: string;
  /** The pool's speaker. */
  readonly speaker?: string;
  /** A variable with no value here is shown as `{$name}`. */
  readonly variable?: (name: string) => Value | undefined;
  /** Hears how much work the search took. */
  readonly onEffort?: (effort: number) => void;
}

export interface Variants {
  /** All different, in the order written. Each is what one click says. */
  readonly results: readonly (readonly Utterance[])[];
  /** Whether `results` holds every one. */
  readonly complete: boolean;
  /** Exact when `complete`. Otherwise it counts the ways through the forms, some of which may read alike. */
  readonly count: number;
}

/** A parsed response, or some of its bubbles. */
interface Varied {
  readonly bubbles: readonly Bubble[];
}

/** Many ways can read alike, so the search is bounded by work as well as by results. */
const MAX_WORK = 4 * MAX_STEPS;

/** Goes through every way of taking the forms, like an odometer with a wheel for each form met. */
class Walk {
  work = 0;
  private readonly wheels: { place: number; size: number }[] = [];
  private readonly openPhrases = new Set<string>();
  private wheel = 0;
  private out = new BubbleText();

  constructor(
    private readonly source: VariantSource,
    private readonly options: VariantOptions,
  ) {}

  say({ bubbles }: Varied): Utterance[] {
    this.wheel = 0;
    return bubbles.flatMap(({ cue, speaker = this.options.speaker ?? PLAYER, parts }) => {
      this.out = new BubbleText();
      this.writeParts(parts, 0);
      const { text } = this.out;
      const seconds = cue?.seconds?.value ?? null;
      return text === '' && seconds === null
        ? []
        : { speaker, emotion: cue?.emotion?.name ?? '', seconds, text };
    });
  }

  /** False when every way has been taken. */
  advance(): boolean {
    for (let last = this.wheels.at(-1); last; last = this.wheels.at(-1)) {
      if (++last.place < last.size) return true;
      this.wheels.pop();
    }
    return false;
  }

  private writeParts(parts: readonly Part[], depth: number): void {
    for (const part of parts) {
      if (part.kind === 'text') this.out.write(part.text);
      else if (part.kind === 'spaces') this.out.write(part.text, true);
      else {
        const mark = this.out.mark();
        const hasRoom = ++this.work < MAX_WORK && this.out.text.length <= 2 * MAX_CHARACTERS;
        if (hasRoom && depth < MAX_LEVELS) this.writeForm(part, depth + 1);
        if (part.kind === 'capital') this.out.capitaliseSince(mark);
        this.out.endForm(mark);
      }
    }
  }

  private writeForm(form: Form, depth: number): void {
    if (form.kind === 'variable') {
      const value = this.options.variable?.(form.variable.name);
      const shown = value === undefined ? `{$${form.variable.name}}` : formatValue(value);
      this.out.write(shown.replaceAll('[', '[lb]'));
      return;
    }
    const phrase = form.kind === 'phrase' ? form.phrase.name : '';
    if (this.openPhrases.has(phrase)) return;
    const ways = waysOf(form, this.source);
    const wheel = this.wheels[this.wheel] ?? { place: 0, size: ways.length };
    this.wheels[this.wheel++] = wheel;
    if (phrase) this.openPhrases.add(phrase);
    this.writeParts(ways[wheel.place] ?? [], depth);
    this.openPhrases.delete(phrase);
  }
}

/** What a response can say, whatever the game's state: any branch may hold, and any phrase's line be picked. */
export function listVariants(response: Varied, library: Library, options: VariantOptions = {}): Variants {
  const { limit = 20, locale = '' } = options;
  const source: VariantSource = { library, locale, known: new Map() };
  const walk = new Walk(source, options);
  const found = new Map<string, Utterance[]>();
  let complete = false;
  while (!complete) {
    const said = walk.say(response);
    const key = JSON.stringify(said);
    if (walk.work >= MAX_WORK || (found.size === limit && !found.has(key))) break;
    found.set(key, said);
    complete = !walk.advance();
  }
  options.onEffort?.(walk.work);
  const parts = response.bubbles.flatMap((bubble) => bubble.parts);
  const count = complete ? found.size : Math.max(found.size + 1, countWays(parts, source));
  return { results: [...found.values()], complete, count };
}

/** How many different things a response can say. Past `limit`, the count is an upper bound. */
export function countVariants(
  response: Varied,
  library: Library,
  options: VariantOptions = {},
): { count: number; exact: boolean } {
  const { count, complete } = listVariants(response, library, { limit: 500, ...options });
  return { count, exact: complete };
}
