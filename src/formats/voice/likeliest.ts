import { likeness } from '../../project/lines/likeness';
import type { ScriptRow } from './script';

const plain = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** The lines that a file's name, or an old take's words, are most like come first. */
export function likeliestFirst(rows: readonly ScriptRow[], clue: string): ScriptRow[] {
  const sought = plain(clue) || clue;
  const soughtWords = sought.split(' ');
  const shareIn = (text: string): number => {
    const words = plain(text).split(' ');
    return soughtWords.filter((word) => words.includes(word)).length / soughtWords.length;
  };
  // People name a file after its first words, or after a word of it and the thing that it is about.
  const score = ({ clip: { words, name, speaker }, address }: ScriptRow): number =>
    shareIn(`${name} ${words} ${address}`) +
    Math.max(
      ...[words, name, `${speaker} ${words}`].map((text) =>
        likeness(sought, plain(text).slice(0, sought.length + 8)),
      ),
    );
  return rows
    .map((row) => ({ row, score: score(row) }))
    .sort((one, other) => other.score - one.score)
    .map(({ row }) => row);
}
