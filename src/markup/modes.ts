export const MODES = ['random', 'next', 'shuffle', 'loop', 'once'] as const;

export type Mode = (typeof MODES)[number];

export const MODE_SUMMARIES: Readonly<Record<Mode, string>> = {
  random: 'Any line, but never the same one twice in a row.',
  next: 'In order, then the last one for ever.',
  shuffle: 'Every line once in a random order, then all over again.',
  loop: 'In order, then back to the top.',
  once: 'In order, then nothing more.',
};

export function isMode(word: string): word is Mode {
  return (MODES as readonly string[]).includes(word);
}

/** Whether the mode draws by weight, as opposed to going down the list. */
export function isByChance(mode: Mode): boolean {
  return mode === 'random' || mode === 'shuffle';
}
