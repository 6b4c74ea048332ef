import { InputError } from '../project/inputError';
import { checkNesting } from './limits';

type Fields = Record<string, unknown>;

const SPACE = /[ \t\r\n]*/y;
const SPACE_OR_COMMENT = /\s*(?:(?:\/\/.*|\/\*[\s\S]*?\*\/)\s*)*/y;
const WORD = /[\w.+-]*/y;
const STRING_STOP = /["\\\n]/g;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * The slow way through JSON, for text with a fault or a repeated key. It names the line of a fault.
 * `isLoose` allows what games' own readers do: comments, a last comma, a tab in a text, and a key twice.
 */
export function parseCarefully(text: string, isLoose = false): unknown {
  const space = isLoose ? SPACE_OR_COMMENT : SPACE;
  let at = 0;

  function lineNumber(): number {
    let line = 1;
    for (let end = text.indexOf('\n'); end >= 0 && end < at; end = text.indexOf('\n', end + 1)) line++;
    return line;
  }

  function fail(reason: string): never {
    const line = lineNumber();
    if (!/[^\s\0]/.test(text.slice(at))) {
      throw new InputError(`This file is cut off: it stops at line ${line}, before its end.`);
    }
    if (text.startsWith('<<<<<<<', at)) {
      throw new InputError(
        `This file has git's conflict markers, the first at line ${line}. Open it in the Linepool app to choose between the two sides.`,
      );
    }
    throw new InputError(`This file is not valid JSON: at line ${line}, ${reason}.`);
  }

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  }

  function accept(character: string): boolean {
    take(space);
    if (text[at] !== character) return false;
    at++;
    return true;
  }

  function literal(source: string, reason: string): unknown {
    try {
      return JSON.parse(source);
    } catch {
      return fail(reason);
    }
  }

  function restOfString(): string {
    const start = at - 1;
    for (;;) {
      STRING_STOP.lastIndex = at;
      at = STRING_STOP.exec(text)?.index ?? text.length;
      if (text[at] === '"') break;
      if (text[at] !== '\\') fail('a closing quotation mark is missing');
      at += 2;
    }
    const source = text.slice(start, ++at);
    return literal(
      isLoose ? source.replaceAll('\t', '\\t') : source,
      'a text holds a tab or a lone backslash; write \\t or \\\\',
    ) as string;
  }

  function addField(fields: Fields, key: string, value: unknown): void {
    const old = fields[key];
    if (old === undefined) fields[key] = value;
    else if (Array.isArray(old) && Array.isArray(value)) for (const item of value) old.push(item);
    else if (isFields(old) && isFields(value)) for (const name in value) addField(old, name, value[name]);
    else if (old !== value && isLoose) fields[key] = [old, value].flat();
    else if (old !== value) {
      throw new InputError(
        `This file gives "${key.slice(0, 80)}" twice, with different values, by line ${lineNumber()}. Remove one of them.`,
      );
    }
  }

  function eachItem(closing: string, readItem: () => void): void {
    if (accept(closing)) return;
    do {
      if (accept(closing)) {
        if (isLoose) return;
        at--;
        fail(`there is a comma too many before ${closing}`);
      }
      readItem();
    } while (accept(','));
    if (!accept(closing)) fail(`a comma or ${closing} is missing`);
  }

  function readValue(depth: number): unknown {
    checkNesting(depth);
    if (accept('"')) return restOfString();
    if (accept('[')) {
      const items: unknown[] = [];
      eachItem(']', () => items.push(readValue(depth + 1)));
      return items;
    }
    if (!accept('{'))
      return literal(take(WORD), 'a value is missing, or lacks its "straight" quotation marks');
    // With no prototype, `__proto__` is a key like any other.
    const fields: Fields = Object.setPrototypeOf({}, null);
    eachItem('}', () => {
      if (!accept('"')) fail('a name in "straight" quotation marks is missing');
      const key = restOfString();
      if (!accept(':')) fail('a colon is missing');
      addField(fields, key, readValue(depth + 1));
    });
    return fields;
  }

  const value = readValue(0);
  take(space);
  // Old Windows tools end a file with Ctrl+Z.
  if (/[^\s\p{Cc}]/u.test(text.slice(at))) fail('there is more after the end');
  return value;
}
