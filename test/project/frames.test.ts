import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MODES } from '../../src/markup/modes';
import { checkPool, contextOf } from '../../src/project/check/checkPool';
import { PhraseGraph } from '../../src/project/check/phraseGraph';
import { Vocabulary } from '../../src/project/check/vocabulary';
import { response } from '../addon/generatedProjects';
import { awkwardText } from '../support/awkwardText';
import { CRATE, projectOf } from '../support/projects';

const project = {
  ...projectOf({}, { cast: ['Mara', 'Dr. Vane (ghost)', '[[a'], variables: { coins: 0 }, items: ['Key'] }),
  emotions: ['sad'],
};
const { frames, ...full } = contextOf(new Vocabulary(project), new PhraseGraph(project.pools));

const split = (text) => fc.constantFrom(...text.split('¦'));
const cue = split(
  '¦¦¦¦Mara: ¦mara(sad): ¦(sad): ¦[1]: ¦[0]: ¦Mara(sad)[2]: ¦Dr. Vane (ghost): ¦[[a: ¦(glad): ¦Olga: ¦Note: ¦Mara:¦ Mara:  ¦So. (sad): ¦[ID: ',
);
const tags = split(
  '¦¦¦¦ #x2¦ #x0¦ #once¦ #first¦ #else¦ #if true¦ #if false¦ #if $coins > 2¦ #if $cions¦ #if has Key #else¦ #set $coins += 1¦ #note a: {b¦ #note }¦ #hash¦ #line:1¦  #once¦ #once \\',
);
const sign = fc.constantFrom(...' \t\r\u00a0\u3000\u2003~&!%*+=-$@"\'.,/)]:：{}|#[(\\<>（）\n𠮷');
const word = fc.oneof(
  {
    weight: 6,
    arbitrary: split('Same.¦ ¦if¦if ¦Mara¦sad¦loop¦coins¦$coins¦has Key¦2¦a rather long run of words'),
  },
  sign,
);
const run = fc.array(word, { maxLength: 3 }).map((words) => words.join(''));
const choice = fc.array(run, { minLength: 1, maxLength: 3 }).map((options) => `{${options.join('|')}}`);
const words = fc
  .array(fc.oneof({ weight: 3, arbitrary: run }, choice), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join(''));
const framed = fc.tuple(cue, fc.oneof({ weight: 4, arbitrary: words }, fc.constant('Same.')), tags);
const text = fc.oneof({ weight: 8, arbitrary: framed.map((parts) => parts.join('')) }, response, awkwardText);

function checked(address, mode, texts, context) {
  const uses = new Set();
  const lines = texts.map((each, index) => ({ id: `a${index}`, text: each }));
  return { problems: checkPool(address, { mode, lines }, context, uses), uses };
}

it('checking each frame once finds just what checking each line in full finds', () => {
  let found = 0;
  const address = fc.constantFrom(CRATE, CRATE, 'items/Key:script/_on_click', 'phrases/sea');
  const property = fc.property(address, fc.constantFrom(...MODES), fc.array(text), (at, mode, texts) => {
    found += texts.filter((each) => /[:#{]/.test(each) && frames.find(each)).length;
    expect(checked(at, mode, texts, { ...full, frames })).toEqual(checked(at, mode, texts, full));
  });
  fc.assert(property, { numRuns: 1000 });
  expect(found).toBeGreaterThan(250);
});

it('a repeat is traced to its first line, early or late in a long pool', () => {
  const texts = Array.from({ length: 40 }, (_, index) => `Line ${index}.`);
  const { problems } = checked(CRATE, 'random', ['', ...texts, texts[3], texts[30], texts[30]], full);
  expect(problems.map(({ lineIndex, message }) => [lineIndex, message])).toEqual([
    [41, 'Line 5 says the same.'],
    [42, 'Line 32 says the same.'],
    [43, 'Line 32 says the same.'],
  ]);
});
