import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readDictionaries } from '../../src/formats/spelling/dictionaryPackage';
import { guessLanguage } from '../../src/project/languages/guessLanguage';
import { bestDictionary } from '../../src/project/spelling/chooseDictionary';
import { isInterjection } from '../../src/project/spelling/interjections';
import { CRATE, projectOf } from '../support/projects';
import { merge, open } from './support';

const SPANISH = 'Es una tetera muy vieja, y no silba.';

it.each([
  ['en', 'It is an old kettle, and I have no use for it.'],
  ['es', SPANISH],
  ['pt', 'É uma chaleira muito velha, e eu não posso usar isso.'],
  ['fr', "C'est une vieille bouilloire, et je ne peux pas la prendre."],
  ['de', 'Das ist ein alter Kessel, und ich kann ihn nicht nehmen.'],
  ['it', 'È un vecchio bollitore, e non posso prenderlo.'],
  ['ru', 'Это старый чайник.'],
  ['ja', '古いやかんだ。'],
  ['zh', '一个旧水壶。'],
  [undefined, 'No. Kettle!'],
])('guesses %s for %s', (locale, text) => expect(guessLanguage(text)).toBe(locale));

it('a new project takes the language of its first lines, and one with lines keeps its own', async () => {
  expect((await open('a.txt', SPANISH)).project.language).toBe('es');
  expect(
    (await merge(projectOf({ [CRATE]: { lines: ['A crate.'] } }), 'a.txt', SPANISH)).project.language,
  ).toBeUndefined();
});

it('leaves sounds alone, but not slips', () => {
  const words = [
    'Hm',
    'Hmmm',
    'Oof',
    'Aaargh',
    'Pfft',
    'Hahaha',
    'Jajaja',
    'Nooo',
    'teh',
    'helllo',
    'lobstr',
    'hte',
  ];
  expect(words.filter((word) => !isInterjection(word))).toEqual(['teh', 'helllo', 'lobstr', 'hte']);
});

it('picks the dictionary that suits a language', () => {
  const names = ['de_AT_frami', 'de_DE_frami', 'Russian', 'pt-PT'];
  expect(['de', 'de_AT', 'ru', 'pt_PT', 'it'].map((locale) => bestDictionary(locale, names))).toEqual([
    'de_DE_frami',
    'de_AT_frami',
    'Russian',
    'pt-PT',
    undefined,
  ]);
});

it('finds the dictionaries in a package, and says when it has none', () => {
  const pair = { 'it-IT.aff': strToU8('SET UTF-8\n'), 'it-IT.dic': strToU8('1\nperché\n') };
  const read = (files) => readDictionaries([{ name: 'it.xpi', bytes: zipSync(files) }]);
  const found = read({ dictionaries: pair, 'hyph_it.dic': strToU8('UTF-8') });
  expect([...found].map(([name, { dic }]) => [name, dic])).toEqual([['it-IT', '1\nperché\n']]);
  expect(() => read({ 'manifest.json': strToU8('{}') })).toThrow('no spelling dictionary');
});
