import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { readCsv } from '../../src/formats/sheets/csv';
import { scratchFolder } from '../support/cli';
import { CRATE, projectOf } from '../support/projects';
import { exported, merge, open, poolsIn, read, SAMPLE_CSV } from './support';

const ROPE = 'rooms/Main/props/Rope:click';
const UTF8_CSV = 'Text - txt - csv (StarCalc):44,34,76';

describe('LibreOffice', () => {
  const profile = `-env:UserInstallation=${pathToFileURL(scratchFolder())}`;
  const lines = [
    '=1+1',
    '-Hello',
    '+1',
    '@home',
    '007',
    '1/2',
    'Mara(sad)[1.5]: Café 🦀\nGull: "C:\\new" <&>',
  ];
  const project = projectOf({ [CRATE]: { lines } });

  /** Opens a file, and saves it as the other kind or the same. */
  function saved(name, content, kind) {
    const folder = scratchFolder({ [name]: content });
    const reading = name.endsWith('.csv') ? [`--infilter=${UTF8_CSV}`] : [];
    const filter = kind === 'csv' ? `csv:${UTF8_CSV}` : kind;
    const options = { cwd: folder, stdio: 'pipe' };
    execFileSync(
      'soffice',
      [profile, '--headless', ...reading, '--convert-to', filter, '--outdir', 'out', name],
      options,
    );
    return readFileSync(join(folder, 'out', name.replace(/\w+$/, kind)));
  }

  it('saves a workbook that reads as the sheet it was made from', async () => {
    expect(await read('a.xlsx', saved('a.csv', SAMPLE_CSV, 'xlsx'))).toEqual(await read('a.csv', SAMPLE_CSV));
  });

  it('opens our workbook, and shows every line as text', async () => {
    const [headings, ...rows] = readCsv(String(saved('a.xlsx', await exported(project, 'xlsx'), 'csv'))).rows;
    expect(rows.slice(0, lines.length).map((row) => row[headings.indexOf('text')])).toEqual(
      lines.with(-1, 'Café 🦀\nGull: "C:\\new" <&>'),
    );
  });

  it.each([
    ['xlsx', 'xlsx'],
    ['xlsx', 'csv'],
    ['csv', 'xlsx'],
  ])('saves our %s as %s, and nothing has changed', async (format, kind) => {
    const content = saved(`a.${format}`, await exported(project, format), kind);
    expect(await read(`a.${kind}`, content)).toEqual(poolsIn(project));
    expect((await merge(project, `a.${kind}`, content)).changes).toEqual([]);
  });
});

describe('a workbook from another program', () => {
  const workbook = (sheets) =>
    writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

  it('has merged cells that stand for each of their rows, under a merged title', async () => {
    const bytes = await workbook({
      Lines: [
        [{ value: 'Harbour', columnSpan: 3 }, null, null],
        ['Object', 'Mode', 'Line'],
        [{ value: 'Rope', rowSpan: 2 }, { value: 'loop', rowSpan: 2 }, 'One.'],
        [null, null, 'Two.'],
      ],
    });
    expect(await read('a.xlsx', bytes)).toEqual({ [ROPE]: ['loop', 'One.', 'Two.'] });
  });

  it('has lines that were turned into numbers, read as they were typed', async () => {
    const cells = [
      42,
      0.1 + 0.2,
      true,
      { value: 1, format: '0%' },
      { value: 12.5 / 24, format: 'h:mm' },
      { value: 1000, format: '#,##0' },
      { value: 3.5, format: '"$"0.00' },
    ];
    const bytes = await workbook({ Lines: [['object', 'text'], ...cells.map((cell) => ['Rope', cell])] });
    expect(await read('a.xlsx', bytes)).toEqual({
      [ROPE]: ['random', '42', '0.3', 'TRUE', '100%', '12:30', '1,000', '$3.50'],
    });
  });

  it('has a line that was turned into a date, which is pointed out', async () => {
    const date = { value: new Date('2024-01-02'), format: 'd/m' };
    const { notes } = await open(
      'a.xlsx',
      await workbook({
        Lines: [
          ['object', 'text'],
          ['Rope', date],
        ],
      }),
    );
    expect(notes).toEqual([expect.stringMatching(/into a date.*sheet “Lines”, row 2, column B/)]);
  });

  it('has a sheet for each room, and one of remarks', async () => {
    const sheetOf = (name) => [
      ['object', 'text'],
      [name, 'Here.'],
    ];
    const bytes = await workbook({
      Readme: [['By the writer']],
      Pier: sheetOf('Crate'),
      Loft: sheetOf('Rope'),
    });
    const { project, notes } = await open('a.xlsx', bytes);
    expect(project.pools.keys()).toEqual(['rooms/Loft/props/Rope:click', CRATE]);
    expect(notes).toEqual([expect.stringContaining('“Readme”')]);
    expect(Object.keys(await read('a.xlsx', bytes, { sheet: 'pier' }))).toEqual([CRATE]);
  });
});

it('a line too long for a cell is refused, not cut', async () => {
  await expect(exported(projectOf({ [CRATE]: { lines: ['a'.repeat(40_000)] } }), 'xlsx')).rejects.toThrow(
    '32,767',
  );
});
