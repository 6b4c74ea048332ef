import { countCodePoints } from '../markup/characters';
import { MAX_CHARACTERS, MAX_LEVELS, MAX_STEPS } from '../markup/limits';
import type { Assignment, Bubble, Choice, Form, Part } from '../markup/tree';
import { phraseAddress } from './address';
import { BubbleText } from './bubbleText';
import { drawByWeight } from './choose';
import { chooseOption } from './chooseOption';
import { holds, type World } from './evaluate';
import type { Library, Utterance } from './library';
import type { Memory } from './memory';
import { pickLine } from './pickLine';
import { type PreparedLine, type PreparedPool, preparePool } from './prepare';
import { bubblesIn } from './translated';
import { formatValue } from './values';

export interface ExpansionContext extends World {
  readonly library: Library;
  readonly locale: string;
  /** What a script gives for a line's gaps. Unlike a variable's, their BBCode counts. */
  readonly values?: ReadonlyMap<string, string>;
  memory(key: string): Memory;
  /** Hears how much work each response took. */
  readonly onEffort?: (effort: number) => void;
}

/** The line whose forms are being expanded. Their memories are named after it. */
interface Place {
  readonly address: string;
  readonly lineId: string;
}

/** Writing this many takes about as long as weighing one form. */
const CHARACTERS_PER_STEP = 10;

/** Turns one picked response into utterances. */
export class Expansion {
  /** Those of the phrases used, then the response's own. They apply once it has been said. */
  readonly assignments: Assignment[] = [];
  readonly warnings: string[] = [];
  private readonly openPhrases = new Set<string>();
  private out = new BubbleText();
  private characters = 0;
  private steps = 0;
  /** Unlike `characters`, it includes the forms that were left out. */
  private written = 0;

  constructor(private readonly world: ExpansionContext) {}

  say(address: string, pool: PreparedPool, line: PreparedLine): Utterance[] {
    const place = { address, lineId: line.id };
    const bubbles = this.translated(pool, line);
    const said: Utterance[] = [];
    if (!pool.cast) {
      this.openPhrases.add(address);
      this.writePhraseLine(bubbles, place, 0);
      if (this.out.text !== '')
        said.push({ speaker: pool.speaker, emotion: '', seconds: null, text: this.out.text });
    }
    for (const { cue, speaker, parts } of pool.cast ? bubbles : []) {
      this.out = new BubbleText();
      this.writeParts(parts, place, 0);
      const { text } = this.out;
      const seconds = cue?.seconds?.value ?? null;
      if (text === '' && seconds === null) continue;
      said.push({ speaker: speaker ?? pool.speaker, emotion: cue?.emotion?.name ?? '', seconds, text });
    }
    for (const assignment of line.assignments) this.assignments.push(assignment);
    this.world.onEffort?.(this.steps + this.written / CHARACTERS_PER_STEP);
    return said;
  }

  private translated({ cast }: PreparedPool, { line, response }: PreparedLine): readonly Bubble[] {
    return bubblesIn(line, response, cast, this.world.locale, this.world.library.language);
  }

  private get pastLimit(): boolean {
    return this.characters > MAX_CHARACTERS || this.steps > MAX_STEPS;
  }

  private warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  private write(text: string, keepSpaces = false): void {
    this.characters += countCodePoints(text);
    this.written += text.length;
    this.out.write(text, keepSpaces);
  }

  private writeParts(parts: readonly Part[], place: Place, depth: number): void {
    for (const part of parts) {
      if (depth > 0 && this.pastLimit) return;
      if (part.kind === 'text') {
        this.write(part.text);
        continue;
      }
      const mark = this.out.mark();
      const { characters } = this;
      if (!this.pastLimit) this.writeForm(part, place, depth + 1);
      // The outermost form is the one that gives nothing, so that no half sentence is left.
      if (depth === 0 && this.pastLimit) {
        this.out.rewind(mark);
        this.characters = characters;
        this.warn('A form was left out, because it makes the response too long.');
      }
      if (part.kind !== 'spaces') this.out.endForm(mark);
    }
  }

  private writeForm(form: Form, place: Place, depth: number): void {
    this.steps +=
      1 +
      (form.kind === 'choice' ? form.options.length : form.kind === 'branches' ? form.branches.length : 0);
    if (form.kind === 'tooDeep' || depth > MAX_LEVELS) {
      this.warn(`A form was left out, because it is more than ${MAX_LEVELS} levels deep.`);
    } else if (form.kind === 'spaces') this.write(form.text, true);
    else if (form.kind === 'variable') {
      const { name } = form.variable;
      this.write(
        this.world.values?.get(name) ?? formatValue(this.world.variable(name)).replaceAll('[', '[lb]'),
      );
    } else if (form.kind === 'phrase') this.writePhrase(form.phrase.name, depth);
    else if (form.kind === 'choice') this.writeParts(this.chosenParts(form, place), place, depth);
    else if (form.kind === 'chance') {
      if (this.chance(place).draw() * 100 < form.percent) this.writeParts(form.parts, place, depth);
    } else if (form.kind === 'capital') {
      const mark = this.out.mark();
      this.writeParts(form.parts, place, depth);
      this.out.capitaliseSince(mark);
    } else {
      const branch = form.branches.find(({ condition }) => !condition || holds(condition, this.world));
      this.writeParts(branch?.parts ?? [], place, depth);
    }
  }

  /** Apart from the pool's own stream, so that rewording a form never changes which lines are picked. */
  private chance({ address }: Place): Memory {
    return this.world.memory(`${address}#`);
  }

  private chosenParts(choice: Choice, place: Place): readonly Part[] {
    if (!choice.mode) return drawByWeight(choice.options, this.chance(place))?.parts ?? [];
    const key =
      choice.group === undefined ? `${place.address}#${place.lineId}#${choice.index}` : `#${choice.group}`;
    // Chance never depends on a line's id, so a GDScript array, which has none, says the same.
    const chance = choice.group === undefined ? this.chance(place) : undefined;
    return chooseOption(choice, choice.mode, this.world.memory(key), chance)?.parts ?? [];
  }

  private writePhrase(name: string, depth: number): void {
    const address = phraseAddress(name);
    const pool = this.world.library.pools.get(address);
    if (!pool || this.openPhrases.has(address)) {
      this.warn(pool ? `The phrase “${name}” includes itself.` : `There is no phrase “${name}”.`);
      return;
    }
    const prepared = preparePool(pool, undefined);
    this.steps += prepared.lines.length;
    const line = pickLine(prepared, this.world.memory(address), this.world);
    if (!line) return;
    this.openPhrases.add(address);
    this.writePhraseLine(this.translated(prepared, line), { address, lineId: line.id }, depth);
    this.openPhrases.delete(address);
    for (const assignment of line.assignments) this.assignments.push(assignment);
  }

  /** A phrase stays in one bubble, so its further lines are line breaks. */
  private writePhraseLine(bubbles: readonly Bubble[], place: Place, depth: number): void {
    bubbles.forEach(({ parts }, index) => {
      if (index > 0) this.write('\n');
      this.writeParts(parts, place, depth);
    });
  }
}
