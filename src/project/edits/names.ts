import { isWord, lowerCase } from '../../markup/characters';
import { InputError } from '../inputError';

const LONGEST_NAME = 100;

/** Refuses what an address or a line could not carry. */
export function checkName(name: string): void {
  if (name.trim() === '') throw new InputError('It needs a name.');
  if (name !== name.trim()) throw new InputError('A name cannot start or end with a space.');
  if (name.length > LONGEST_NAME) throw new InputError(`A name can have at most ${LONGEST_NAME} characters.`);
  if (/\p{Cc}/u.test(name)) throw new InputError('A name must be on one line.');
  const sign = /[/:{}|#\\]/.exec(name)?.[0];
  if (sign) throw new InputError(`A name cannot have “${sign}” in it.`);
}

/** For emotions and variables. `what` has its article: `An emotion`. */
export function checkWord(name: string, what: string): void {
  checkName(name);
  if (!isWord(name)) throw new InputError(`${what} is one word: letters, digits and _ only.`);
}

/** Names that differ only in letter case would be confused in lines, and in a game's folders. */
export function checkUnused(name: string, taken: Iterable<string>, where = ''): void {
  for (const other of taken) {
    if (lowerCase(other) === lowerCase(name)) throw new InputError(`There is already a “${other}”${where}.`);
  }
}

/** `Crate 2` for `Crate`, or the first higher number that is free. */
export function copyName(name: string, taken: readonly string[]): string {
  const stem = name.replace(/ \d+$/, '').slice(0, LONGEST_NAME - 8);
  const used = new Set(taken.map(lowerCase));
  let number = 2;
  while (used.has(lowerCase(`${stem} ${number}`))) number++;
  return `${stem} ${number}`;
}
