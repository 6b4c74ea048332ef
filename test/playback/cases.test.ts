import { describe, expect, test } from 'vitest';
import cues from '../cases/cues.json';
import pools from '../cases/pools.json';
import { CRATE, projectOf, sessionOf, textOf } from '../support/projects';

describe('cues', () => {
  test.each(cues.cases)('$name', ({ response, said }) => {
    const project = projectOf({ [CRATE]: { lines: [response] } }, { cast: cues.cast });
    expect(sessionOf(project).click(CRATE).said).toEqual(said);
  });
});

describe('pools', () => {
  test.each(pools.cases)('$name', ({ pools, variables, has = [], clicks, said }) => {
    const session = sessionOf(projectOf(pools, { variables }));
    for (const item of has) session.inventory.add(item);
    expect(clicks.map((address) => textOf(session.click(address)))).toEqual(said);
  });
});
