import { expect, test } from 'vitest';
import { parseResponse } from '../../src/markup/parseResponse';
import { countVariants, listVariants } from '../../src/playback/variants';
import { libraryOf } from '../../src/project/library';
import { CRATE, hear, projectOf, sessionOf, textOf } from '../support/projects';

function variantsOf(text, phrases = {}, options = {}) {
  const pools = Object.entries(phrases).map(([name, lines]) => [
    `phrases/${name}`,
    { mode: 'random', lines },
  ]);
  const project = projectOf({ [CRATE]: { lines: [text] }, ...Object.fromEntries(pools) });
  const library = libraryOf(project);
  const response = parseResponse(text, library.cast);
  const variants = listVariants(response, library, options);
  const texts = variants.results.map((said) => textOf({ said }));
  return { ...variants, texts, project, counted: () => countVariants(response, library) };
}

test('every result is listed in the order written', () => {
  expect(variantsOf('A {red|blue} {cup|hat}.')).toMatchObject({
    texts: ['A red cup.', 'A red hat.', 'A blue cup.', 'A blue hat.'],
    complete: true,
    count: 4,
  });
});

test.each([
  'It is {maybe: very} {cap: {old|{30%: quite} new}} {once: here}.',
  '{@hello}, {shuffle: friend|pal|pal|foe #x0}! (sad): {Bye|}',
  '{@self} and {@missing}.',
])('the list for %s is just what playing it gives', (text) => {
  const phrases = { hello: ['Hi', 'Good {day|night}'], self: ['me {@self}', 'you'] };
  const { texts, project } = variantsOf(text, phrases, { limit: 100 });
  const heard = new Set(
    Array.from({ length: 200 }, (_, seed) => hear(sessionOf(project, seed), CRATE, 4)).flat(),
  );
  expect(texts.toSorted()).toEqual([...heard].sort());
});

test('any branch may hold, and a variable is shown by its name unless it has a value', () => {
  const variable = (name) => (name === 'object' ? 'crate' : undefined);
  expect(variantsOf('{if $a: {$object} | if $b: {$gold}}!', {}, { variable }).texts).toEqual([
    'crate!',
    '{$gold}!',
    '!',
  ]);
});

test('past the limit the list is cut and the rest are counted', () => {
  const variants = variantsOf('{a|b|c}'.repeat(10), {}, { limit: 5 });
  expect(variants).toMatchObject({ complete: false, count: 3 ** 10 });
  expect(variants.texts).toHaveLength(5);
  expect(variantsOf('{a|b|c}{a|b|c}', {}, { limit: 5 }).counted()).toEqual({ count: 9, exact: true });
});

test('phrases that multiply without end are counted without being expanded', () => {
  const phrases = Object.fromEntries(
    Array.from({ length: 30 }, (_, level) => [`p${level}`, [`{@p${level + 1}}{@p${level + 1}}{|}`]]),
  );
  expect(variantsOf('{@p0}', phrases)).toMatchObject({ complete: false, count: Number.MAX_SAFE_INTEGER });
});
