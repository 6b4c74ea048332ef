import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cast } from '../../src/markup/cast';
import { finish } from '../../src/playback/work';
import { countsOf, NOBODY } from '../../src/project/counts/counts';
import { readDictionary } from '../../src/project/spelling/dictionaryFiles';
import { addWords, OwnWords } from '../../src/project/spelling/ownWords';
import { wordsOf } from '../../src/project/spelling/words';
import { Table } from '../../src/project/table';
import { awkwardText } from '../support/awkwardText';
import { CRATE, projectOf } from '../support/projects';

describe('counts', () => {
  const game = projectOf({
    [CRATE]: {
      lines: [
        '(sad)[2]: It’s a well-made crate. #note Not counted',
        'Gull: [i]Mine[/i] — 1,000 times.\nMara: No. (angry): No!',
        '',
      ],
    },
    'items/Key:click': { speaker: 'Gull', lines: ['A {red|dark blue} {@thing}.'] },
    'phrases/thing': { lines: ['key'] },
  });

  it('give lines and spoken words for each character and place', () => {
    const { total, bySpeaker, byPlace } = finish(countsOf({ ...game, player: 'Mara' }));
    expect(total).toEqual({ lines: 4, words: 14 });
    expect(Object.fromEntries(bySpeaker)).toEqual({
      Mara: { lines: 2, words: 6 },
      Gull: { lines: 2, words: 7 },
      '': { lines: 1, words: 1 },
    });
    expect(Object.fromEntries(byPlace)).toEqual({
      'rooms/Pier': { lines: 2, words: 9 },
      items: { lines: 1, words: 4 },
      phrases: { lines: 1, words: 1 },
    });
  });

  it('take in the game’s own lines, each under whoever says it', () => {
    const lines = [
      { id: 'a', text: 'Two words' },
      { id: 'b', text: 'Stand well back', game: { voice: 'Intercom' } },
      { id: 'c', text: 'Key', game: { role: 'label' } },
    ];
    const pools = Table.of([['items/Key:script/_ready', { mode: 'next', lines }]]);
    expect(Object.fromEntries(finish(countsOf({ ...game, pools })).bySpeaker)).toEqual({
      Player: { lines: 1, words: 2 },
      Intercom: { lines: 1, words: 3 },
      [NOBODY]: { lines: 1, words: 1 },
    });
  });

  it('find the words of a script that has no spaces', () => {
    expect(finish(countsOf(projectOf({ [CRATE]: { lines: ['これは鍵です'] } }))).total.words).toBe(4);
  });
});

describe('the words to check', () => {
  const cast = new Cast(['Mara']);

  it.each([
    ['Mara(grumpee)[2]: Helo there. #if $xyz #note qwerty', 'Helo there'],
    ['{shuffle petz: kat|dogg #x2} {$nme} {@frase} {if has Kee: yess|noo}', 'kat dogg yess noo'],
    ['[color=crimsn]Redd[/color] [img]res://artt.png[/img] one[br]two', 'Redd one two'],
    ["'Don’t' half-baked R2D2 3rd snake_case www.exampl.com 鍵です", 'Don’t half baked'],
    ['{un|}happy box{es|} [b]im[/b]possible {$name}’s {cap: wurd}.', 'wurd'],
  ])('in %s are: %s', (source, expected) => {
    expect(
      wordsOf(source, cast)
        .map(({ word }) => word)
        .join(' '),
    ).toBe(expected);
  });

  it('stand where they say, in any text', () => {
    fc.assert(
      fc.property(awkwardText, (text) =>
        wordsOf(text, cast).every(({ word, start, end }) => text.slice(start, end) === word),
      ),
    );
  });

  it('are right when they are a name or on the word list', () => {
    const own = finish(
      OwnWords.of(addWords('grog, Arrr')(projectOf({}, { cast: ['Zorblax'], items: ['FlumKey'] }))),
    );
    expect(['zorblax’s', 'Flum', 'GROG', 'arrr', 'grogg'].map((word) => own.has(word))).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });
});

describe('a dictionary’s files', () => {
  const aff = 'SET ISO8859-1\r\nSFX é Y 1\r\nSFX é 0 s .\r\n';
  const dic = '1\r\ncafé/é\r\n';

  it('are read in the encoding that they declare, and Hunspell still knows their flags', async () => {
    const text = readDictionary(Buffer.from(aff, 'latin1'), Buffer.from(dic, 'latin1'));
    const hunspell = await (await import('hunspell-asm/dist/cjs/index.js')).loadModule();
    const checker = hunspell.create(
      ...[text.aff, text.dic].map((each) => hunspell.mountBuffer(Buffer.from(each))),
    );
    expect(['café', 'cafés', 'cafe'].map((word) => checker.spell(word))).toEqual([true, true, false]);
  });

  it('read the same with a byte-order mark', () => {
    const [english, words] = ['aff', 'dic'].map((ending) =>
      readFileSync(`node_modules/dictionary-en/index.${ending}`, 'utf8'),
    );
    const clean = readDictionary(Buffer.from(english), Buffer.from(words));
    for (const encoding of ['utf8', 'utf16le']) {
      expect(
        readDictionary(Buffer.from(`\ufeff${english}`, encoding), Buffer.from(`\ufeff${words}`, encoding)),
      ).toEqual(clean);
    }
  });

  it.each([
    ['<html>', '1\nword', /not a Hunspell affix file/],
    ['SET UTF-8', 'word\nother', /number of words/],
    ['SET UTF-8', dic, /not in UTF-8/],
    ['SET ISCII-DEVANAGARI', dic, /encoding ISCII-DEVANAGARI/],
  ])('are refused with the cause: %j, %j', (affText, dicText, message) => {
    expect(() => readDictionary(Buffer.from(affText), Buffer.from(dicText, 'latin1'))).toThrow(message);
  });
});
