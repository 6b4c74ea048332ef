import { gdString } from '../../formats/gdscript/syntax';
import { godotText } from '../../formats/godotText';
import { unescapeString } from '../resource/stringEscapes';

/** One character of a quoted string: as the file has it, and what it stands for. */
interface Unit {
  readonly written: string;
  readonly value: string;
}

const UNIT = /\\u[dD][89abAB]\w\w\\u\w{4}|\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{6}|\r\n|.)|\r\n|./gsu;

function unitsOf(inside: string): Unit[] {
  return (inside.match(UNIT) ?? []).map((written) => ({
    written,
    value: written === '\r\n' ? '\n' : unescapeString(written),
  }));
}

/** The inside of a string that says `text`. Where it starts and ends as before, it is spelt as before. */
function respelt(inside: string, text: string, escaped: (text: string) => string): string {
  const units = unitsOf(inside);
  let [first, last, start, end] = [0, units.length, 0, text.length];
  for (let unit = units[first]; unit && text.startsWith(unit.value, start); unit = units[++first])
    start += unit.value.length;
  for (; last > first; last--) {
    const { value } = units[last - 1] as Unit;
    if (end - value.length < start || !text.endsWith(value, end)) break;
    end -= value.length;
  }
  const written = (kept: readonly Unit[]): string => kept.map((unit) => unit.written).join('');
  return written(units.slice(0, first)) + escaped(text.slice(start, end)) + written(units.slice(last));
}

function escapedFor(quote: string, text: string): string {
  const inside = gdString(text).slice(1, -1);
  return quote.startsWith('"') ? inside : inside.replace(/\\.|'/g, (sign) => SINGLE_QUOTED.get(sign) ?? sign);
}

const SINGLE_QUOTED = new Map([
  ['\\"', '"'],
  ["'", "\\'"],
]);

/** Bare quotes may stand inside triple quotes, but not three together, nor at the end. */
function withoutEarlyEnd(inside: string, mark: string): string {
  return inside.replace(new RegExp(`\\\\.|${mark}{3,}|${mark}+$`, 'gs'), (found) =>
    found.startsWith('\\') ? found : `\\${mark}`.repeat(found.length),
  );
}

/** A GDScript string in the quotes of `literal` that says `text`. A raw string that cannot hold it loses its `r`. */
export function rewordedLiteral(literal: string, wanted: string): string {
  const text = godotText(wanted);
  const [, prefix = '', quote = '"'] = /^([r&]?)("""(?=.{3})|'''(?=.{3})|["'])/s.exec(literal) ?? [];
  const mark = quote.charAt(0);
  const inside = literal.slice(prefix.length + quote.length, -quote.length);
  // A long text that stands on several lines stays so. A line that starts with `#` would look like a comment.
  const keepsBreaks = quote.length === 3 && /(?<![\\\r])\n/.test(inside) && !/\n[ \t]*#/.test(text);
  const escaped = (part: string): string =>
    (keepsBreaks ? part.split('\n') : [part]).map((row) => escapedFor(quote, row)).join('\n');
  if (prefix === 'r') {
    const bare = text.replaceAll('\\', '').replace(/["']/g, '');
    const fits = escaped(bare) === bare && !text.includes(mark) && !/\\(\n|$)/.test(text);
    return (fits ? prefix + quote + text : quote + escaped(text)) + quote;
  }
  const changed = respelt(inside, text, escaped);
  return prefix + quote + (quote.length === 3 ? withoutEarlyEnd(changed, mark) : changed) + quote;
}

/** Godot reads `\u` wrongly in a scene, so every other character stands as itself. */
export const sceneEscaped = (text: string): string => text.replace(/["\\]/g, '\\$&');

/** The quoted value of a property in a scene or resource, made to say `text`. */
export function rewordedProperty(quoted: string, text: string, lineEnd: string): string {
  const escaped = (part: string): string =>
    sceneEscaped(part)
      .replaceAll('\r', '\\r')
      .replaceAll('\n', lineEnd === '\n' ? '\n' : '\\n');
  const open = quoted.indexOf('"') + 1;
  return `${quoted.slice(0, open)}${respelt(quoted.slice(open, -1), godotText(text), escaped)}"`;
}
