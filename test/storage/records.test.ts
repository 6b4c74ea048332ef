import fc from 'fast-check';
import { expect, it } from 'vitest';
import { emptyProject } from '../../src/project/project';
import { Table } from '../../src/project/table';
import { applyPatch, BLANK, diffProjects, recordValue } from '../../src/storage/records';

const withRecordings = (entries) => ({
  ...emptyProject(),
  recordings: Table.of(entries.map(([number, words]) => [`mara_${number}`, { words, takes: [] }])),
});
const anyProject = fc
  .uniqueArray(fc.tuple(fc.nat(300), fc.constantFrom('Yes.', 'No.')), {
    selector: ([number]) => number,
    size: 'large',
  })
  .map(withRecordings);

it('a patch turns any recordings into any others', () => {
  fc.assert(
    fc.property(anyProject, anyProject, (before, after) => {
      const patch = JSON.parse(JSON.stringify(diffProjects(before, after)));
      expect([...applyPatch(before, patch).recordings]).toEqual([...after.recordings]);
      for (const [key, value] of patch) expect(recordValue(after, key)).toEqual(value);
    }),
  );
});

it('many recordings make few records, and a change to one writes one', () => {
  const many = withRecordings(Array.from({ length: 5000 }, (_, number) => [number, 'Yes.']));
  expect(diffProjects(BLANK, many).length).toBeLessThan(130);
  expect(diffProjects(many, { ...many, recordings: many.recordings.without('mara_7') })).toHaveLength(1);
});
