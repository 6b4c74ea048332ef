import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { COLUMN_ROLES, headingOf } from '../../src/formats/sheets/headings';
import { checkProject } from '../../src/project/check';
import { InputError } from '../../src/project/inputError';
import { fullProject } from '../storage/fullProject';
import { mangled } from '../support/mangled';
import { exported, merge, poolsIn, SAMPLE_CSV } from './support';

const base = fullProject();
const TEXT_PIECES = [
  ...',;\t"\'\n\r\\/:#=\0\ufeff',
  '""',
  '__proto__',
  'msgid ',
  'msgstr[1] ',
  '#| ',
  '#~ ',
  '\\x',
];
const XML_PIECES = [
  ...'<>"&/',
  '&#0;',
  '&#x110000;',
  '_xD800_',
  ' r="XFD1048576"',
  ' t="e"',
  '<f>-a</f>',
  '<c/>',
  '-1',
  '1e999',
  '<mergeCell ref="A1:B9"/>',
  '<mergeCell ref="B9:A1"/>',
];
const CELLS = [
  '',
  '',
  ' ',
  ...'-/:.$',
  'Crate',
  'Gull',
  'gull',
  'Player',
  'game',
  'a/b',
  'a:b',
  'rooms/Pier',
  'items/Key:click',
  'phrases/x',
  '__proto__',
  'character',
  'player',
  'room',
  'phrase',
  'variable',
  'item',
  'use Key',
  'use /',
  'click',
  'next',
  '2',
  'a1',
  'c1',
  'Two words',
  '{@x} #if',
];
const HEADINGS = [...COLUMN_ROLES.map(headingOf), 'fr', 'fr translated from', 'Look at', 'Use Key', '!!', ''];

const anyTable = fc
  .tuple(
    fc.constantFrom(
      ['object', 'text'],
      ['object', 'kind', 'text'],
      ['id', 'object', 'kind', 'text'],
      ['object', 'Look'],
      ['id'],
    ),
    fc.uniqueArray(fc.constantFrom(...HEADINGS), { maxLength: 3 }),
    fc.array(fc.array(fc.constantFrom(...CELLS), { minLength: 7, maxLength: 7 }), { maxLength: 3 }),
  )
  .map(([usual, more, rows]) =>
    [[...usual, ...more], ...rows.map((row) => row.slice(0, usual.length + more.length))].join('\n'),
  );

const workbook = await exported(base, 'xlsx');
const parts = unzipSync(workbook);
const withPart = (path, xml) => zipSync({ ...parts, [path]: strToU8(xml) }, { level: 0 });
const anyWorkbook = fc.oneof(
  ...Object.entries(parts).map(([path, bytes]) =>
    mangled(strFromU8(bytes), XML_PIECES).map((xml) => withPart(path, xml)),
  ),
  fc.tuple(fc.nat(workbook.length - 1), fc.nat(255)).map(([at, byte]) => workbook.with(at, byte)),
);
const anyBytes = fc
  .tuple(fc.constantFrom([], [0xff, 0xfe], [0xef, 0xbb, 0xbf], [65, 0]), fc.uint8Array({ maxLength: 60 }))
  .map(([mark, bytes]) => Uint8Array.from([...mark, ...bytes]));

it.each([
  ['the sample sheet', 'a.csv', mangled(SAMPLE_CSV, TEXT_PIECES)],
  ['our own sheet', 'a.csv', mangled(await exported(base, 'csv'), TEXT_PIECES)],
  ['a translator’s sheet', 'a.csv', mangled(await exported(base, 'csv', { locale: 'fr' }), TEXT_PIECES)],
  ['headings and cells', 'a.csv', anyTable],
  ['a workbook', 'a.xlsx', anyWorkbook],
  ['a PO file', 'a.po', mangled(await exported(base, 'po', { locale: 'fr' }), TEXT_PIECES)],
  ['pasted text', '', mangled('One, two.\n\tGull: Three.\n{"a": 1}\n', TEXT_PIECES)],
  ['bytes in no encoding', 'a.txt', anyBytes],
])('fuzzing %s gives a message, or a project that can be checked and saved', async (_, name, contents) => {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(contents, async (content) => {
      const { project } = await merge(base, name, content).catch((error) => {
        if (!(error instanceof InputError)) throw error;
        return {};
      });
      outcomes.add(project ? 'read' : 'refused');
      if (!project || project === base) return;
      checkProject(project);
      const ids = project.pools.values().flatMap(({ lines }) => lines.map(({ id }) => id));
      expect(new Set(ids).size).toBe(ids.length);
      expect(poolsIn(readProjectFile(writeProjectFile(project)))).toEqual(poolsIn(project));
    }),
    { numRuns: Number(process.env.LINEPOOL_FUZZ_RUNS ?? 500) },
  );
  expect(outcomes.size).toBe(2);
});

const MANY = 1_000_000;
const inEachColumn = (cell) => `room,object,verb,speaker,emotion,text,note\n${Array(7).fill(cell)}`;
const sheetOf = (xml) => withPart('xl/worksheets/sheet1.xml', `<worksheet>${xml}</worksheet>`);

// Work that grew with the square of the size would outlast the test's time limit many times over.
it.each([
  ['quotation marks', 'a.csv', () => `object, text\n${'"'.repeat(MANY + 1)}`],
  ['stray quotation marks', 'a.csv', () => `object,text\nA,"${'a" '.repeat(MANY)}`],
  ['separators', 'a.csv', () => `object,text\n${','.repeat(MANY)}`],
  ['spaces in each cell', 'a.csv', () => inEachColumn(`use a${' '.repeat(MANY)}b`)],
  ['apostrophes in each cell', 'a.csv', () => inEachColumn(`${"'".repeat(MANY)}a`)],
  ['one line, repeated', 'a.csv', () => `object,text\n${'Crate,A crate.\n'.repeat(MANY / 10)}`],
  ['one id, repeated', 'a.csv', () => `id,object,text\n${'a1,Crate,A crate.\n'.repeat(MANY / 10)}`],
  ['blank lines', 'a.txt', () => `${'\n'.repeat(MANY)}a`],
  ['tabs', 'a.txt', () => `a${'\t'.repeat(MANY)}\nb`],
  ['accents', 'a.txt', () => Buffer.alloc(MANY, 'aé', 'latin1')],
  ['backslashes', 'a.po', () => `msgid "${'\\'.repeat(MANY + 1)}"`],
  ['continued strings', 'a.po', () => `msgid ""\nmsgstr ""\n${'"Language: "\n'.repeat(MANY / 10)}`],
  ['open tags', 'a.xlsx', () => sheetOf('<a>'.repeat(MANY))],
  [
    'far cells',
    'a.xlsx',
    () => sheetOf(Array.from({ length: 9999 }, (_, row) => `<c r="XFD${row + 1}"><v>1</v></c>`).join('')),
  ],
  [
    'merged ranges',
    'a.xlsx',
    () =>
      sheetOf(
        `<c r="A1"><v>1</v></c><c r="A999999"><v>1</v></c>${'<mergeCell ref="A1:A999999"/>'.repeat(9999)}`,
      ),
  ],
])('does not hang or crash on a file full of %s', async (_, name, make) => {
  const outcome = await merge(base, name, make()).catch((error) => error);
  expect(outcome instanceof InputError || outcome.project !== undefined, String(outcome)).toBe(true);
});
