import type { Remarks } from '../import/remarks';

const PLAIN = /^[\x20-\x7e]*$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
const CONTROLS = /\x1b\[[\d;]{0,20}m|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ufeff]/g;
/** The replacement character, and UTF-8 that was once read as Windows-1252. */
const GARBLED = /\ufffd|Ã[\u0080-\u00bf]|â€|Â[\u00a0-\u00bf]|[\u0080-\u009f]/;

/** `\n` for every line end. A lone `\r` is one only in a file whose first line ends so. */
export function withPlainLineEnds(text: string): string {
  return /^[^\r\n]*\r(?!\r?\n)/.test(text) ? text.replace(/\r\n?/g, '\n') : text.replace(/\r\r?\n/g, '\n');
}

/** Takes off the code fence that text copied from a chat comes in. */
export function withoutFence(text: string): string {
  const opening = /^\s*```[\w-]*[ \t]*\n/.exec(text)?.[0];
  const body = opening === undefined ? '' : text.slice(opening.length).trimEnd();
  return body.endsWith('```') ? body.slice(0, -3) : text;
}

export function noteIfGarbled(text: string, place: () => string, remarks: Remarks): void {
  if (text.search(CONTROLS) >= 0) remarks.note(place(), 'Invisible control characters were kept as they are');
  if (GARBLED.test(text))
    remarks.note(
      place(),
      'Some characters look garbled by an earlier change of encoding, and were kept as they are',
    );
}

/** A line as it was meant, without what copying and pasting left in it. */
export function cleanText(raw: string, place: () => string, remarks: Remarks): string {
  if (PLAIN.test(raw)) return raw.trim();
  const visible = raw.replace(CONTROLS, '');
  if (visible !== raw) remarks.note(place(), 'Invisible control characters were taken out');
  const text = visible.normalize('NFC').replace(/\r\n?/g, '\n').trim();
  noteIfGarbled(text, place, remarks);
  // No-break spaces are kept where they may be meant: among ordinary ones, or beside punctuation.
  return text.includes(' ') ? text : text.replace(/(?<=[\p{L},.!?])\u00a0(?=\p{L})/gu, ' ');
}
