import { describe, expect, it } from 'vitest';
import { readCsv } from '../../src/formats/sheets/csv';
import { CRATE, projectOf } from '../support/projects';
import { exported, open, poolsIn, read, SAMPLE_CSV } from './support';

const CLEAN = {
  'rooms/Lighthouse/props/Lamp:click': ['loop', 'Mara(happy)[3]: On!', 'Mara(sad): Off.'],
  [CRATE]: ['next', 'A crate.', '(bored)[1.5]: Still a crate, and still "heavy".', 'Gull(smug): Told you.'],
  'rooms/Pier/props/Crate:look_at': ['random', 'Warning: this side up', 'Stamped Café du Port.'],
};
const ROWS = readCsv(SAMPLE_CSV.trim()).rows;
const BODY = SAMPLE_CSV.slice(SAMPLE_CSV.indexOf('\n'));

const joined = (rows, separator = ',', end = '\n') =>
  rows
    .map((row) => row.map((cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)))
    .map((row) => row.join(separator) + end)
    .join('');
const asAbove = ROWS.map((row, index) =>
  row.map((cell, column) => (column < 4 && cell === ROWS[index - 1]?.[column] ? '' : cell)),
);

it('reads the sample sheet, with nothing to remark', async () => {
  const { project, notes } = await open('lines.csv', SAMPLE_CSV);
  expect(poolsIn(project)).toEqual(CLEAN);
  expect(notes).toEqual([]);
});

