import { hashText } from '../../playback/hash';
import { godotText } from '../godotText';

const SHORT_ESCAPES = new Map([
  ['\\', '\\\\'],
  ['"', '\\"'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

function escaped(character: string): string {
  const point = character.codePointAt(0) ?? 0;
  const digits = point.toString(16);
  return (
    SHORT_ESCAPES.get(character) ??
    (point > 0xffff ? `\\U${digits.padStart(6, '0')}` : `\\u${digits.padStart(4, '0')}`)
  );
}

/** A string literal. Invisible characters are escaped: Godot refuses a raw direction mark. */
export function gdString(text: string): string {
  return `"${godotText(text).replace(/[\\"\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escaped)}"`;
}

/** Text that stays inside a one-line comment. */
export function gdComment(text: string): string {
  return godotText(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escaped);
}

/** `OLD_CRATE` for `OldCrate`. Only ASCII, since Godot warns of names that mix scripts. */
function upperSnakeCase(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const words: string[] = plain.replace(/([a-z\d])([A-Z])/g, '$1_$2').match(/[A-Za-z\d]+/g) ?? [];
  if (words.length === 0 || /(?![A-Za-z])\p{L}/u.test(plain)) words.push(hashText(name).toString(36));
  return words.join('_').toUpperCase();
}

// Godot's own constants and the names that a script inherits. A script may not declare them again.
const RESERVED_START = /^(\d|(NOTIFICATION|KEY|MOUSE|JOY|MIDI|ERR|PROPERTY|METHOD|TYPE|OP|SIDE|CORNER)_)/;

/** A constant's name from two or more names. It adds itself to `taken`. */
export function constantName(names: readonly string[], taken: Map<string, number>): string {
  const joined = names.map(upperSnakeCase).join('_');
  const stem = RESERVED_START.test(joined) ? `LINES_${joined}` : joined;
  let name = stem;
  while (taken.has(name)) {
    const count = (taken.get(stem) ?? 1) + 1;
    taken.set(stem, count);
    name = `${stem}_${count}`;
  }
  taken.set(name, 1);
  return name;
}
