import { expect, it } from 'vitest';
import { readXlsx } from '../../src/formats/sheets/xlsxRead';
import { voiceScript } from '../../src/formats/voice/script';
import { CRATE, projectOf } from '../support/projects';
import { exported, translated } from './support';

const saying = (...lines) => projectOf({ [CRATE]: { lines }, 'phrases/sea': { lines: ['brine', 'tide'] } });
const takesOf = (project, options = {}) =>
  [...voiceScript(project, options).parts.values()]
    .flat()
    .map(({ clip, note }) => ({ text: clip.words, file: `${clip.name}.wav`, note }));
const textsOf = (takes) => takes.map(({ text }) => text);

it('lists all four wordings of a line with two choices, each with a file of its own', () => {
  const takes = takesOf(saying('A {red|blue} {cup|hat}.'));
  expect(textsOf(takes).sort()).toEqual(['A blue cup.', 'A blue hat.', 'A red cup.', 'A red hat.']);
  expect(new Set(takes.map(({ file }) => file)).size).toBe(4);
});

it('says so when there are too many to list', () => {
  const { parts, notes } = voiceScript(saying('{a|b|c} {d|e|f} {g|h|i} {j|k|l}'));
  expect(parts.get('Player')).toHaveLength(32);
  expect(parts.get('Player')[0].note).toBe('Too many wordings to list: these are 32 of up to 81.');
  expect(notes).toEqual([expect.stringMatching(/only the first 32.*Pier › Crate/)]);
  expect(takesOf(saying('{a|b|c} {d|e|f} {g|h|i} {j|k|l}'), { mostVariants: 81 })).toHaveLength(81);
});

it('writes out phrases and names, and leaves out styling and pauses', () => {
  expect(textsOf(takesOf(saying('The [i]{$object}[/i] smells of {@sea}.\n[2]:')))).toEqual([
    'The Crate smells of brine.',
    'The Crate smells of tide.',
  ]);
});

it('gives each character a sheet, with the line that they answer', async () => {
  const project = saying('Mara(sad): Empty. #note Softly.\nGull: Told you.');
  const { id } = project.pools.get(CRATE).lines[0];
  const sheets = readXlsx(await exported(project, 'voice', { voiceFile: 'xlsx' }));
  expect(sheets[0].rows[0]).toEqual(['id', 'file name', 'character', 'text', 'emotion', 'context', 'note']);
  expect(sheets.map(({ name, rows }) => [name, ...rows[1]])).toEqual([
    [
      'Gull',
      id,
      `gull_${id}.wav`,
      'Gull',
      'Told you.',
      '',
      'Pier › Crate · Click, after Mara: “Empty.”',
      'Softly.',
    ],
    ['Mara', id, `mara_${id}.wav`, 'Mara', 'Empty.', 'sad', 'Pier › Crate · Click', 'Softly.'],
  ]);
});

it('records a language, and marks what is not translated', () => {
  const takes = takesOf(translated(saying('One.', 'Two.'), CRATE, ['Un.']), { locale: 'fr' });
  expect(takes.map(({ text, note }) => [text, note])).toEqual([
    ['Un.', ''],
    ['Two.', 'Not translated yet.'],
  ]);
  expect(takes[0].file).toMatch(/_fr\.wav$/);
});

it('keeps text as text on the printable page', async () => {
  const page = await exported(saying('<script>go()</script> #note <img src=x>'), 'voice', {
    voiceFile: 'html',
  });
  expect(page).toContain('&lt;script&gt;go()');
  expect(page).not.toMatch(/<script|<img/);
});
