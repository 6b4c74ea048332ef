import type { Reference, ReferenceKind } from '../../markup/walk';
import { phraseAddress } from '../../playback/address';
import { nameInMarkup } from '../edits/renameUses';
import type { Subject } from './context';
import { type Fix, replacing } from './problem';

const UNKNOWN: Readonly<Record<ReferenceKind, (name: string) => string>> = {
  speaker: (name) => `Nobody is called “${name}”.`,
  emotion: (name) => `“${name}” is not one of the game’s emotions.`,
  variable: (name) => `Nothing sets $${name}, and it is not in the list of variables.`,
  item: (name) => `There is no item “${name}”.`,
  phrase: (name) => `There is no phrase “${name}”.`,
};

export function adding(kind: ReferenceKind, name: string): Fix {
  return { label: `Add the ${kind === 'speaker' ? 'character' : kind} “${name}”`, add: { kind, name } };
}

export const didYouMean = (name: string | undefined): string => (name ? ` Did you mean “${name}”?` : '');

export function checkNames(
  { vocabulary, phrases, phrase, report }: Subject,
  references: readonly Reference[],
): void {
  for (const reference of references) {
    const { kind, name } = reference;
    if (!vocabulary.has(kind, name)) {
      const near = vocabulary.nearest(kind, name);
      const fix = near === undefined ? undefined : replacing(reference, nameInMarkup(kind, near));
      report(`unknown-${kind}`, reference, UNKNOWN[kind](name) + didYouMean(near), fix, adding(kind, name));
    } else if (kind !== 'phrase') continue;
    else if (phrase !== undefined && phrases.leadsBack(phrase, name)) {
      const way = name === phrase ? '' : `, by way of “${name}”`;
      report(
        'phrase-includes-itself',
        reference,
        `The phrase “${phrase}” includes itself${way}, so this gives nothing.`,
      );
    } else if (vocabulary.project.pools.get(phraseAddress(name))?.lines.length === 0) {
      report('empty-phrase', reference, `The phrase “${name}” has no lines yet.`);
    }
  }
}
