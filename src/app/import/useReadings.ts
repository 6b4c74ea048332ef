import { useEffect, useMemo, useState } from 'react';
import { ENCODINGS } from '../../formats/text/encodings';

const SAMPLE_BYTES = 2 ** 20;
const LETTERS_BEFORE = 20;
const SAMPLE_LETTERS = 60;

/** How a stretch of the file reads in one encoding. */
export interface Reading {
  readonly encoding: string;
  readonly name: string;
  readonly text: string;
}

/** The bytes round the first one that is not ASCII. Undefined for a file that is plainly Unicode. */
async function doubtfulBytes(file: File): Promise<Uint8Array | undefined> {
  const bytes = new Uint8Array(await file.slice(0, SAMPLE_BYTES).arrayBuffer());
  const isUtf16 = bytes.subarray(0, 8).includes(0);
  if (isUtf16 || !new TextDecoder().decode(bytes, { stream: true }).includes('\ufffd')) return undefined;
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(first - LETTERS_BEFORE, bytes.lastIndexOf(10, first) + 1);
  return bytes.slice(start, first + 4 * SAMPLE_LETTERS);
}

/** The likeliest comes first. Their texts are empty when the file leaves no doubt. */
export function useReadings(source: File | string, likeliest: string | undefined): Reading[] {
  const [bytes, setBytes] = useState<Uint8Array>();
  useEffect(() => {
    // A file that cannot be read is reported by the import itself.
    if (typeof source !== 'string') doubtfulBytes(source).then(setBytes, () => {});
  }, [source]);
  return useMemo(
    () =>
      [...ENCODINGS]
        .sort(([one], [other]) => Number(other === likeliest) - Number(one === likeliest))
        .map(([encoding, name]) => {
          const [line = ''] = new TextDecoder(encoding).decode(bytes).split(/[\r\n]/);
          return { encoding, name, text: line.slice(0, SAMPLE_LETTERS) };
        }),
    [bytes, likeliest],
  );
}
