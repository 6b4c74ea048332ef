import { describe, expect, it } from 'vitest';
import { checkProject } from '../../src/project/check';
import { hear, sessionOf } from '../support/projects';
import { caseFile, open, openCase, poolsIn, read } from './support';

const linesBy = (project) =>
  Object.fromEntries(
    Object.entries(poolsIn(project)).map(([address, [, ...lines]]) => [
      address.replace(/.*props\//, ''),
      lines,
    ]),
  );
const json = async (data) => open('barks.json', JSON.stringify(data));

describe('every array of lines in a script is a pool', () => {
  const GREETINGS = ['Evening.', 'Mind the step.'];
  const BARKS = {
    'A:barks_idle': ['Quiet night.', 'My feet ache.'],
    'A:barks_alert': ['Who goes there?', 'Show yourself!'],
  };

  it.each([
    ['dict-of-arrays', BARKS],
    ['dict-beside-array', { ...BARKS, 'A:greetings': GREETINGS }],
    [
      'local-array',
      { 'A:ferry_hello': ['All aboard.', 'Mind the gap.'], 'A:choices': ['Not now.', 'I am coiling rope.'] },
    ],
    ['assigned-in-ready', { 'A:lines': ['Fresh eels!', 'Two for a penny.'] }],
    [
      'tr-array',
      {
        'A:greetings': GREETINGS,
        'A:farewells': ['Off you go.', 'Safe tides.'],
        'A:boasts': ['I rowed all night.', 'I rowed 9 miles.'],
      },
    ],
  ])('%s', async (name, pools) => {
    expect(linesBy((await open('a.gd', caseFile(`${name}.gd.txt`))).project)).toEqual(pools);
  });

  it('and what is not read is named', async () => {
    const script = `extends Node
const SOUNDS = ["a.wav", "b.wav"]
var talk = { Mood.CALM: [{"speaker": "Ida", "text": "Hello there."}] }
func pick():
\tprint("Picking a line now.")
\tlabel.text = "In no array."
\treturn ["Hi, " + who.name + "!", "You owe %d coins." % (a * 2)].pick_random()
`;
    const { project, notes } = await open('a.gd', script);
    expect(linesBy(project)).toEqual({ 'A:talk_calm': ['Ida: Hello there.'], 'A:pick': ['Hi, {$name}!'] });
    expect(project.objects.has('characters/Ida')).toBe(true);
    expect(notes.join('\n')).toMatch(/“SOUNDS”.*line 6 “In no array.”; line 7 “You owe %d coins.”\./s);
  });
});

describe('another program’s JSON', () => {
  it('has a pool for each list', async () => {
    expect(linesBy((await openCase('barks.json')).project)).toEqual({
      'barks:calm': ['Quiet night.', 'My feet ache.'],
      'barks:alert': ['Halt!'],
    });
  });

  it.each([
    [
      { calm: ['quiet night'], alert: ['halt'] },
      { 'barks:calm': ['quiet night'], 'barks:alert': ['halt'] },
    ],
    [
      [
        { trigger: 'idle', text: 'Hm.' },
        { trigger: 'hit', text: 'Ow!' },
      ],
      { 'barks:idle': ['Hm.'], 'barks:hit': ['Ow!'] },
    ],
    [['One.', 'Two.'], { 'barks:click': ['One.', 'Two.'] }],
    [
      { barks: { guard: { calm: ['Quiet.'], alert: ['Halt!'] } } },
      { 'Guard:calm': ['Quiet.'], 'Guard:alert': ['Halt!'] },
    ],
    [
      [
        { name: 'Guard', lines: ['Halt!'] },
        { name: 'Cook', lines: ['Soup?'] },
      ],
      { 'Guard:click': ['Halt!'], 'Cook:click': ['Soup?'] },
    ],
    [
      {
        intro: [
          ['ida.png', 'Ida', 'Who is there?'],
          ['', '', 'A door shuts.'],
          ['bo.png', '???', 'Guess.'],
        ],
      },
      { 'Intro:click': ['Ida: Who is there?', 'A door shuts.', '???: Guess.'] },
    ],
    [
      { 1: ['small', 'Hello.'], 2: ['big', 'Go away now.'], 3: ['small', 'Oh!'] },
      { 'barks:click': ['Hello.', 'Go away now.', 'Oh!'] },
    ],
    [
      { calm: ['Hi', 'All is well.'], hit: ['Ow', 'That hurt!'], won: ['Ha', 'Too easy.'] },
      {
        'barks:calm': ['Hi', 'All is well.'],
        'barks:hit': ['Ow', 'That hurt!'],
        'barks:won': ['Ha', 'Too easy.'],
      },
    ],
    [
      [['Well, well.', 'A visitor.'], ['Bah']],
      { 'barks:1': ['Well, well.', 'A visitor.'], 'barks:2': ['Bah'] },
    ],
    [
      { ASK_1: 'Who is there?', ASK_2: 'Is that you?', ASK_3: 'Speak' },
      { 'Ask:click': ['Who is there?', 'Is that you?', 'Speak'] },
    ],
    [
      [{ speaker: 'Ida', mood: 'sad', text: 'Oh.\nNo.' }, { Bo: 'Yes.' }, ['Ida', 'Well.']],
      { 'barks:click': ['Ida(sad): Oh.[br]No.', 'Bo: Yes.', 'Ida: Well.'] },
    ],
    [
      { intro: { line_0: { name: '???', text: 'Psst.' }, line_1: { name: 'Bo', text: 'Who?' } } },
      { 'Intro:click': ['???: Psst.', 'Bo: Who?'] },
    ],
    [{ HELLO_1: 'Hi there.', HELLO_2: 'Good day.' }, { 'Hello:click': ['Hi there.', 'Good day.'] }],
  ])('may be %j', async (data, pools) => {
    expect(linesBy((await json(data)).project)).toEqual(pools);
  });

  it.each([{ hot: [{ fr: 'Chaud.', en: 'Hot.' }] }, { fr: { hot: ['Chaud.'] }, en: { hot: ['Hot.'] } }])(
    'may give a line in several languages: %j',
    async (data) => {
      const { project } = await json(data);
      expect(project.pools.values()[0].lines).toMatchObject([
        { text: 'Hot.', translations: [{ locale: 'fr', text: 'Chaud.' }] },
      ]);
    },
  );

  it('names the details that it has no place for', async () => {
    const { notes } = await json([{ speaker: 'Ida', text: 'Oh.', portrait: 'ida_sad', next: 'B' }]);
    expect(notes.at(-1)).toBe('Details that were not read: “portrait”; “next”.');
  });

  it('names the numbers and flags beside a line too', async () => {
    const { notes } = await json([{ speaker: 2, text: 'Oh.', weight: 3, once: true }]);
    expect(notes.at(-1)).toBe('Details that were not read: “speaker”; “weight”; “once”.');
  });

  it.each([
    ['a last comma', '{"calm": ["Café.", "Quiet.",],}'],
    ['comments', '// Barks\n{"calm": ["Café.", /* new */ "Quiet."] // all\n}'],
    ['a code fence', '```json\n{"calm": ["Café.", "Quiet."]}\n```'],
    ['a key twice', '{"calm": "Café.", "calm": "Quiet."}'],
    ['Windows-1252', Buffer.from('{"calm": ["Café.", "Quiet."]}', 'latin1')],
  ])('may have %s', async (_, content) => {
    expect(Object.values(linesBy((await open('a.json', content)).project))).toEqual([['Café.', 'Quiet.']]);
  });

  it('names its other lists, and is refused when it has only those', async () => {
    expect((await json({ calm: ['Quiet.'], sounds: ['a.wav'] })).notes.at(-1)).toContain('“sounds”');
    await expect(json({ sounds: ['a.wav'], speed: 3 })).rejects.toThrow('no list of lines was found');
  });
});

describe('a Tracery grammar', () => {
  it('has origin as its pool, and names the modifier that we lack', async () => {
    const { project, notes } = await openCase('tracery.json');
    expect(linesBy(project)).toEqual({
      'tracery:click': ['{cap: {@greeting}}, {@who}!', 'I could murder {@snack}.'],
      'phrases/greeting': ['ahoy', 'good evening'],
      'phrases/who': ['sailor', 'stranger'],
      'phrases/snack': ['eel', 'bun'],
    });
    expect(notes.at(-1)).toContain('.a in #snack.a#');
    expect(checkProject(project)).toEqual([]);
  });

  it('names its actions, and keeps our signs as text', async () => {
    const { project, notes } = await json({
      origin: '#[hero:#name#]story#',
      story: ['#hero# is \\#1 {a|b}#end#'],
      name: ['Ida'],
      end: [''],
    });
    expect(hear(sessionOf(project), 'rooms/Main/props/barks:click', 1)).toEqual(['Ida is #1 {a|b}']);
    expect(notes.at(-1)).toContain('“[hero:#name#]”');
  });

  it('is known when pasted', async () => {
    expect(Object.keys(await read('', String(caseFile('tracery.json'))))).toContain('phrases/who');
  });
});
