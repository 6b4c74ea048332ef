import { isUsualVerb } from '../sheets/headings';
import { asName } from '../sheets/spellings';

/** `Bread bin` for `BREAD_BIN` or `bread-bin`. A name in mixed case keeps its capitals. */
export function nameFromKey(key: string): string {
  const words = asName(key.replace(/[\s_./:-]+/g, ' ').trim());
  return (words === words.toUpperCase() ? words.toLowerCase() : words).replace(/^./u, (first) =>
    first.toUpperCase(),
  );
}

/** `KETTLE_LOOK` for `KETTLE_LOOK_2`. It is `''` for a key that names nothing: a number, a hash or the text itself. */
export function stemOfKey(key: string): string {
  const isHash = /^[a-z]?(?=.*[a-f]\d+[a-f]|.*\d[a-f]+\d)[\da-f-]{8,}$/i.test(key);
  if (key.length > 120 || isHash || !/^[\p{sc=Latin}\d_./:#-]+(?<![.:])$/u.test(key) || !/\p{L}/u.test(key))
    return '';
  return key.replace(/[_./:#-]*\d*$/, '');
}

/** The object and the verb, if any, that a key such as `KETTLE_LOOK_2` names. */
export function placeOfKey(key: string): { object: string; verb: string } {
  const name = nameFromKey(stemOfKey(key));
  const words = name.split(' ');
  const length = [2, 1].find((count) => words.length > count && isUsualVerb(words.slice(-count).join(' ')));
  return length
    ? { object: words.slice(0, -length).join(' '), verb: words.slice(-length).join(' ') }
    : { object: name, verb: '' };
}
