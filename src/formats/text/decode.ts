import { InputError } from '../../project/inputError';
import { ChoiceNeeded } from '../import/options';
import { quoted } from '../import/remarks';
import { ENCODINGS, standardEncoding } from './encodings';
import { readsAsWestern } from './western';

const SAMPLE_BYTES = 64 * 1024;
const NEAR = 4;

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // As a stream, because Node 20 otherwise takes Windows-1252 for Latin-1 and loses its curly quotes.
  return encoding === 'utf-8'
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function tryDecoding(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeAs(encoding, bytes, true);
  } catch {
    return undefined;
  }
}

/** The encoding that a byte-order mark, or UTF-16's zero bytes, give away. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return 'utf-16be';
  return undefined;
}

/** `line 6, “Stamped Café”`: where `pattern` first matches. */
function sampleOf(text: string, pattern: RegExp): string {
  const index = Math.max(0, text.search(pattern));
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  const before = lines.at(-1) ?? '';
  const [after = ''] = text.slice(index, index + 20).split(/[\r\n]/);
  const start = before.length > 18 ? `…${before.slice(-18)}` : before;
  return `line ${lines.length}, ${quoted(start + (after.length > 19 ? `${after.slice(0, 19)}…` : after))}`;
}

function decodeStrictly(encoding: string, bytes: Uint8Array): string {
  const text = tryDecoding(encoding, bytes);
  if (text !== undefined) return text;
  const place = sampleOf(decodeAs(encoding, bytes), /\ufffd/);
  throw new ChoiceNeeded(
    'encoding',
    `This file's encoding is not ${encoding} throughout: a character is unreadable at ${place}.`,
  );
}

async function likeliestEncoding(bytes: Uint8Array): Promise<string | undefined> {
  const { analyse } = await import('chardet');
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100);
  const stretch = bytes.subarray(start, start + SAMPLE_BYTES);
  // English headings and code would outvote the few words that are in doubt.
  const doubtful = stretch.filter((_, at) =>
    stretch.subarray(Math.max(0, at - NEAR), at + NEAR).some((byte) => byte > 0x7f),
  );
  return analyse(doubtful)
    .map(({ name }) => standardEncoding(name) ?? '')
    .find((encoding) => ENCODINGS.has(encoding) && tryDecoding(encoding, bytes) !== undefined);
}

async function decodeUnmarked(bytes: Uint8Array, notes: string[]): Promise<string> {
  const lossy = decodeAs('utf-8', bytes.subarray(0, 16 * SAMPLE_BYTES));
  const unreadable = lossy.split('\ufffd').length - 1;
  if (lossy.replace(/[\p{ASCII}\ufffd]+/gu, '').length >= Math.max(1, unreadable))
    return decodeStrictly('utf-8', bytes);
  const western = decodeAs('windows-1252', bytes);
  const sample = sampleOf(western, /\P{ASCII}/u);
  if (readsAsWestern(western)) {
    notes.push(
      `The file is not in UTF-8, so its encoding was taken to be Windows-1252. See that this reads rightly: ${sample}.`,
    );
    return western;
  }
  const message = `This file's encoding is not UTF-8, and it cannot be told which it is. Read as Windows-1252, it has ${sample}.`;
  throw new ChoiceNeeded('encoding', message, await likeliestEncoding(bytes));
}

function refuseBinary(bytes: Uint8Array): void {
  const start = bytes.subarray(0, 4096);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  if (controls > 4 + start.length / 50 || (start[0] === 0x25 && start[1] === 0x50 && start[2] === 0x44)) {
    throw new InputError('This is not a text file or a workbook, so Linepool cannot read it.');
  }
}

/** The text of a file. What it has to assume goes into `notes`, and where it cannot tell, it asks. */
export async function decodeText(
  bytes: Uint8Array,
  label: string | undefined,
  notes: string[],
): Promise<string> {
  const chosen = label === undefined ? undefined : standardEncoding(label);
  if (label !== undefined && !chosen)
    throw new ChoiceNeeded('encoding', `There is no encoding ${quoted(label)}.`);
  const marked = markedEncoding(bytes);
  const known = marked?.startsWith('utf-16') ? marked : (chosen ?? marked);
  if (!known?.startsWith('utf-16')) refuseBinary(bytes);
  // Text in another encoding is never valid UTF-8 by chance, so a file that is marked and valid is believed.
  const unicode = known === undefined || marked === 'utf-8' ? tryDecoding('utf-8', bytes) : undefined;
  const text = unicode ?? (known ? decodeStrictly(known, bytes) : await decodeUnmarked(bytes, notes));
  return text.replace(/^\ufeff+/, '');
}
