import { stripBbcode } from '../../markup/bbcode';
import { countCodePoints } from '../../markup/characters';
import { MAX_LEVELS } from '../../markup/limits';
import type { Part } from '../../markup/tree';
import { childrenOf } from '../../markup/walk';

/** The most that some markup can come to, each figure by itself. */
export interface Size {
  readonly levels: number;
  readonly characters: number;
  /** Characters that a player reads, so without BBCode. */
  readonly visible: number;
  readonly steps: number;
}

export const NO_SIZE: Size = { levels: 0, characters: 0, visible: 0, steps: 0 };

const combine = (sizes: readonly Size[], join: (one: number, other: number) => number): Size =>
  sizes.reduce(
    (total, size) => ({
      levels: Math.max(total.levels, size.levels),
      characters: join(total.characters, size.characters),
      visible: join(total.visible, size.visible),
      steps: join(total.steps, size.steps),
    }),
    NO_SIZE,
  );

export const largestOf = (sizes: readonly Size[]): Size => combine(sizes, Math.max);

export const sumOf = (sizes: readonly Size[]): Size => combine(sizes, (one, other) => one + other);

export function sizeOf(parts: readonly Part[], ofPhrase: (name: string) => Size): Size {
  return sumOf(
    parts.map((part): Size => {
      if (part.kind === 'text') {
        const visible = countCodePoints(stripBbcode(part.text));
        return { levels: 0, characters: countCodePoints(part.text), visible, steps: 0 };
      }
      if (part.kind === 'tooDeep') return { ...NO_SIZE, levels: MAX_LEVELS + 1 };
      const children = childrenOf(part);
      const inner =
        part.kind === 'phrase'
          ? ofPhrase(part.phrase.name)
          : largestOf(children.map((each) => sizeOf(each, ofPhrase)));
      const weighed = part.kind === 'choice' || part.kind === 'branches' ? children.length : 0;
      const { levels, characters, visible, steps } = inner;
      return { levels: levels + 1, characters, visible, steps: steps + 1 + weighed };
    }),
  );
}
