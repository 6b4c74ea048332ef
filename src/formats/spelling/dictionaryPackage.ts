import { InputError } from '../../project/inputError';
import { type DictionaryText, readDictionary } from '../../project/spelling/dictionaryFiles';
import { checkFileSize } from '../limits';
import { isZip, zipEntries } from '../zipEntries';

interface NamedFile {
  readonly path: string;
  unpack(): Uint8Array;
}

const stemOf = (path: string): string => path.replace(/\.[^.]*$/, '');

/**
 * The dictionaries among some files, by name. They may be `.aff` and `.dic` pairs, or the packages of LibreOffice
 * (`.oxt`) and Firefox (`.xpi`), which are zips of such pairs.
 */
export function readDictionaries(
  picked: readonly { name: string; bytes: Uint8Array }[],
): Map<string, DictionaryText> {
  const isPackage = ({ name, bytes }: (typeof picked)[number]): boolean =>
    /\.(oxt|xpi)$/i.test(name) || isZip(bytes);
  const files = picked.flatMap((file): NamedFile[] =>
    isPackage(file) ? zipEntries(file.name, file.bytes) : [{ path: file.name, unpack: () => file.bytes }],
  );
  const ending = (pattern: RegExp): NamedFile[] =>
    files.filter(({ path }) => pattern.test(path) && !path.includes('__MACOSX/'));
  const [affs, dics] = [ending(/\.aff$/i), ending(/\.dic$/i)];
  const found = new Map<string, DictionaryText>();
  for (const dic of dics) {
    // A `.dic` with no partner holds rules for hyphens.
    const aff =
      affs.find(({ path }) => stemOf(path) === stemOf(dic.path)) ?? (dics.length === 1 ? affs[0] : undefined);
    if (!aff) continue;
    const words = dic.unpack();
    checkFileSize(words.length, dic.path);
    const name = stemOf(dic.path).replace(/.*\//, '').replaceAll(':', ' ') || 'Dictionary';
    found.set(name, readDictionary(aff.unpack(), words));
  }
  if (found.size > 0) return found;
  throw new InputError(
    picked.some(isPackage)
      ? 'This package has no spelling dictionary in it. It may be a language pack, which only translates a program’s menus.'
      : 'A Hunspell dictionary is two files. Choose its .aff and its .dic together.',
  );
}
