import { describe, expect, it } from 'vitest';
import { decodeText } from '../../src/formats/text/decode';
import { CRATE, projectOf } from '../support/projects';
import { merge, open, poolsIn, read, SAMPLE_CSV } from './support';

/** Text in a one-byte code page. */
function encoded(text, encoding) {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from(Array(256).keys()), { stream: true });
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

describe('plain text', () => {
  it('is a response a line, and an indented line goes on with the one above', async () => {
    expect(await read('Rope.txt', 'Wet, and cold.\r\n\r\nMine?\r\n  (sad): No. \r\n')).toEqual({
      'rooms/Main/props/Rope:click': ['random', 'Wet, and cold.', 'Mine?\n(sad): No.'],
    });
  });

  it('goes into the pool that is named, and only once', async () => {
    const before = projectOf({ [CRATE]: { lines: ['One.'] } });
    const { project } = await merge(before, '', 'One.\nTwo.', { pool: 'Crate:click' });
    expect(poolsIn(project)).toEqual({ [CRATE]: ['next', 'One.', 'Two.'] });
    expect((await merge(project, '', 'Two.', { pool: CRATE })).project).toBe(project);
  });

  it('is not taken for a table because of its commas', async () => {
    const lines = ['Look, a rope.', 'Use it, then.', 'Talk, talk, talk.'];
    expect(Object.values(await read('a.txt', lines.join('\n')))).toEqual([['random', ...lines]]);
  });
});

describe('a file that is not Unicode', () => {
  it.each(['“Café”, she said… 5 €', '¿Qué pasó, señor?', 'Größe ändern', 'Ça a été déjà vu à Noël'])(
    'is read as Windows-1252, with a note, when that gives %s',
    async (text) => {
      const notes = [];
      expect(await decodeText(encoded(text, 'windows-1252'), undefined, notes)).toBe(text);
      expect(notes).toEqual([expect.stringContaining('Windows-1252')]);
    },
  );

  it.each([
    ['windows-1250', 'Zażółć gęślą jaźń'],
    ['windows-1250', 'Příliš žluťoučký kůň'],
    ['windows-1251', 'Это просто ящик.'],
    ['windows-1253', 'Ένα κιβώτιο.'],
    ['windows-1254', 'Ağır bir sandık.'],
    ['windows-1255', 'ארגז כבד'],
    ['macintosh', 'Stamped Café du Port.'],
  ])('asks, and garbles nothing, when it is in %s: %s', async (encoding, text) => {
    const bytes = encoded(text, encoding);
    await expect(decodeText(bytes, undefined, [])).rejects.toMatchObject({ option: 'encoding' });
    expect(await decodeText(bytes, encoding, [])).toBe(text);
  });

  it('is guessed at from its own words, and not from the English round them', async () => {
    const bytes = encoded(
      `${SAMPLE_CSV.replace('é', 'e')}Pier,Rope,,,,,,Это просто старая верёвка.`,
      'windows-1251',
    );
    await expect(decodeText(bytes, undefined, [])).rejects.toMatchObject({ suggestion: 'windows-1251' });
  });

  it('asks when it is in Shift JIS', async () => {
    const bytes = Buffer.from('94a082c582b78142', 'hex');
    await expect(decodeText(bytes, undefined, [])).rejects.toMatchObject({ option: 'encoding' });
    expect(await decodeText(bytes, 'cp932', [])).toBe('箱です。');
  });

  it('is refused by line when it mixes two encodings', async () => {
    const bytes = Buffer.concat([Buffer.from('Café\n'), Buffer.from('Thé\n', 'latin1')]);
    await expect(decodeText(bytes, undefined, [])).rejects.toThrow(/line 2/);
  });
});

it('points out text that was garbled before it came', async () => {
  const { notes } = await open('a.txt', 'Fine.\nCafÃ©.');
  expect(notes).toEqual([expect.stringMatching(/look garbled.*line 2/)]);
});

it.each([
  ['a.txt', '', 'This file is empty.'],
  ['a.txt', ' \n\n', 'This file is empty.'],
  ['a.csv', 'object,text\n', 'no lines of text under them'],
  ['a.csv', Buffer.alloc(100), 'not a text file'],
  ['a.xlsx', 'object,text\n', 'rename it to .csv'],
  ['a.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls format'],
  ['a.pdf', '%PDF-1.7', 'cannot read .pdf files'],
])('refuses %s holding %j', async (name, content, message) => {
  await expect(open(name, content)).rejects.toThrow(message);
});
