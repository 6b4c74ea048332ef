import { distance } from 'fastest-levenshtein';

const COMPARED_CHARACTERS = 200;

/** From 0 to 1, for two texts of which one is not empty. */
export function likeness(one: string, other: string): number {
  const [a, b] = [one.slice(0, COMPARED_CHARACTERS), other.slice(0, COMPARED_CHARACTERS)];
  return 1 - distance(a, b) / Math.max(a.length, b.length);
}