it.each([
  ['a byte-order mark, semicolons and CRLF', `\ufeff${joined(ROWS, ';', '\r\n')}`],
  ['Windows-1252', Buffer.from(SAMPLE_CSV, 'latin1')],
  ['tabs in UTF-16', Buffer.from(`\ufeff${joined(ROWS, '\t', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(SAMPLE_CSV, 'utf16le').swap16()],
  ['the line ends of an old Mac', joined(ROWS, ',', '\r')],
  ['a line that names the separator', `sep=|\n${joined(ROWS, '|')}`],
  ['a space after each comma', joined(ROWS, ', ')],
  ['a title above the headings', `Harbour: all lines\n,,\nDraft 3,March\n${SAMPLE_CSV}`],
  ['empty rows', SAMPLE_CSV.replaceAll('\n', '\n\n,,,,,,,\n')],
  ['an empty first column', joined(ROWS.map((row) => ['', ...row]))],
  ['columns in another order', joined(ROWS.map((row) => row.toReversed()))],
  ['synonyms in any case', `Scene, PROP ,Action,Selection,Character,Mood,Duration (s),Dialogue${BODY}`],
  ['the headings again further down', SAMPLE_CSV.replace('Lighthouse', `${ROWS[0]}\nLighthouse`)],
  ['blank cells that mean “as above”', joined(asAbove)],
  ['1,5 and 3s for seconds', SAMPLE_CSV.replace('1.5', '"1,5"').replace(',3,', ',3s,')],
  ['verbs and modes in capitals', SAMPLE_CSV.replaceAll('look at,random', 'Look At,RANDOM')],
  ['a name in two spellings', SAMPLE_CSV.replace('Pier,Crate,look', 'pier,CRATE ,look')],
  ['decomposed accents', SAMPLE_CSV.normalize('NFD')],
])('a sheet with %s reads as the clean one, ids and all', async (_, content) => {
  const [{ project }, { project: clean }] = [
    await open('lines.csv', content),
    await open('lines.csv', SAMPLE_CSV),
  ];
  expect(poolsIn(project)).toEqual(CLEAN);
  expect([...project.pools, ...project.objects]).toEqual([...clean.pools, ...clean.objects]);
});

it('knows a table that is pasted, or saved as .txt', async () => {
  expect(await read('', joined(ROWS, '\t'))).toEqual(CLEAN);
  expect(await read('lines.txt', SAMPLE_CSV)).toEqual(CLEAN);
});

it('needs only an object and a text, which is markup', async () => {
  expect(await read('a.csv', 'object,text\nRope,(sad): {Old|Wet}. #once\n,42')).toEqual({
    'rooms/Main/props/Rope:click': ['random', '(sad): {Old|Wet}. #once', '42'],
  });
});

it('reads a grid, with a response for each line of a cell', async () => {
  const grid =
    'Room,Object,Look at,Talk to,Use Key,Comments\nPier,Crate,"One.\nTwo.",-,Open.,todo\n,Rope,,No.';
  const { project, notes } = await open('grid.csv', grid);
  expect(poolsIn(project)).toEqual({
    'rooms/Pier/props/Crate:look_at': ['random', 'One.', 'Two.'],
    'rooms/Pier/props/Crate:item/Key': ['random', 'Open.'],
    'rooms/Pier/props/Rope:talk_to': ['random', 'No.'],
  });
  expect(notes).toEqual(['Columns that were not read: F “Comments”.']);
});

it('reads a grid whose headings are in capitals', async () => {
  expect(await read('a.csv', 'OBJECT,LOOK AT,USE OLD KEY\nRope,Wet.,No.')).toEqual(
    await read('a.csv', 'Object,Look at,Use Old Key\nRope,Wet.,No.'),
  );
});

describe('a sheet that does not speak for itself', () => {
  const ROPE = { 'rooms/Main/props/Rope:click': ['random', 'Wet.'] };

  it.each([
    ['Ding,Zin\nRope,Wet.', /No column was found for the text/, { object: 'A', text: 'zin' }],
    ['object,line,dialogue\nRope,Dry.,Wet.', /Columns B and C could both be the text/, { text: 'C' }],
  ])('asks for its columns: %j', async (text, message, columns) => {
    await expect(open('a.csv', text)).rejects.toMatchObject({
      option: 'columns',
      message: expect.stringMatching(message),
    });
    expect(await read('a.csv', text, { columns })).toEqual(ROPE);
  });

  it('may have no headings', async () => {
    expect(await read('a.csv', 'Rope,Wet.', { headerRow: 0, columns: { object: 'A', text: 'B' } })).toEqual(
      ROPE,
    );
  });

  it('may be a grid of the game’s own verbs', async () => {
    const grid = 'What,Sniff\nRope,Tar.';
    await expect(open('a.csv', grid)).rejects.toMatchObject({ option: 'columns' });
    expect(await read('a.csv', grid, { grid: true })).toEqual({
      'rooms/Main/props/Rope:sniff': ['random', 'Tar.'],
    });
  });
});

it.each([
  ['Crate,nxt,,,A', 'Row 3, column B (mode): “nxt” is not a mode. Did you mean “next”?'],
  ['Crate,loop,,,A', 'Row 3, column B (mode): this pool is “next” in row 2 but “loop” here.'],
  ['Crate,,-1,,A', 'Row 3, column C (seconds): “-1” is not a number of seconds'],
  ['Crate,,,what?!,A', 'Row 3, column D (emotion): “what?!” is not an emotion'],
  ['Crate,,,,#NAME?', 'Row 3, column E (text): the cell holds the spreadsheet error #NAME?'],
  ['Crate,,,,Wet, and cold.', 'Row 3, column F: “ and cold.” stands beyond the last heading.'],
  ['Crate,,,,"Cut of', 'Row 3: a quotation mark opens a cell and never closes it.'],
])('refuses the row %s by its place', async (row, message) => {
  const sheet = `object,mode,seconds,emotion,text\nCrate,next,,,Fine.\n${row}`;
  await expect(open('a.csv', sheet)).rejects.toThrow(message);
});

it('reports a fault once, and stops listing after ten', async () => {
  const { message } = await open('a.csv', `object,text\n${'#REF!,Fine.\n'.repeat(12)}`).catch(
    (error) => error,
  );
  expect(new Set(message.split('\n')).size).toBe(11);
  expect(message).toMatch(/and 2 more\.$/);
});

it.each(['=1+1', '+44 20', '-Hello', '@home', ' =SUM(A1)', '007', '1/2', 'TRUE', "'=1", '#REF!'])(
  'keeps %s as text in a CSV, and reads it back unchanged',
  async (line) => {
    const csv = await exported(projectOf({ [CRATE]: { lines: [line] } }), 'csv');
    expect(readCsv(csv.replaceAll('\r', '')).rows[1]).toContain(`'${line}`);
    expect(await read('a.csv', csv)).toEqual({ [CRATE]: ['next', line] });
  },
);

describe('a name retyped in a sheet with ids', () => {
  const sheetWith = (first) =>
    `id,room,object,speaker,text\na1,${first.join(',')},One.\na2,Café,Clé,Zoé,Two.\na3,Café,Clé,Zoé,Three.\n`;
  const NAMES = ['Café', 'Clé', 'Zoé'];

  it('is the same name when only its accents are typed apart', async () => {
    const { project, notes } = await open('lines.csv', sheetWith(NAMES.map((name) => name.normalize('NFD'))));
    expect(poolsIn(project)).toEqual(await read('lines.csv', sheetWith(NAMES)));
    expect([...project.pools.keys(), ...notes]).toEqual(['rooms/Café/props/Clé:click']);
  });

  it.each([
    [0, 'CAFÉ'],
    [0, 'Café.'],
    [1, 'Ｃｌé'],
    [2, 'zoé'],
  ])('is pointed out when column %i has %s', async (column, retyped) => {
    const { notes } = await open('lines.csv', sheetWith(NAMES.with(column, retyped)));
    expect(notes).toEqual([expect.stringContaining(`: “${retyped}” and “${NAMES[column]}”.`)]);
  });
});
