import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readLinesJson } from '../../src/formats/linesJson';
import { CRATE, hear, sessionOf } from '../support/projects';
import { desk, linesJson } from './support';

const textsOf = (run) => run.json().map(({ said }) => said.map(({ text }) => text).join(' '));

describe('play', () => {
  it('prints one object a click, with the pool that answered', () => {
    const run = desk().run('play lines.json Crate:click Crate:click Crate:look_at --json');
    expect(run).toMatchObject({ code: 0, stderr: '' });
    expect(run.stdout.split('\n')).toEqual([
      `{"pool":"${CRATE}","said":[{"speaker":"Player","emotion":"","seconds":null,"text":"A crate."}]}`,
      `{"pool":"${CRATE}","said":[{"speaker":"Player","emotion":"bored","seconds":2,"text":"Still a crate."}]}`,
      '{"pool":null,"said":[]}',
      '',
    ]);
  });

  it('goes through the addresses as many times as --clicks says', () => {
    expect(desk().run('play lines.csv Lamp:click Crate:click --clicks 2').stdout).toBe(
      'Mara(happy)[3]: On!\nPlayer: A crate.\nMara(sad): Off.\nPlayer(bored)[1.5]: Still a crate, and still "heavy".\n',
    );
  });

  it('says with --seed what the stage says, and without it something fresh', () => {
    const json = linesJson({ [CRATE]: { mode: 'random', lines: [...'abcdefgh'] } });
    const { run } = desk({ 'a.json': json });
    const play = (flags = '') => textsOf(run(`play a.json Crate:click --json --clicks 30${flags}`));
    expect(play(' --seed -7')).toEqual(hear(sessionOf(readLinesJson(json), -7), CRATE, 30));
    expect(play()).not.toEqual(play());
  });

  it('takes variables, items and a room', () => {
    const { run } = desk({
      'a.json': linesJson({
        'rooms/Pier:click': {
          mode: 'next',
          lines: ['{$name} has {$coins}. #if $coins > 2 and has Key', 'No. #else'],
        },
        'items/Key:look_at': { mode: 'next', lines: ['A key.'] },
      }),
    });
    const play = (flags) =>
      textsOf(run(`play a.json Key:click --json --set coins=3 --set $name=Mara ${flags}`));
    expect(play('--room Pier --has Key')).toEqual(['Mara has 3.']);
    expect(play('--room Pier --has key')).toEqual(['Mara has 3.']);
    expect(play('--room Pier')).toEqual(['No.']);
    expect(play('--has Key')).toEqual(['']);
  });

  it('plays a language with --locale, and the source where there is none', () => {
    const { run } = desk({ 'a.csv': 'object,mode,text,fr\nCrate,next,One.,Un.\n,,Two.,' });
    expect(textsOf(run('play a.csv Crate:click --clicks 2 --json --locale fr-CA'))).toEqual(['Un.', 'Two.']);
    const chinese = desk({ 'a.csv': 'object,text,zh_CN,zh_TW\nCrate,Hot.,好烫。,好燙。' });
    expect(chinese.run('play a.csv Crate:click --locale zh_HK')).toMatchObject({
      stdout: 'Player: 好燙。\n',
      stderr: expect.not.stringContaining('Nothing is translated'),
    });
    expect(run('play a.csv Crate:click --locale de')).toMatchObject({
      stdout: 'Player: One.\n',
      stderr: expect.stringContaining('Nothing is translated into de'),
    });
  });
});

describe('check', () => {
  const files = {
    'error.json': linesJson({ [CRATE]: { mode: 'next', lines: ['Fine.', '{@missing}'] } }),
    'warning.json': linesJson({ [CRATE]: { mode: 'next', lines: ['[i]Open.'] } }),
  };

  it('exits 1 on an error, and 0 on a warning or nothing', () => {
    const { run } = desk(files);
    expect(run('check lines.json')).toMatchObject({
      code: 0,
      stdout: '',
      stderr: 'No problems in 2 lines.\n',
    });
    expect(run('check warning.json')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('warning: '),
    });
    expect(run('check error.json')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`${CRATE}, line 2: error: There is no phrase “missing”.`),
    });
  });

  it('gives problems as data with --json', () => {
    expect(desk(files).run('check error.json --json').json()).toMatchObject([
      { address: CRATE, lineIndex: 1, severity: 'error' },
    ]);
  });
});

describe('list', () => {
  it('prints one object a line with --json', () => {
    const [gull, crate] = desk().run('list lines.json --json').json();
    expect(gull).toMatchObject({
      object: 'characters/Gull',
      verbs: { click: { state: 'empty', lines: [] } },
    });
    expect(crate).toMatchObject({
      object: 'rooms/Pier/props/Crate',
      name: 'Crate',
      clickable: true,
      verbs: { click: { state: 'pool', lines: ['A crate.', '(bored)[2]: Still a crate.'] } },
    });
  });

  it('leaves phrases out unless it is asked', () => {
    const { run } = desk({ 'a.json': linesJson({ 'phrases/oath': { mode: 'next', lines: ['barnacles'] } }) });
    expect(run('list a.json').stdout).not.toContain('barnacles');
    expect(run('list a.json --phrases').stdout).toContain('barnacles');
  });

  it('reads every kind of SOURCE, and standard input', () => {
    const { run } = desk({
      'a.gd': readFileSync('test/cases/arrays.gd.txt'),
      'a.tsv': 'object\ttext\nRope\tWet.',
      'a.txt': 'Wet.',
    });
    expect(run('list a.gd').stdout).toContain('  right_click (next)\n    (angry): Not that!');
    expect(run('list a.tsv').stdout).toContain('rooms/Main/props/Rope\n  click (random)\n    Wet.');
    expect(run('list a.txt --pool items/Rope:look_at').stdout).toContain('  look_at (random)\n    Wet.');
    expect(run('list -', { input: 'object,text\nRope,Wet.' }).stdout).toBe(run('list a.tsv').stdout);
  });

  it('does not let a line steer the terminal', () => {
    const { run } = desk({ 'a.json': linesJson({ [CRATE]: { mode: 'next', lines: ['\x1b[2JGone'] } }) });
    expect(run('list a.json').stdout).toContain('\\x1b[2JGone');
  });
});

