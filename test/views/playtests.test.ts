import { expect, it } from 'vitest';
import { finish } from '../../src/playback/work';
import { addPlaytest, freePlaytestName, renamePlaytest } from '../../src/project/playtests/edits';
import { replay } from '../../src/project/playtests/replay';
import { playtestText } from '../../src/project/playtests/text';
import { CRATE, projectOf } from '../support/projects';

const gameWith = (second) =>
  projectOf({ [CRATE]: { lines: ['Gull(smug)[2]: Mine. #if $n == 2 and has Key', second] } });
const click = { kind: 'click', address: CRATE, heard: [] };
const steps = [
  { kind: 'set', variable: 'n', value: 2 },
  { kind: 'hold', item: 'Key', held: true },
  click,
  click,
];
const record = (project, run) => ({ ...run, steps: finish(replay(project, run)).map(({ now }) => now) });
const saved = record(gameWith('A crate.'), { seed: 5, steps });

it('replays a run unchanged, chance included, and another seed differently', () => {
  const project = gameWith('{a|b|c|d} {a|b|c|d}');
  const run = record(project, { seed: 5, steps: Array(20).fill(click) });
  expect(finish(replay(project, run)).filter(({ changed }) => changed)).toEqual([]);
  expect(finish(replay(project, { ...run, seed: 6 })).some(({ changed }) => changed)).toBe(true);
});

it('marks the steps that an edit changed, even in a cue alone', () => {
  expect(finish(replay(gameWith('(sad): A crate.'), saved)).map(({ changed }) => changed)).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

it('writes a run as text, with what changed', () => {
  const project = gameWith('No. #if $never');
  expect(playtestText(project, 'Opening', record(project, saved), saved)).toBe(`Test: Opening (seed 5)

1. Set $n to 2
2. Take Key
3. Crate · Click
   Gull(smug)[2]: Mine.
4. Crate · Click
   was: A crate.
   now: Gull(smug)[2]: Mine.
`);
});

it('never saves or renames one playtest over another', () => {
  const project = addPlaytest('__proto__', saved)(addPlaytest('Playtest 3', saved)(gameWith('A')));
  expect(() => addPlaytest('__proto__', saved)(project)).toThrow(/already a playtest/);
  expect(() => renamePlaytest('Playtest 3', '__proto__')(project)).toThrow(/already a playtest/);
  expect(renamePlaytest('__proto__', 'B')(project).playtests.keys()).toEqual(['B', 'Playtest 3']);
  expect(freePlaytestName(project)).toBe('Playtest 4');
});
