import { expect, it } from 'vitest';
import { sampleProject } from '../../src/app/keep/sample';
import { CHEAT_SHEET } from '../../src/app/write/editor/cheatSheetRows';
import { MODES } from '../../src/markup/modes';
import { parseResponse } from '../../src/markup/parseResponse';
import { allParts } from '../../src/markup/walk';
import { checkProject } from '../../src/project/check';
import { castOf } from '../../src/project/library';
import { CRATE, projectOf } from '../support/projects';

it('the sample has no problems, and uses every mode, tag and form', () => {
  const sample = sampleProject();
  expect(checkProject(sample)).toEqual([]);
  const pools = sample.pools.values();
  const responses = pools.flatMap(({ lines }) =>
    lines.map(({ text }) => parseResponse(text, castOf(sample))),
  );
  const kindsOf = (nodes) => new Set(nodes.map(({ kind }) => kind));
  expect(new Set(pools.map(({ mode }) => mode))).toEqual(new Set(MODES));
  expect(kindsOf(responses.flatMap(({ tags }) => tags))).toEqual(
    new Set(['weight', 'if', 'else', 'once', 'first', 'set', 'note']),
  );
  expect(kindsOf(responses.flatMap(allParts))).toEqual(
    new Set(['text', 'choice', 'chance', 'capital', 'branches', 'variable', 'phrase']),
  );
});

it('the cheat sheet’s examples have no problems', () => {
  const lines = CHEAT_SHEET.flatMap(([, rows]) => rows.map(([example]) => example));
  const project = projectOf(
    { [CRATE]: { lines }, 'phrases/greeting': { lines: ['ahoy'] } },
    { items: ['Key'] },
  );
  expect(checkProject(project)).toEqual([]);
});