it('says so when a verb or a file’s ending looks like a slip', () => {
  const { run } = desk();
  expect(run('play lines.json Crate:clik')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Did you mean “click”?'),
  });
  expect(run('export lines.json -f csv -o a.xlsx').stderr).toContain('Did you mean --format xlsx?');
});

describe('import', () => {
  it('names the verbs and emotions that it adds to a project', () => {
    const { run } = desk({ 'more.csv': 'object,verb,emotion,text\nCrate,kick,livid,Ow.\n' });
    const { stderr } = run('import more.csv --into lines.json --dry-run');
    expect(stderr).toContain('This adds 1 verb to the game: Kick.');
    expect(stderr).toContain('This adds 1 emotion to the game: livid.');
  });

  it('keeps a project that it replaces without --into', () => {
    const { run, text } = desk();
    run('import lines.csv -o a.json');
    const earlier = text('a.json');
    expect(run('import lines.csv -o a.json').stderr).not.toContain('.bak');
    expect(run('import lines.json -o a.json').stderr).toContain('is now in a.json.bak');
    expect(text('a.json.bak')).toBe(earlier);
    expect(text('a.json')).not.toBe(earlier);
  });

  it('writes a project file, the same every time', () => {
    const { run, text } = desk();
    expect(run('import lines.csv -o a.linepool.json')).toMatchObject({
      code: 0,
      stdout: '',
      stderr: '7 lines in 3 pools.\n',
    });
    expect(run('import lines.csv -o -').stdout).toBe(text('a.linepool.json'));
    expect(run('list a.linepool.json').stdout).toBe(run('list lines.csv').stdout);
  });

  it('merges with --into, shows that first with --dry-run, and applies no part of a bad file', () => {
    const { run, text } = desk({
      'more.csv': 'object,text\nCrate,More.',
      'bad.csv': 'object,mode,text\nRope,,A\nRope,what,B',
    });
    run('import lines.json -o a.json');
    const before = text('a.json');
    expect(run('import more.csv --into a.json -o a.json --dry-run').stdout).toBe(
      `added line ${CRATE}: More.\n`,
    );
    expect(run('import bad.csv --into a.json -o a.json')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^bad\.csv: Row 3, column B \(mode\)/),
    });
    expect(text('a.json')).toBe(before);
    expect(run('import more.csv --into a.json -o a.json').stderr).toBe('1 line added.\n');
    expect(run('list a.json').stdout).toContain('Still a crate.\n    More.');
  });

  it('takes a PO file back', () => {
    const { run, path } = desk();
    const po = run('export lines.json --format po --locale fr').stdout;
    writeFileSync(path('fr.po'), po.replace('"A crate."\nmsgstr ""', '"A crate."\nmsgstr "Une caisse."'));
    expect(run('import fr.po --into lines.json -o a.json').stderr).toBe('1 translation added.\n');
    expect(run('play a.json Crate:click --locale fr').stdout).toBe('Player: Une caisse.\n');
  });
});

describe('export', () => {
  it.each([
    ['json', 'a.json'],
    ['gdscript', 'a.gd'],
    ['csv', 'a.csv'],
    ['xlsx', 'a.xlsx'],
  ])('writes the same %s to a file and to standard output, and reads it back', (format, name) => {
    const { run, path } = desk();
    expect(run(`export lines.csv --format ${format} -o out/${name}`)).toMatchObject({ code: 0, stdout: '' });
    expect(run(`export lines.csv --format ${format}`).bytes).toEqual(readFileSync(path(`out/${name}`)));
    expect(readdirSync(path('out'))).toEqual([name]);
    const play = (source) => run(`play ${source} Lamp:click Crate:click --clicks 3`).stdout;
    expect(play(`out/${name}`)).toBe(play('lines.csv'));
  });

  it('writes one object, and strings for E.queue with what they lose', () => {
    const { stdout, stderr } = desk().run('export lines.csv -f gdscript --object Lamp --style queue');
    expect(stdout).toContain('"Mara(happy)[3]: On!"');
    expect(stdout).not.toContain('crate');
    expect(stderr).toContain('loop');
  });

  it('writes a voice script of the kind that its name or --voice-file says', () => {
    const { run, text } = desk({ 'a.txt': '{One|Two|Three}.' });
    run('export lines.csv -f voice -o voice.html --character mara');
    expect(text('voice.html').match(/<h2>.*<\/h2>/g)).toEqual(['<h2>Mara</h2>']);
    expect(run('export lines.csv -f voice --voice-file xlsx').stdout).toMatch(/^PK/);
    const { stdout, stderr } = run('export a.txt -f voice --most-variants 2');
    expect(stdout.match(/\.wav/g)).toHaveLength(2);
    expect(stderr).toContain('only the first 2');
  });
});
