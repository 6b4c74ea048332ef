import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { writeProjectFile } from '../../src/formats/projectFile';
import { encoded, wav } from '../support/audio';
import { builtCli, runCli, scratchFolder } from '../support/cli';
import { sceneGame } from '../support/sceneGame';
import { saying } from './support';

const PROJECT = 'game.linepool.json';
const INTO = `--into ${PROJECT} -o ${PROJECT}`;

function desk(takes = {}) {
  const cwd = scratchFolder({ [PROJECT]: writeProjectFile(saying('One.', 'Two.', 'Three.')) });
  fs.mkdirSync(join(cwd, 'takes/day 1'), { recursive: true });
  for (const [name, content] of Object.entries(takes)) fs.writeFileSync(join(cwd, 'takes', name), content);
  const run = (command) => runCli(command.split(' '), { cwd });
  return {
    cwd,
    run,
    stored: (folder = '') =>
      fs.readdirSync(join(cwd, folder, 'linepool-recordings')).filter((name) => name[0] !== '.'),
    voices: (source = PROJECT) =>
      run(`play ${source} Crate:click --clicks 3 --json`)
        .json()
        .map(({ said }) => said[0].voice),
  };
}

it('takes in a folder, names the rest, and warns once the words change', async () => {
  const { cwd, run, stored, voices } = desk({
    'MARA_A1.WAV': wav(),
    'day 1/mara_a2_take2.ogg': await encoded('ogg'),
    'day 1/._mara_a3.wav': 'What a Mac leaves behind.',
    'coughing.wav': wav(),
    'notes.txt': '',
  });
  expect(run(`import takes --into ${PROJECT} --dry-run`).stdout).toContain('added take mara_a1: MARA_A1.WAV');
  expect(fs.readdirSync(cwd).sort()).toEqual([PROJECT, 'takes']);
  expect(run(`import takes ${INTO}`)).toMatchObject({
    code: 0,
    stderr:
      'coughing.wav: No line has this name in the voice script.\n2 takes added, 1 file matches no line.\n',
  });
  expect(voices()).toEqual(['mara_a1.wav', 'mara_a2.ogg', undefined]);
  expect(fs.readFileSync(join(cwd, 'linepool-recordings', stored().sort()[0]))).toEqual(wav());

  fs.writeFileSync(join(cwd, 'edit.csv'), 'id,object,text\na1,Crate,One more.\n');
  run(`import edit.csv ${INTO}`);
  expect(run(`check ${PROJECT} --json`).json()).toMatchObject([{ code: 'stale-recording', lineId: 'a1' }]);
  expect(run(`export ${PROJECT} -f voice --to-record`).stdout.match(/\w+\.wav/g)).toEqual([
    'mara_a1.wav',
    'mara_a3.wav',
  ]);
});

