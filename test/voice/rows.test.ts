import { expect, it } from 'vitest';
import { likeliestFirst } from '../../src/formats/voice/likeliest';
import { statusesOfRow } from '../../src/project/voice/status';
import { CRATE } from '../support/projects';
import { handIn, namesOf, rowsOf, saying } from './support';

it('a row of the page has the takes of its own bubbles, of the same words elsewhere, and of its phrase', async () => {
  const before = saying('One. (sad): Two.\nGull: {Red|Blue}.', 'Two.', '{@sea}');
  const names = namesOf(before);
  const files = [
    `${names['One.']}_scratch.wav`,
    ...['Two.', 'Blue.', 'tide'].map((each) => `${names[each]}.wav`),
  ];
  const { project } = await handIn(before, files);
  const of = (id, row = 0, address = CRATE) =>
    statusesOfRow(project, address, id, row).map(({ status }) => status);
  expect([of('a1'), of('a1', 1), of('a3')]).toEqual([
    ['scratch', 'final'],
    ['missing', 'final'],
    ['missing', 'final'],
  ]);
  expect([of('p1', 0, 'phrases/sea'), of('p2', 0, 'phrases/sea'), of('gone')]).toEqual([[], ['final'], []]);
});

it.each([
  ['empty crate', 'Alas, it is empty.'],
  ['what a nice veiw', 'What a nice view!'],
  ['marra_a1', 'Yeeeee!!!'],
])('a file called %s is offered its likeliest line first', (clue, words) => {
  const rows = rowsOf(saying('Yeeeee!!!', 'What a nice view!', 'Alas, it is empty.', 'Plenty to rate.'));
  expect(likeliestFirst(rows, clue)[0].clip.words).toBe(words);
});
