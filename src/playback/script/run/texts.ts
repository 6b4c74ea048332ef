import { bounded, type Datum, numberOf, textOf, Unsure } from './values';

/** As Godot's `"%d of %s" % values`. */
export function percentFormat(text: string, values: Datum): string {
  const left = Array.isArray(values) ? [...values] : [values];
  return text.replace(
    /%([-+0]*)(\d{0,3})(?:\.(\d{0,2}))?([sdfxXoc%])/g,
    (_, flags, width, digits, letter) => {
      if (letter === '%') return '%';
      const value = left.shift() ?? null;
      const number = numberOf(value);
      let written = textOf(value);
      if (number !== undefined && letter === 'c') written = String.fromCharCode(number);
      else if (number !== undefined && letter !== 's') {
        const base = letter === 'o' ? 8 : letter === 'd' ? 10 : 16;
        written = letter === 'f' ? number.toFixed(Number(digits ?? 6)) : Math.trunc(number).toString(base);
        if (letter === 'X') written = written.toUpperCase();
        if (flags.includes('+') && number >= 0) written = `+${written}`;
      }
      if (flags.includes('-')) return written.padEnd(Number(width));
      return written.padStart(Number(width), flags.includes('0') && letter !== 's' ? '0' : ' ');
    },
  );
}

/** As Godot's `"{who}".format(values)`. */
export function braceFormat(text: string, values: Datum): string {
  if (!Array.isArray(values) && !(values instanceof Map)) return text;
  const byName = new Map<string, Datum>();
  for (const [key, value] of values.entries()) {
    const isPair = Array.isArray(values) && Array.isArray(value) && value.length === 2;
    byName.set(textOf(isPair ? value[0] : key), isPair ? (value[1] ?? null) : value);
  }
  return text.replace(/\{([^{}]*)\}/g, (whole, name) =>
    byName.has(name) ? textOf(byName.get(name)) : whole,
  );
}

export function snakeCase(text: string): string {
  return text
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1_$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1_$2')
    .replace(/(\p{L})(\d)/gu, '$1_$2')
    .replaceAll(' ', '_')
    .toLowerCase();
}

const capitalize = (text: string): string =>
  snakeCase(text)
    .split('_')
    .filter((word) => word !== '')
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join(' ');

const count = (value: Datum | undefined, otherwise = 0): number => Math.trunc(numberOf(value) ?? otherwise);
const letters = (text: string, from: number, to?: number): string => [...text].slice(from, to).join('');

export const toInteger = (text: string): number => Number.parseInt(text.replace(/[^\d.-]/g, ''), 10) || 0;

type TextMethod = (text: string, ...given: (Datum | undefined)[]) => Datum;

export const TEXT_METHODS: Readonly<Record<string, TextMethod>> = {
  length: (text) => [...text].length,
  is_empty: (text) => text === '',
  to_lower: (text) => text.toLowerCase(),
  to_upper: (text) => text.toUpperCase(),
  to_snake_case: snakeCase,
  to_pascal_case: (text) => capitalize(text).replaceAll(' ', ''),
  capitalize,
  strip_edges: (text) => text.trim(),
  begins_with: (text, start) => text.startsWith(textOf(start)),
  ends_with: (text, end) => text.endsWith(textOf(end)),
  contains: (text, part) => text.includes(textOf(part)),
  containsn: (text, part) => text.toLowerCase().includes(textOf(part).toLowerCase()),
  find: (text, part, from) => text.indexOf(textOf(part), count(from)),
  rfind: (text, part) => text.lastIndexOf(textOf(part)),
  count: (text, part) => text.split(textOf(part)).length - 1,
  replace(text, from, to) {
    const parts = text.split(textOf(from));
    bounded((parts.length - 1) * textOf(to).length);
    return parts.join(textOf(to));
  },
  trim_prefix: (text, start) => (text.startsWith(textOf(start)) ? text.slice(textOf(start).length) : text),
  trim_suffix: (text, end) =>
    text.endsWith(textOf(end)) ? text.slice(0, text.length - textOf(end).length) : text,
  left: (text, length) => letters(text, 0, count(length)),
  right: (text, length) => (count(length) === 0 ? '' : letters(text, -count(length))),
  substr: (text, from, length) =>
    letters(text, count(from), count(length, -1) < 0 ? undefined : count(from) + count(length)),
  split(text, between = '', keepEmpty = true, most = 0) {
    const [all, parts] = [text.split(textOf(between)), [] as string[]];
    for (const [at, each] of all.entries()) {
      const isLast = count(most) > 0 && parts.length === count(most);
      const part = isLast ? all.slice(at).join(textOf(between)) : each;
      if (keepEmpty || part !== '') parts.push(part);
      if (isLast) break;
    }
    return parts;
  },
  get_slice: (text, between, index) => text.split(textOf(between))[count(index)] ?? '',
  join(text, parts) {
    const texts = Array.isArray(parts) ? parts.map((part) => textOf(part)) : [];
    bounded(texts.reduce((sum, part) => sum + part.length + text.length, 0));
    return Array.isArray(parts) ? texts.join(text) : new Unsure();
  },
  repeat(text, times) {
    bounded(text.length * count(times));
    return text.repeat(Math.max(0, count(times)));
  },
  reverse: (text) => [...text].reverse().join(''),
  format: (text, values = null) => braceFormat(text, values),
  pad_zeros: (text, width) => text.padStart(bounded(count(width)), '0'),
  to_int: toInteger,
  to_float: (text) => Number.parseFloat(text) || 0,
  is_valid_int: (text) => /^[-+]?\d+$/.test(text),
  get_file: (text) => text.slice(text.lastIndexOf('/') + 1),
};