it('keeps the good files beside a damaged one, and changes nothing when there are none', () => {
  const { cwd, run, voices } = desk({ 'mara_a1.wav': wav(), 'day 1/mara_a2.wav': wav().subarray(0, 90) });
  const before = fs.readFileSync(join(cwd, PROJECT));
  fs.writeFileSync(join(cwd, 'mara_a3.wav'), 'Not a sound.');
  expect(run(`import mara_a3.wav ${INTO}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('not a sound'),
  });
  expect(run(`import takes -o ${PROJECT}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--into'),
  });
  expect(fs.readFileSync(join(cwd, PROJECT))).toEqual(before);
  expect(run(`import takes ${INTO}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('day 1/mara_a2.wav: It is damaged or cut off.'),
  });
  expect(voices()).toEqual(['mara_a1.wav', undefined, undefined]);
});

it('takes in a zip, and carries a project with its takes in one', () => {
  const { cwd, run, stored, voices } = desk();
  fs.writeFileSync(join(cwd, 'takes.zip'), zipSync({ 'a/mara_a1.wav': wav(), '../mara_a2.wav': wav(0.2) }));
  run(`import takes.zip ${INTO}`);
  expect(run(`import ${PROJECT} -o all.zip`).code).toBe(0);
  expect(voices('all.zip')).toEqual(['mara_a1.wav', undefined, undefined]);
  expect(run('import all.zip -o far/away/copy.linepool.json').code).toBe(0);
  expect(stored('far/away')).toEqual(stored());
  expect(stored()).toHaveLength(1);
});

it('names each recording that a zip or a folder cannot give', () => {
  const { cwd, run, voices } = desk({ 'mara_a1.wav': wav(), 'day 2\\mara_a2.wav': wav(0.2) });
  const zip = { 'mara_a1.wav': wav(0.3), './mara_a1.wav': wav(), '../x.wav': wav(), '../notes.txt': wav() };
  fs.writeFileSync(join(cwd, 'takes.zip'), zipSync(zip));
  expect(run(`import takes.zip ${INTO}`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /^\.\/mara_a1.wav: A later file.*\n\.\.\/x.wav: Its path leads outside the zip.*\n1 take added, 2 files cannot/,
    ),
  });

  fs.writeFileSync(join(cwd, 'elsewhere.wav'), wav(0.4));
  fs.symlinkSync('../elsewhere.wav', join(cwd, 'takes/mara_a3.wav'));
  const { stderr } = run(`import takes ${INTO}`);
  expect(stderr).toContain('mara_a2.wav: Its name has a backslash');
  expect(stderr).toContain('mara_a3.wav: It is a link');
  expect(voices()).toEqual(['mara_a1.wav', undefined, undefined]);
  expect(run(`import takes/mara_a3.wav ${INTO}`).code).toBe(0);
  expect(voices()[2]).toBe('mara_a3.wav');
});

it('refuses a project file whose take names a path', () => {
  const { cwd, run } = desk({ 'mara_a1.wav': wav() });
  run(`import takes ${INTO}`);
  const text = fs.readFileSync(join(cwd, PROJECT), 'utf8');
  for (const field of ['"file": "', '"recording": "']) {
    fs.writeFileSync(join(cwd, PROJECT), text.replace(field, `${field}../`));
    expect(run(`check ${PROJECT}`)).toMatchObject({ code: 1, stderr: expect.stringContaining('recordings') });
  }
});

it('says why a file has no line, and that a folder holds nothing to take', () => {
  const { run } = desk({ 'mara_a1_de.wav': wav(), 'gull_a2.wav': wav() });
  const { code, stderr } = run(`import takes ${INTO}`);
  expect(code).toBe(1);
  expect(stderr).toContain('gull_a2.wav: Its line has no such speaker or wording.');
  expect(stderr).toContain('mara_a1_de.wav: The project has no German.');
  expect(desk().run(`import takes ${INTO}`).stderr).toContain('no game in takes, and no recording');
});

it('refuses a file past the limit, and keeps the others', () => {
  const { cwd, run, voices } = desk({ 'mara_a1.wav': wav(), 'mara_a2.wav': wav() });
  fs.truncateSync(join(cwd, 'takes/mara_a2.wav'), 65 * 2 ** 20);
  expect(run(`import takes ${INTO}`).stderr).toContain('mara_a2.wav is 65 MB, and the limit is 64 MB.');
  expect(voices()).toEqual(['mara_a1.wav', undefined, undefined]);
});

it('leaves the project and its takes as they were when the disk has no room', () => {
  const { cwd, run, stored } = desk({ 'mara_a1.wav': wav() });
  run(`import takes ${INTO}`);
  const state = () => [fs.readFileSync(join(cwd, PROJECT)), fs.readdirSync(join(cwd, 'linepool-recordings'))];
  const before = state();
  fs.writeFileSync(join(cwd, 'takes/mara_a1_take2.wav'), wav(30));
  const command = [process.execPath, builtCli(), ...`import takes ${INTO}`.split(' ')];
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 64 && exec "$@"', 'sh', ...command], { cwd });
  expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/Cannot write .*mara_a1.*: the disk/)]);
  expect(state()).toEqual(before);
  expect(run(`import takes ${INTO}`).code).toBe(0);
  expect(stored()).toHaveLength(2);
});

it('plays and writes the takes of a game’s own line, in two languages', () => {
  const { cwd, run } = desk();
  for (const [path, content] of Object.entries(sceneGame())) {
    fs.mkdirSync(dirname(join(cwd, 'game', path)), { recursive: true });
    fs.writeFileSync(join(cwd, 'game', path), content);
  }
  run(`import game -o ${PROJECT}`);
  const po = run(`export ${PROJECT} -f po --locale fr`).stdout;
  fs.writeFileSync(join(cwd, 'fr.po'), po.replace(/(?<=msgid "Too dark."\nmsgstr )""/, '"Trop sombre."'));
  run(`import fr.po ${INTO}`);
  const nameOf = (words, flags = '') =>
    run(`export ${PROJECT} -f voice${flags}`).stdout.match(`,(\\w+\\.wav),Mara,${words}`)[1];
  const names = [nameOf('Too dark'), nameOf('Trop sombre', ' --locale fr')];
  for (const [index, name] of names.entries())
    fs.writeFileSync(join(cwd, 'takes', name), wav(0.1, { pitch: 400 + index }));
  expect(run(`import takes ${INTO}`).stderr).toBe('2 takes added.\n');

  const heard = (flags = '') =>
    run(`play ${PROJECT} Crate:right_click --scripts --set Globals.coins=0 --json${flags}`)
      .json()
      .flatMap(({ said }) => said.flatMap(({ voice }) => voice ?? []));
  expect([...heard(), ...heard(' --locale fr')]).toEqual(names);
  expect(run(`export ${PROJECT} -f godot -o game`).code).toBe(0);
  for (const name of names)
    expect(fs.readFileSync(join(cwd, 'game/linepool/voice', name))).toEqual(
      fs.readFileSync(join(cwd, 'takes', name)),
    );
});
