import { expect, test } from 'vitest';
import { runsOf, toggled } from '../../src/app/share/game/lineChoice';

test('lines are grouped by run, and a line with no run stands alone', () => {
  expect(runsOf([{ run: 1 }, { run: 1 }, {}, {}, { run: 2 }])).toEqual([[0, 1], [2], [3], [4]]);
});

test.each([
  ['starts a choice', undefined, 3, [3, 3]],
  ['fills the gap to a further line', [2, 2], 5, [2, 5]],
  ['unticks the first line', [2, 5], 2, [3, 5]],
  ['unticks from a middle line on', [2, 5], 4, [2, 3]],
  ['unticks the only line', [3, 3], 3, undefined],
  ['leaves a choice in another run', [0, 1], 3, [3, 3]],
])('a tick %s', (_, choice, index, expected) => {
  expect(toggled(choice, index, [2, 3, 4, 5], false)).toEqual(expected);
});

test('lines that the script picks from are ticked together', () => {
  expect(toggled(undefined, 3, [2, 3, 4], true)).toEqual([2, 4]);
});
