import { beforeAll, describe, expect, test } from 'vitest';
import cues from '../cases/cues.json';
import pools from '../cases/pools.json';
import { playSessions } from '../support/godot';
import { CRATE } from '../support/projects';
import { linesFile, textsSaid } from './support';

const numbered = (cases) => cases.map((each, index) => ({ ...each, index }));

describe('cues in Godot', () => {
  let results = [];
  beforeAll(async () => {
    results = await playSessions(
      cues.cases.map(({ response }) => ({
        lines: linesFile({ [CRATE]: { mode: 'next', lines: [response] } }, { cast: cues.cast }),
        steps: [CRATE, ['pick_from', 'random', [response]]],
      })),
    );
  });

  test.each(numbered(cues.cases))('$name', ({ said, index }) => {
    expect(results[index]).toEqual([said, said]);
  });
});

describe('pools in Godot', () => {
  let results = [];
  beforeAll(async () => {
    results = await playSessions(
      pools.cases.map(({ pools, variables, has, clicks }) => ({
        lines: linesFile(pools, { variables }),
        has,
        steps: clicks,
      })),
    );
  });

  test.each(numbered(pools.cases))('$name', ({ said, index }) => {
    expect(textsSaid(results[index])).toEqual(said);
  });
});
