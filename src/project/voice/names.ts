import { hashText } from '../../playback/hash';
import { likeness } from '../lines/likeness';
import type { Project } from '../project';
import type { NamedRecording } from './places';
import type { Wording } from './wordings';

/** With no vowels, five of them spell neither a word nor one of 1.0's numbers. */
const LETTERS = 'bcdfghjklmnpqrstvwxz';
/** From here, a bubble was reworded and not replaced. */
const LEAST_LIKENESS = 0.5;
const MAX_COMPARISONS = 4096;

/** A part of a name. It holds no underscore, which stands between the parts. */
export const slug = (name: string): string =>
  name
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 40)
    .replace(/[\ud800-\udbff]$/, '');

/** `mara_k3f9x2qa`, or `mara_k3f9x2qa_fr`. */
export function plainName(speaker: string, lineId: string, locale: string): string {
  return [slug(speaker).toLowerCase(), slug(lineId), slug(locale)].filter(Boolean).join('_') || 'line';
}

function lettersOf(words: string, salt: number): string {
  const bits = hashText(words, salt);
  return [0, 1, 2, 3, 4].map((place) => LETTERS[Math.floor(bits / 20 ** place) % 20]).join('');
}

export interface Naming {
  readonly name: string;
  /** The recording of words that these have replaced. It is not heard, since it may be another option's. */
  readonly earlier?: string;
}

/** Pairs new words with the recordings whose words are gone, the most alike first. */
function pairUp(
  wordings: readonly Wording[],
  held: readonly NamedRecording[],
): [Wording, NamedRecording, number][] {
  if (wordings.length * held.length > MAX_COMPARISONS) return [];
  const paired = new Set<unknown>();
  return wordings
    .flatMap((wording) =>
      held.map((entry): [Wording, NamedRecording, number] => [
        wording,
        entry,
        likeness(wording.words, entry[1].words),
      ]),
    )
    .sort((one, other) => other[2] - one[2])
    .filter(
      ([wording, entry]) => !paired.has(wording) && !paired.has(entry) && paired.add(wording).add(entry),
    );
}

/**
 * Names one speaker's wordings of one line, by their words. A name that is `held` stays with its words.
 * Otherwise the first bubble has the plain name unless it varies, and any other adds letters made from its
 * words, so that no name depends on the order of options.
 */
export function nameWordings(
  { recordings }: Project,
  plain: string,
  wordings: readonly Wording[],
  held: readonly NamedRecording[],
): Map<string, Naming> {
  const namings = new Map<string, Naming>();
  const byWords = new Map(wordings.toReversed().map((wording) => [wording.words, wording]));
  const gone: NamedRecording[] = [];
  for (const entry of held.toSorted((one, other) => other[1].takes.length - one[1].takes.length)) {
    const [name, { words }] = entry;
    if (!byWords.has(words)) gone.push(entry);
    else if (!namings.has(words)) namings.set(words, { name });
  }
  const unnamed = [...byWords.values()].filter(({ words }) => !namings.has(words)).reverse();
  const first = wordings[0]?.varied ? undefined : wordings[0];
  const earlier = new Map<Wording, string>();
  for (const [wording, [name, recording], alike] of pairUp(unnamed, gone)) {
    const isReworded =
      !wording.varied &&
      !recording.varied &&
      (alike >= LEAST_LIKENESS || (wording === first && name === plain));
    if (isReworded) namings.set(wording.words, { name });
    else if (recording.takes.length > 0) earlier.set(wording, name);
  }
  const used = new Set([...namings.values()].map(({ name }) => name));
  const isFree = (name: string): boolean => !used.has(name) && !recordings.has(name);
  // A line that says one thing has the plain name, whatever it said before.
  const mayBePlain = isFree(plain) || (byWords.size === 1 && gone.some(([name]) => name === plain));
  for (const wording of unnamed.filter(({ words }) => !namings.has(words))) {
    let name = wording === first && mayBePlain ? plain : '';
    for (let salt = 0; name === ''; salt++) {
      const lettered = `${plain}_${lettersOf(wording.words, salt)}`;
      if (isFree(lettered)) name = lettered;
    }
    used.add(name);
    namings.set(wording.words, { name, earlier: earlier.get(wording) });
  }
  return namings;
}
