const MAX_LENGTH = 400;

/** Its pairs of letters, without its cue. */
export function letterPairs(markup: string): Set<string> {
  const letters = ` ${markup
    .slice(0, MAX_LENGTH)
    .replace(/^[\p{L}\p{N}_()]{1,40}: /u, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
  return new Set(Array.from({ length: letters.length - 1 }, (_, index) => letters.slice(index, index + 2)));
}

/** From 0 for texts with nothing in common to 1 for the same. */
export function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let shared = 0;
  for (const pair of one) if (other.has(pair)) shared++;
  return (2 * shared) / (one.size + other.size || 1);
}
