import { ENCODINGS } from './encodings';

/** How much of a file is looked at. */
export const READING_BYTES = 2 ** 20;
const LETTERS_BEFORE = 20;
const MAX_LETTERS = 60;

/** How a stretch of a file reads in one encoding. A writer knows their words, though seldom a code page. */
export interface Reading {
  readonly encoding: string;
  readonly name: string;
  /** Empty when the file leaves no doubt. */
  readonly text: string;
}

/** The bytes round the first one that is not ASCII. None for a file that is plainly Unicode. */
function doubtfulBytes(bytes: Uint8Array): Uint8Array {
  const isUtf16 = bytes.subarray(0, 8).includes(0);
  const isUnicode = isUtf16 || !new TextDecoder().decode(bytes, { stream: true }).includes('\ufffd');
  if (isUnicode) return new Uint8Array();
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(first - LETTERS_BEFORE, bytes.lastIndexOf(10, first) + 1);
  return bytes.subarray(start, first + 4 * MAX_LETTERS);
}

/** One for each encoding, with the likeliest first. */
export function readingsOf(file: Uint8Array, likeliest: string | undefined): Reading[] {
  const bytes = doubtfulBytes(file.subarray(0, READING_BYTES));
  return [...ENCODINGS]
    .sort(([one], [other]) => Number(other === likeliest) - Number(one === likeliest))
    .map(([encoding, name]) => {
      const [line = ''] = new TextDecoder(encoding).decode(bytes, { stream: true }).split(/[\r\n]/);
      return { encoding, name, text: line.slice(0, MAX_LETTERS) };
    });
}

export const isLegible = ({ text }: Reading): boolean => text !== '' && !/[\ufffd\u0080-\u009f]/.test(text);
