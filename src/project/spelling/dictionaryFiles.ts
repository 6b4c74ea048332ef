import { InputError } from '../inputError';

/** A Hunspell dictionary's two files. */
export interface DictionaryText {
  readonly aff: string;
  readonly dic: string;
}

/** Hunspell's names for encodings, where they differ from the web's. */
const ENCODINGS = new Map([
  ['microsoft-cp1251', 'windows-1251'],
  ['tis620-2533', 'tis-620'],
]);

const SET_LINE = /^SET[ \t]+(\S+).*$/m;

function decode(bytes: Uint8Array, declared: string, extension: string): string {
  const mark =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? 'utf-16le'
      : bytes[0] === 0xef && bytes[1] === 0xbb
        ? 'utf-8'
        : '';
  let decoder: TextDecoder;
  try {
    // Affix files that are UTF-8 often keep a comment in an older encoding.
    decoder = new TextDecoder(mark || ENCODINGS.get(declared.toLowerCase()) || declared, {
      fatal: extension === 'dic',
    });
  } catch {
    throw new InputError(`This dictionary is in the encoding ${declared}, which browsers cannot read.`);
  }
  try {
    return decoder.decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw new InputError(`The .dic file is not in ${declared}, as the .aff file says. Are the two a pair?`);
  }
}

/** Reads the files in the encoding that they declare, and gives them ready to be written as UTF-8. */
export function readDictionary(affBytes: Uint8Array, dicBytes: Uint8Array): DictionaryText {
  const declared = SET_LINE.exec(decode(affBytes, 'latin1', 'aff'))?.[1] ?? 'ISO8859-1';
  const aff = decode(affBytes, declared, 'aff');
  const dic = decode(dicBytes, declared, 'dic').trimStart();
  if (
    !/^(SET|TRY|SFX|PFX|FLAG|LANG|REP|WORDCHARS)[ \t]/m.test(aff) &&
    aff.replace(/^#.*/gm, '').trim() !== ''
  ) {
    throw new InputError('The .aff file is not a Hunspell affix file.');
  }
  if (!/^\d+.*\n\s*\S/.test(dic)) {
    throw new InputError(
      'The .dic file is not a Hunspell dictionary: it should open with its number of words.',
    );
  }
  // A flag that was one byte, such as `é`, is now two, and must still count as one flag.
  const flag = /^FLAG[ \t]/m.test(aff) || /^utf-8$/i.test(declared) ? '' : 'FLAG UTF-8\n';
  return { aff: `SET UTF-8\n${flag}${aff.replace(SET_LINE, '')}`, dic };
}
