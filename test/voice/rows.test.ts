import { expect, it } from 'vitest';
import { statusesOfRow } from '../../src/project/voice/status';
import { CRATE } from '../support/projects';
import { handIn, namesOf, saying } from './support';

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
