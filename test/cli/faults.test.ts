import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/formats/limits';
import { builtCli } from '../support/cli';
import { desk, linesJson } from './support';

const NEWER = '{"format": "linepool-project", "version": 99}';
const here = desk({
  'other.json': '{"name": "something else"}',
  'cut.json': linesJson({}).slice(0, -9),
  'newer.json': NEWER,
  'empty.csv': '',
  'huge.csv': '',
  'polish.csv': Buffer.from('object,text\nRope,Za\xbf\xf3\xb3\xe6', 'latin1'),
  'dutch.csv': 'Ding,Zin\nRope,Wet.',
  'two.csv': 'room,object,text\nPier,Rope,A\nLoft,Rope,B',
  'any.csv': 'id,source,translation\nx,A crate.,Une caisse.',
});
truncateSync(here.path('huge.csv'), LIMITS.fileBytes + 1);

function expectRefusal(typed, code, message) {
  const run = here.run(typed);
  expect(run).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) });
  expect(run.stderr).not.toMatch(/^\s+at |Linepool failed/m);
}

it.each([
  ['check gone.csv', 'Cannot read gone.csv: there is no such file'],
  ['check other.json', 'not a Linepool'],
  ['check cut.json', 'cut off'],
  ['check newer.json', 'newer'],
  ['check empty.csv', 'empty.csv: This file is empty.'],
  ['check huge.csv', 'the limit is 64 MB'],
  ['check polish.csv', 'windows-1250  Rope,Zażółć'],
  ['check .', 'project.godot'],
  ['check lines.csv --sheet Pier', 'no sheet “Pier”'],
  ['play lines.json Crat:click', 'Did you mean “Crate”?'],
  ['play lines.json Crate', 'needs a verb'],
  ['play two.csv Rope:click', 'could mean'],
  ['export lines.json -f json -o .', 'a folder has that name'],
  ['export lines.json -f godot -o nowhere', 'nowhere'],
])('linepool %s is a fault in the input', (typed, message) => expectRefusal(typed, 1, message));

it.each([
  ['dance', "unknown command 'dance'"],
  ['--port 70000', 'whole number'],
  ['check', 'SOURCE'],
  ['check lines.csv --loud', '--loud'],
  ['check lines.csv --encoding morse', 'windows-1250'],
  ['check lines.csv --columns words=A', 'The roles are'],
  ['play lines.json', 'ADDRESS'],
  ['play lines.json Crate:click --seed soon', 'whole number'],
  ['play lines.json Crate:click --set lit', 'NAME=VALUE'],
  ['play lines.json Crate:click --locale French!', 'Give its short name'],
  ['import lines.csv', '-o FILE'],
  ['import lines.csv -o lines.csv', 'would replace'],
  ['export lines.json', '--format'],
  ['export lines.json -f pdf', 'json, gdscript, csv, xlsx, po, voice, godot'],
  ['export lines.json -f json --adopt', '--adopt goes with --format godot'],
  ['export lines.json -f godot', 'needs -o'],
  ['export lines.json -f csv -o lines.json', 'would replace'],
])('linepool %s is a wrong call', (typed, message) => expectRefusal(typed, 2, message));

it.each([
  ['list polish.csv', '--encoding', ' --encoding windows-1250', 'Zażółć'],
  ['list dutch.csv', '--columns', ' --columns object=A,text=Zin', 'Wet.'],
  ['list dutch.csv', '--columns', ' --columns object=A,text=B --header-row 0', 'Zin'],
  ['list dutch.csv', '--grid', ' --grid', 'zin (random)'],
  ['import any.csv --into lines.json --dry-run', '--locale', ' --locale fr', 'Une caisse.'],
])('linepool %s names %s, which settles it', (typed, flag, answer, result) => {
  expectRefusal(typed, 1, flag);
  expect(here.run(typed + answer)).toMatchObject({ code: 0, stdout: expect.stringContaining(result) });
});

describe('a file that is written', () => {
  it('is left whole when the disk takes only part of the new one', () => {
    const { cwd, text } = desk({ 'out.csv': 'As it was.', 'long.txt': 'A line.\n'.repeat(5000) });
    const before = readdirSync(cwd);
    const command = [process.execPath, builtCli(), ...'export long.txt -f csv -o out.csv'.split(' ')];
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 8 && exec "$@"', 'sh', ...command], { cwd });
    expect([status, String(stderr)]).toEqual([1, expect.stringContaining('Cannot write out.csv')]);
    expect(text('out.csv')).toBe('As it was.');
    expect(readdirSync(cwd)).toEqual(before);
  });

  it('keeps its permissions, and a link to it stays a link', () => {
    const { run, path, text } = desk({ 'real.json': '' });
    chmodSync(path('real.json'), 0o600);
    symlinkSync('real.json', path('link.json'));
    run('export lines.csv -f json -o link.json');
    expect(text('real.json')).toContain('A crate.');
    expect(statSync(path('real.json')).mode & 0o777).toBe(0o600);
    expect(lstatSync(path('link.json')).isSymbolicLink()).toBe(true);
  });

  it('is not a project from a newer Linepool', () => {
    expectRefusal('import lines.csv -o newer.json', 1, 'newer');
    expect(here.text('newer.json')).toBe(NEWER);
  });

  it('is not a project file, when it is an export', () => {
    const { run, text } = desk();
    run('import lines.csv -o game.linepool.json');
    const before = text('game.linepool.json');
    expect(run('export lines.json -f json -o game.linepool.json')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('is a project file'),
    });
    expect(text('game.linepool.json')).toBe(before);
  });
});

it('says what it is doing while it waits, and stops quietly when its reader has had enough', async () => {
  const child = spawn(process.execPath, [builtCli(), ...'play - Rope:click --clicks 1000000000'.split(' ')]);
  let messages = '';
  child.stderr.on('data', (chunk) => {
    messages += chunk;
  });
  child.stdout.resume();
  child.stdin.end('object,text\nRope,Wet.');
  await expect.poll(() => messages, { timeout: 60_000 }).toMatch(/Playing [\d,]+ of 1,000,000,000…/);
  child.stdout.destroy();
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(messages).toMatch(/^(.*…\n)+$/);
});

it('refuses a sheet with too many lines before it fills a 400 MB heap', () => {
  const { run } = desk({
    'many.csv': `object,text\n${'Rope,A line of a usual length.\n'.repeat(LIMITS.lines + 1)}`,
  });
  expect(run('check many.csv', { nodeFlags: ['--max-old-space-size=400'] })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the limit is 500,000'),
  });
});

it('goes on saying that a step runs, while the step holds the main thread', () => {
  const step = `import('./src/cli/terminal.ts').then(({ progress }) => {
    progress('Reading', true);
    setTimeout(() => {
      while (!/so far/.test(require('node:fs').readFileSync(process.argv[1], 'utf8')));
    });
  })`;
  const log = desk({ 'log.txt': '' }).path('log.txt');
  const stdio = ['ignore', 'ignore', openSync(log, 'w')];
  spawnSync(process.execPath, ['--import', 'tsx', '-e', step, log], { stdio, timeout: 60_000 });
  expect(readFileSync(log, 'utf8')).toMatch(/^Reading…\nReading, \d+ s so far…\n$/);
});

it('says at once that it is reading a large file, and writes every letter of one', () => {
  const { run, text } = desk({ 'long.txt': 'A crab 🦀 and a key 𠮷田の鍵.\n'.repeat(30_000) });
  expect(run('export long.txt -f json -o out.json').progress[0]).toBe('Reading long.txt…\n');
  expect(text('out.json') === run('export long.txt -f json').stdout).toBe(true);
});
