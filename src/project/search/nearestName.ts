import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The name that `typed` is most likely a slip for. */
export function nearestName(typed: string, names: Iterable<string>): string | undefined {
  const word = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = word.length < 3 ? 1 : word.length < 7 ? 2 : 3;
  for (const name of names) {
    if (Math.abs(name.length - word.length) > 2) continue;
    const other = name.toLowerCase();
    let edits = distance(word, other);
    // Two letters swapped are one slip.
    if (edits === 2 && sortedLetters(word) === sortedLetters(other)) edits = 1;
    if (edits < bestDistance) [best, bestDistance] = [name, edits];
  }
  return best;
}
