// Read here because the libraries at hand take quadratic time, and accept a file that is cut off.

import { InputError } from '../../project/inputError';
import { checkedLocale } from '../../project/languages/translations';
import { type Incoming, nothingIncoming, UNKNOWN_SOURCE } from '../import/incoming';
import { ChoiceNeeded } from '../import/options';
import { quoted, Remarks } from '../import/remarks';
import { checkLineCount } from '../limits';
import { noteIfGarbled } from '../text/clean';

interface Entry {
  line: number;
  fuzzy: boolean;
  readonly fields: Map<string, string>;
}

const UNESCAPES = new Map(
  Object.entries({
    n: '\n',
    r: '\r',
    t: '\t',
    a: '\x07',
    b: '\b',
    f: '\f',
    v: '\v',
    '"': '"',
    '\\': '\\',
    "'": "'",
    '?': '?',
  }),
);
const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr)(?:\[(\d+)\])?\s*/;

/** Undefined when `text` is not one whole string. A backslash that escapes nothing is the markup's own. */
function unquote(text: string): string | undefined {
  const inside = text.slice(1, -1);
  if (/^"[^"\\]*"$/.test(text)) return inside;
  if (
    text.length < 2 ||
    !text.startsWith('"') ||
    !text.endsWith('"') ||
    /["\\]/.test(inside.replace(/\\./gs, ''))
  )
    return undefined;
  return inside.replace(/(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+|\\(.)/gs, (whole, sign?: string) => {
    if (sign !== undefined) return UNESCAPES.get(sign) ?? whole;
    const codes = whole.split('\\').slice(1);
    return new TextDecoder().decode(
      Uint8Array.from(codes, (code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`)),
    );
  });
}

export function* entriesOf(text: string): Generator<Entry> {
  let entry: Entry = { line: 1, fuzzy: false, fields: new Map() };
  let field = '';
  let number = 0;
  for (let start = 0; start < text.length; ) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const line = text.slice(start, end).trim();
    start = end + 1;
    number++;
    if (line === '') continue;
    const isEarlier = line.startsWith('#|');
    const content = isEarlier ? line.slice(2).trim() : line;
    const keyword = KEYWORD.exec(content);
    if (entry.fields.has('msgstr') && (line.startsWith('#') || (keyword && keyword[1] !== 'msgstr'))) {
      yield entry;
      entry = { line: number, fuzzy: false, fields: new Map() };
    }
    if (line.startsWith('#,')) entry.fuzzy ||= /\bfuzzy\b/.test(line);
    // The flags above an obsolete entry are its own.
    if (line.startsWith('#~')) entry = { line: number, fuzzy: false, fields: new Map() };
    if (line.startsWith('#') && !isEarlier) continue;
    if (keyword) field = `${isEarlier ? 'earlier ' : ''}${keyword[1]}${Number(keyword[2] ?? 0) || ''}`;
    const value = unquote(content.slice(keyword?.[0].length ?? 0));
    if (value === undefined || field === '' || (keyword && entry.fields.has(field))) {
      throw new InputError(
        `Line ${number}: ${quoted(line)} cannot be read as part of a PO file. A quotation mark or a msgstr may be missing, or the file cut off.`,
      );
    }
    entry.fields.set(field, (entry.fields.get(field) ?? '') + value);
  }
  if (entry.fields.has('msgstr')) yield entry;
  else if (entry.fields.size > 0)
    throw new InputError(`Line ${number}: the PO file is cut off in the middle of an entry.`);
}

/** The charset that a PO file's header declares, unless it is the default. */
export function declaredCharset(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, 8192));
  const charset = /Content-Type:[^\n"]*charset=([\w-]+)/i.exec(head)?.[1];
  return charset === undefined || /^(utf-?8|charset|(us-)?ascii)$/i.test(charset) ? undefined : charset;
}

export function readPo(text: string, chosenLocale?: string): Incoming {
  const remarks = new Remarks();
  const incoming = nothingIncoming();
  let locale = chosenLocale && checkedLocale(chosenLocale);
  let count = 0;
  for (const { line, fuzzy, fields } of entriesOf(text)) {
    checkLineCount(count++);
    const [id = '', wording = '', translated = ''] = ['msgctxt', 'msgid', 'msgstr'].map((name) =>
      fields.get(name),
    );
    if (id === '' && wording === '') {
      const declared = /^Language:[ \t]*(\S+)/im.exec(translated)?.[1];
      if (declared) locale ||= checkedLocale(declared);
    } else if (translated.trim() !== '') {
      if (!locale) throw new ChoiceNeeded('locale', 'The PO file does not say which language it is in.');
      noteIfGarbled(translated, () => `line ${line}`, remarks);
      const earlier = fields.get('earlier msgid');
      const source = fuzzy ? (earlier && earlier !== wording ? earlier : UNKNOWN_SOURCE) : wording;
      incoming.translations.push({ id, locale, text: translated, wording, source, confirms: true });
    }
  }
  if (count === 0) throw new InputError('This PO file has no entries.');
  return { ...incoming, notes: remarks.finish(), onlyTranslates: true };
}
