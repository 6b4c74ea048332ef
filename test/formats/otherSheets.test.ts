import { describe, expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { hear, projectOf, sessionOf, textsOf } from '../support/projects';
import { caseFile, exported, merge, open, openCase, poolsIn, read } from './support';

const at = (name, verb = 'click') => `rooms/Main/props/${name}:${verb}`;
const KETTLE = at('Kettle');
const TWO = ['random', 'A dented kettle.', 'It still whistles.'];
const translationsOf = (project, address) =>
  project.pools
    .get(address)
    .lines.map(({ translations = [] }) =>
      Object.fromEntries(translations.map((each) => [each.locale, each.text])),
    );
const said = (project, address) => sessionOf(project).click(address).said[0];

describe('ids that Linepool did not give out', () => {
  it('never match a line of another object, and still match their own', async () => {
    const { project: first } = await openCase('numbered-ids-a.csv');
    const { project } = await merge(first, 'b.csv', caseFile('numbered-ids-b.csv'));
    expect(poolsIn(project)).toEqual({
      [KETTLE]: TWO,
      [at('Anvil')]: ['random', 'Too heavy to lift.', 'Cold iron.'],
    });
    const again = await merge(
      project,
      'b.csv',
      'id,object,text\n1,Anvil,Too heavy to lift.\n2,Anvil,Warm iron.',
    );
    expect(poolsIn(again.project)).toEqual({
      [KETTLE]: TWO,
      [at('Anvil')]: ['random', 'Too heavy to lift.', 'Warm iron.'],
    });
    expect(again.notes).toEqual([expect.stringMatching(/replaced.*“Cold iron.”/)]);
  });

  it.each([
    ['line0001', 'line0002'],
    ['greeting', 'farewell'],
    ['L1', 'L2'],
  ])('may look like %s', async (one, two) => {
    const sheet = (name) => `id,object,text\n${one},${name},${name} one.\n${two},${name},${name} two.`;
    const { project } = await merge((await open('a.csv', sheet('Pot'))).project, 'b.csv', sheet('Pan'));
    expect([textsOf(project, at('Pot')), textsOf(project, at('Pan'))]).toEqual([
      ['Pot one.', 'Pot two.'],
      ['Pan one.', 'Pan two.'],
    ]);
  });

  it('may start again for each object', async () => {
    const sheet = 'id,object,text\n1,Pot,One.\n1,Pan,Two.';
    const { project } = await merge(
      (await open('a.csv', sheet)).project,
      'a.csv',
      sheet.replace('Two', 'Deux'),
    );
    expect(poolsIn(project)).toEqual({ [at('Pot')]: ['random', 'One.'], [at('Pan')]: ['random', 'Deux.'] });
  });
});

describe('a sheet with no object column', () => {
  const SPEAKERS = {
    'characters/Eelwife:click': ['random', 'Fresh eels!'],
    'characters/Ferryman:click': ['random', 'All aboard.', 'Mind the gap.'],
  };
  const ROWS = String(caseFile('speaker-text.csv')).replace(/.*\n/, '');

  it.each([{}, { columns: { object: 'speaker' } }])(
    'gives each speaker a pool that they say: %j',
    async (options) => {
      const { project, notes } = await openCase('speaker-text.csv', options);
      expect(poolsIn(project)).toEqual(SPEAKERS);
      expect(said(project, 'characters/Eelwife:click').speaker).toBe('Eelwife');
      expect(notes[0]).toContain('A “speaker” as the speaker; B “text” as the text');
    },
  );

  it.each([
    ['other headings', `NPC Name,DialogueText\n${ROWS}`],
    ['Name over the speakers', `Name,Dialogue\n${ROWS}`],
    ['headings in an unknown language', `Kuka,Repliikki\n${ROWS}`],
    ['no headings', ROWS],
    ['an id and a name for each', `npc_id,name,Content\n${ROWS.replace(/^(?=.)/gm, 'npc_1,')}`],
    ['a title, and a row of types', `Ferry lines\n\nWho,Msg\nstring,string\n${ROWS}`],
    [
      'row numbers and sounds',
      'id,who,line,audio\n1,Ferryman,All aboard.,a.wav\n,,Mind the gap.,b.wav\n2,Eelwife,Fresh eels!,c.wav',
    ],
    ['comments', `speaker,text\n# The ferry, at dawn\n${ROWS}`],
    ['a title in every cell', `Dialogs,Dialogs\nWho,Utterance\n${ROWS}`],
    [
      'portraits, scenes and numbered events',
      'Character,Text,PortraitName,sceneName,Event\nFerryman,All aboard.,,,1\nFerryman,Mind the gap.,Old,Dock,2\nEelwife,Fresh eels!,,,2',
    ],
    [
      'other tables round it, and speakers by number',
      `Database\nName,Version\nFerry,\nActors\nID,Portrait,Name\nNumber,Special,Text\n1,,Ferryman\n2,,Eelwife
DialogueEntries\nentrytag,ID,Actor,Title,DialogueText,Description\nText,Number,Number,Text,Text,Text
a,0,1,START,,It opens the talk.\nb,1,1,,All aboard.,\nc,2,1,,Mind the gap.,\nd,3,2,,Fresh eels!,\nOutgoingLinks\n1,0,1,1,Normal`,
    ],
    [
      'a time that is no seconds',
      'who,time,line\nFerryman,dawn,All aboard.\nFerryman,dusk,Mind the gap.\nEelwife,noon,Fresh eels!',
    ],
  ])('may have %s', async (_, sheet) => {
    expect(await read('a.csv', sheet)).toEqual(SPEAKERS);
  });

  it('has speakers under “Name” when they take turns, and else objects', async () => {
    const poolsOf = async (names) =>
      Object.keys(
        await read('a.csv', `Name,Line\n${names.map((name, row) => `${name},Line ${row}.`).join('\n')}`),
      );
    expect(await poolsOf(['Bo', 'Ida', 'Bo', 'Ida'])).toEqual([
      'characters/Bo:click',
      'characters/Ida:click',
    ]);
    expect(await poolsOf(['Pan', 'Pan', 'Pot', 'Pot'])).toEqual([at('Pan'), at('Pot')]);
  });

  it('has a pool for each column when all are lines', async () => {
    expect(await read('Guard.csv', 'calm,alert,hurt\nQuiet night.,Halt!,Ow!\nMy feet ache.,,')).toEqual({
      [at('Guard', 'calm')]: ['random', 'Quiet night.', 'My feet ache.'],
      [at('Guard', 'alert')]: ['random', 'Halt!'],
      [at('Guard', 'hurt')]: ['random', 'Ow!'],
    });
  });

  it('takes no flag after the text for a speaker', async () => {
    expect(await read('a.csv', 'It is late.,p,0\nGo home.,p,0\nNow!,rn,2')).toEqual({
      [at('a')]: ['random', 'It is late.', 'Go home.', 'Now!'],
    });
  });

  it('may leave the commas of its last column unquoted, or have more cells than headings', async () => {
    const { project, notes } = await open('a.csv', 'speaker,text\nBo,Well, yes, no.\nBo,Go.,bo.wav');
    expect(textsOf(project, 'characters/Bo:click')).toEqual(['Well, yes, no.', 'Go.']);
    expect(notes.slice(1)).toEqual([
      'Cells beyond the last heading were taken for the rest of the line: row 2.',
      'Columns that were not read: C.',
    ]);
  });

  it('leaves the speaker of a pool that is there', async () => {
    const before = projectOf({ 'characters/Gull:click': { lines: ['A gull.'] } });
    const { project } = await merge(before, 'a.csv', 'speaker,text\nGull,Mine.');
    expect(textsOf(project, 'characters/Gull:click')).toEqual(['A gull.', 'Gull: Mine.']);
  });

  it.each([
    [caseFile('one-column.csv'), ['Fine morning, friend.', 'Watch the eels.']],
    ['Fine morning, friend.\nWatch the eels.', ['Fine morning, friend.', 'Watch the eels.']],
    ['Line\nLook, a rope.\nA {red|blue} one; nice.', ['Look, a rope.', 'A {red|blue} one; nice.']],
    ['Hello\nGoodbye', ['Hello', 'Goodbye']],
  ])('is one pool when it has one column: %s', async (sheet, lines) => {
    expect(await read('Ferry.csv', sheet)).toEqual({ [at('Ferry')]: ['random', ...lines] });
  });

  it('asks when two columns could be the text, and its suggestion works', async () => {
    const sheet = 'Ding,Eerst,Dan\nRope,It is wet.,It is dry.\nPot,It is hot.,It is cold.';
    await expect(open('a.csv', sheet)).rejects.toMatchObject({
      message: 'Columns B and C could both be the text.',
      suggestion: 'object=A,text=B',
    });
    expect((await read('a.csv', sheet, { columns: { object: 'A', text: 'B+C' } }))[at('Rope')]).toEqual([
      'random',
      'It is wet.',
      'It is dry.',
    ]);
  });

  it('gives a pool for each sheet of a workbook', async () => {
    const sheets = ['Calm', 'Alert'].map((sheet) => ({ sheet, data: [['Line'], [`${sheet} now.`]] }));
    expect(await read('a.xlsx', await writeExcelFile(sheets).toBuffer())).toEqual({
      [at('Calm')]: ['random', 'Calm now.'],
      [at('Alert')]: ['random', 'Alert now.'],
    });
  });
});

describe('a chosen pool', () => {
  it.each([
    ['one-column.csv', ['Fine morning, friend.', 'Watch the eels.']],
    ['speaker-text.csv', ['Ferryman: All aboard.', 'Ferryman: Mind the gap.', 'Eelwife: Fresh eels!']],
    ['line-columns.csv', [...TWO.slice(1), 'Rusted solid.']],
    ['godot-keys.csv', TWO.slice(1)],
    ['barks.json', ['Quiet night.', 'My feet ache.', 'Halt!']],
    ['kettle.txt', TWO.slice(1)],
  ])('is made, and takes all of %s', async (name, lines) => {
    const { project } = await openCase(name, { pool: 'Kettle:click' });
    expect(poolsIn(project)).toEqual({ [KETTLE]: ['random', ...lines] });
    expect(project.objects.keysStartingWith('rooms/')).toEqual(['rooms/Main', 'rooms/Main/props/Kettle']);
  });

  it('may name its room, and points out a likely slip', async () => {
    const before = projectOf({ [KETTLE]: { lines: ['Hot.'] } });
    const { project, notes } = await merge(before, 'a.txt', 'Cold.', { pool: 'Galley/Ketle:Look at' });
    expect(textsOf(project, 'rooms/Galley/props/Ketle:look_at')).toEqual(['Cold.']);
    expect(notes[0]).toBe('“Ketle” is a new object. Did you mean “Kettle”?');
  });
});

describe('a game’s string table', () => {
  const LOOK = at('Kettle', 'look');

  it('brings lines, translations and keys, which survive our own sheet', async () => {
    const { project } = await openCase('godot-keys.csv');
    for (const each of [project, (await open('a.csv', await exported(project, 'csv'))).project]) {
      expect(poolsIn(each)).toEqual({ [LOOK]: TWO });
      expect(translationsOf(each, LOOK)).toEqual([{ es: 'Una tetera abollada.' }, { es: 'Aún silba.' }]);
      expect(each.pools.get(LOOK).lines.map(({ key }) => key)).toEqual(['KETTLE_LOOK_1', 'KETTLE_LOOK_2']);
    }
  });

  it('rewords a line by its key, wherever it is now, and leaves its cue', async () => {
    const before = projectOf({ [at('Pot')]: { lines: ['Gull(sad): Old.'] } });
    const pool = before.pools.get(at('Pot'));
    const line = { ...pool.lines[0], key: 'KETTLE_1' };
    const keyed = { ...before, pools: before.pools.with(at('Pot'), { ...pool, lines: [line] }) };
    const { project } = await merge(keyed, 'a.csv', 'keys,en,fr\nKETTLE_1,New.,Neuf.');
    expect(project.pools.values().flatMap(({ lines }) => lines)).toEqual([
      {
        ...line,
        text: 'Gull(sad): New.',
        translations: [{ locale: 'fr', text: 'Neuf.', source: 'Gull(sad): New.' }],
      },
    ]);
  });

  it('takes no copy of the text for a translation', async () => {
    const { project } = await openCase('id-text-en.tsv');
    expect(project.pools.get(at('id-text-en')).lines).toMatchObject([
      { key: '100', text: 'English' },
      { key: '101', text: 'A dented kettle.' },
    ]);
    expect(project.locales).toEqual([]);
  });

  it('is not refused for blank cells, and names a row that is lost', async () => {
    const { project, notes } = await open(
      'a.csv',
      'keys,en,es\nPOT_1,Hot.,\n,Warm.,Tibio.\nPOT_3,,Frío.\n,,',
    );
    expect(translationsOf(project, at('Pot'))).toEqual([{}, { es: 'Tibio.' }]);
    expect(notes.at(-1)).toBe('A row with no text was passed over: row 4.');
  });

  it('with no English sets the project’s language', async () => {
    const { project } = await open('a.csv', ',es,fr\nPOT_1,Quema.,Ça brûle.');
    expect([project.language, project.locales, textsOf(project, at('Pot'))]).toEqual([
      'es',
      ['fr'],
      ['Quema.'],
    ]);
  });

  it('reads \\n as a line break', async () => {
    const { project } = await open('a.csv', 'keys,en,fr\nKETTLE,Hot.\\nVery hot.,"Chaud.\nTrès."');
    expect(hear(sessionOf(project), KETTLE, 1)).toEqual(['Hot.\nVery hot.']);
    expect(translationsOf(project, KETTLE)).toEqual([{ fr: 'Chaud.[br]Très.' }]);
  });

  it('has Indonesian under “id”', async () => {
    const { project, notes } = await openCase('indonesian-column.csv');
    expect(translationsOf(project, at('Kettle hot'))).toEqual([{ fr: 'Chaud.', id: 'Panas.' }]);
    expect(notes[0]).toContain('C “id” as Indonesian');
  });

  it.each([
    ['locale-zh-region.csv', ['zh_CN', 'zh_TW']],
    ['locale-zh-script.csv', ['es_419', 'zh_Hans', 'zh_Hant']],
  ])('has regions and scripts in %s', async (name, locales) => {
    expect((await openCase(name)).project.locales).toEqual(locales);
  });
});

it('a column for each response gives a line for each cell', async () => {
  expect(poolsIn((await openCase('line-columns.csv')).project)).toEqual({
    [KETTLE]: TWO,
    [at('Winch')]: ['random', 'Rusted solid.'],
  });
});

it('objects with no lines yet come in', async () => {
  expect((await openCase('objects-only.csv')).project.objects.keys()).toEqual([
    'rooms/Deck',
    'rooms/Deck/props/Winch',
    'rooms/Galley',
    'rooms/Galley/props/Bread bin',
    'rooms/Galley/props/Kettle',
  ]);
});

describe('a column’s content counts as well as its heading', () => {
  it('so numbers under “Line” are not the lines', async () => {
    const { project, notes } = await openCase('line-number-column.csv');
    expect([poolsIn(project), project.locales]).toEqual([{ [KETTLE]: TWO }, []]);
    expect(notes).toEqual([
      expect.stringContaining('C “English” as the text'),
      'Columns that were not read: A “Line”.',
    ]);
  });

  it.each([caseFile('bg-column.csv'), 'Object,Text,BG\nKettle,A dented kettle.,The galley at night.'])(
    'so a background is not Bulgarian',
    async (sheet) => {
      const { project, notes } = await open('a.csv', sheet);
      expect([project.locales, notes]).toEqual([[], ['Columns that were not read: C “BG”.']]);
    },
  );

  it('and Bulgarian is, unless it is skipped', async () => {
    const sheet = 'Object,Text,BG\nKettle,Hot.,Горещо.';
    expect((await open('a.csv', sheet)).project.locales).toEqual(['bg']);
    expect((await open('a.csv', sheet, { columns: { skip: 'C' } })).project.locales).toEqual([]);
  });

  it.each([{ columns: { object: 'A', text: 'C' } }, {}])(
    'so a merged title is not the headings: %j',
    async (options) => {
      expect(poolsIn((await openCase('merged-title.xlsx', options)).project)).toEqual({
        [at('Boiling')]: ['random', 'Too hot!'],
        [at('Cold')]: ['random', 'Stone cold.'],
      });
    },
  );
});

it.each([
  ['keys,en,id\nPOT,Hot,Panas', { [at('Pot')]: ['random', 'Hot'] }, ['id']],
  ['Line,Object,Dialogue\n1,Pot,Hot', { [at('Pot')]: ['random', 'Hot'] }, []],
  ['Line,Object,English\nn/k,Pot,Hot.\n2,Pot,Ow.', { [at('Pot')]: ['random', 'Hot.', 'Ow.'] }, []],
  ['Line,Object\n1,Pot\n2,Pot', {}, []],
  ['speaker,text\n???,Psst.', { 'characters/???:click': ['random', 'Psst.'] }, []],
  ['Text,Object,Words\n1,Pot,Hot.', { [at('Pot')]: ['random', 'Hot.'] }, []],
  ['Who,Look at,Talk to\nPot,Hot.,-', { [at('Pot', 'look_at')]: ['random', 'Hot.'] }, []],
  ['No,Object,Text,IT\n1,Pot,Hot.,done', { [at('Pot')]: ['random', 'Hot.'] }, []],
])('reads the columns of %j', async (sheet, pools, locales) => {
  const { project } = await open('a.csv', sheet);
  expect([poolsIn(project), project.locales]).toEqual([pools, locales]);
});

it('says so when a chosen column is not there', async () => {
  await expect(open('a.csv', 'object,text\nPot,Hot.', { columns: { text: 'Z' } })).rejects.toThrow(
    'no column Z',
  );
});

describe('a quotation mark that runs over several rows', () => {
  it('is text between tabs', async () => {
    const { project, notes } = await openCase('quote-over-rows.tsv');
    expect(textsOf(project, KETTLE)).toEqual([
      '"Keep off, the label begins.',
      'Still warm.',
      'And stay off."',
    ]);
    expect(notes).toEqual([expect.stringContaining('rows 2 to 4')]);
  });

  it('is named between commas, where a true cell of two lines is not', async () => {
    const notesOf = async (rows) => (await open('a.csv', `object,text\n${rows}`)).notes;
    expect(await notesOf('Pot,"Keep off, it says.\nPot,Warm.\nPot,Stay off."')).toEqual([
      expect.stringContaining('rows 2 to 4'),
    ]);
    expect(await notesOf('Pot,"Hot.\nWell, warm."')).toEqual([]);
  });
});
