import { InputError } from '../../project/inputError';
import { unescapeString } from './stringEscapes';
import type { GodotValue } from './value';

const MAX_DEPTH = 64;
const BARE_WORD = /[\w.+-]+/y;
const STRING_STOP = /["\\]/g;
const KEYWORDS = new Map<string, GodotValue>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Reads the values of Godot's text files: scenes, resources and settings. */
export class Scanner {
  at = 0;

  constructor(private readonly text: string) {}

  fail(expected: string): never {
    const line = this.text.slice(0, this.at).split('\n').length;
    if (this.at >= this.text.length) throw new InputError(`It is cut off at line ${line}.`);
    throw new InputError(`Line ${line} is damaged: ${expected} should come next.`);
  }

  /** The next character that is neither space nor comment, or `''` at the end. */
  peek(): string {
    for (;;) {
      const character = this.text.charAt(this.at);
      if (character === ';' || character === '#') {
        const end = this.text.indexOf('\n', this.at);
        this.at = end < 0 ? this.text.length : end;
      } else if (character !== '' && ' \t\r\n\uFEFF'.includes(character)) this.at++;
      else return character;
    }
  }

  accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.fail(`"${character}"`);
  }

  /** Takes what a sticky pattern matches. */
  take(pattern: RegExp, expected: string): string {
    this.peek();
    pattern.lastIndex = this.at;
    const [found] = pattern.exec(this.text) ?? this.fail(expected);
    this.at += found.length;
    return found;
  }

  string(): string {
    this.expect('"');
    STRING_STOP.lastIndex = this.at;
    for (let stop = STRING_STOP.exec(this.text); stop; stop = STRING_STOP.exec(this.text)) {
      if (stop[0] === '\\') {
        STRING_STOP.lastIndex++;
        continue;
      }
      const written = this.text.slice(this.at, stop.index);
      this.at = stop.index + 1;
      return unescapeString(written);
    }
    this.at = this.text.length;
    return this.fail('a closing quote');
  }

  value(depth = 0): GodotValue {
    if (depth > MAX_DEPTH) throw new InputError(`Its values nest more than ${MAX_DEPTH} deep.`);
    if (this.accept('&') || this.accept('^') || this.peek() === '"') return this.string();
    if (this.accept('[')) return this.values(']', depth);
    if (this.accept('{')) return this.dictionary(depth);
    const word = this.take(BARE_WORD, 'a value');
    const isTyped = this.text[this.at] === '[';
    if (isTyped) this.value(depth + 1);
    if (this.text[this.at] === '(') {
      this.at++;
      const parts = this.values(')', depth);
      return isTyped ? (parts[0] ?? null) : { type: word, parts };
    }
    if (KEYWORDS.has(word)) return KEYWORDS.get(word) ?? null;
    return Number.isNaN(Number(word)) ? word : Number(word);
  }

  private values(close: string, depth: number): GodotValue[] {
    const values: GodotValue[] = [];
    while (!this.accept(close)) {
      values.push(this.value(depth + 1));
      // `Object(Type, "name": value)` has colons among its commas.
      if (!this.accept(',') && !this.accept(':') && this.peek() !== close) this.fail(`"${close}"`);
    }
    return values;
  }

  private dictionary(depth: number): Map<string, GodotValue> {
    const flat = this.values('}', depth);
    const entries = new Map<string, GodotValue>();
    for (let index = 0; index < flat.length; index += 2) {
      entries.set(String(flat[index]), flat[index + 1] ?? null);
    }
    return entries;
  }
}
