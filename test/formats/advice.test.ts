import fc from 'fast-check';
import { expect, it } from 'vitest';
import { open } from './support';

const HEADINGS = [
  '',
  'id',
  'key',
  'name',
  'Name',
  'who',
  'speaker',
  'text',
  'line',
  'reply',
  'event',
  'type',
  'Ding',
  'Eerst',
  'fr',
];
const COLUMNS = [
  ['It is wet.', 'It is dry now.', 'Go away!'],
  ['Not today.', '', 'Who is there?'],
  ['Bo', 'Ida', 'Bo'],
  ['', 'Rope', 'Pot'],
  ['1', '2', '3'],
  ['POT_1', 'POT_2', 'PAN_1'],
  ['a.wav', '', 'b.wav'],
];

const sheets = fc
  .array(fc.tuple(fc.constantFrom(...HEADINGS), fc.constantFrom(...COLUMNS)), { minLength: 2, maxLength: 5 })
  .map((columns) =>
    [0, 1, 2, 3].map((row) => columns.map(([heading, cells]) => [heading, ...cells][row]).join()).join('\n'),
  );

it('a choice that is offered for a sheet’s columns works', async () => {
  let offered = 0;
  await fc.assert(
    fc.asyncProperty(sheets, async (sheet) => {
      const { option, suggestion, mayBeGrid } = await open('a.csv', sheet).catch((error) => error);
      if (option !== 'columns') return;
      if (mayBeGrid) await open('a.csv', sheet, { grid: true });
      if (!suggestion) return;
      offered++;
      const columns = Object.fromEntries(suggestion.split(',').map((pair) => pair.split('=')));
      expect((await open('a.csv', sheet, { columns })).project.pools.size).toBeGreaterThan(0);
    }),
    { numRuns: 600 },
  );
  expect(offered).toBeGreaterThan(20);
});
