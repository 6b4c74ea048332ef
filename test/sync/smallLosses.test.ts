import { expect, test } from 'vitest';
import { reword } from '../godot/editing';
import { LINES, office, SCRIPT, twoWriters } from './team';

test.each([
  ['"origin": {', '"origin": {"mood": 1, '],
  ['"handlers": [{', '"handlers": [{"mood": 1, '],
  ['"game": {', '"game": {"mood": 1, '],
])('an unknown field after %s is refused, and not dropped', async (from, to) => {
  const here = office();
  await here.open('ann');
  here.replace('ann.json', from, to);
  const before = here.text('ann.json');
  expect(await here.read('ann')).toMatchObject({ code: 1, stderr: expect.stringContaining('"mood"') });
  expect(here.text('ann.json')).toBe(before);
});

test('each import over a file keeps a copy of its own', async () => {
  const here = office();
  for (const word of ['First', 'Second', 'Third']) {
    here.put('sheet.csv', `object,verb,text\nitems/Key,click,${word}\n`);
    await here.run('import', here.path('sheet.csv'), '-o', here.file('ann'));
  }
  expect(
    ['ann.json.bak', 'ann.json.2.bak', 'ann.json'].map(
      (name) => /First|Second|Third/.exec(here.text(name))[0],
    ),
  ).toEqual(['First', 'Second', 'Third']);
});

test('an import over lines.json, and a script exported over a game’s, keep a copy', async () => {
  const here = await twoWriters();
  const [lines, script] = [here.text(LINES), here.text(SCRIPT)];
  await here.run('import', here.path(LINES), '-o', here.path(LINES));
  expect(here.text(`${LINES}.bak`)).toBe(lines);
  const exporting = () => here.run('export', here.file('ann'), '-f', 'gdscript', '-o', here.path(SCRIPT));
  expect((await exporting()).stderr).toContain('prop_crate.gd.bak');
  expect(here.text(`${SCRIPT}.bak`)).toBe(script);
  here.edit('ann', reword('Wet.', 'Damp.'));
  expect((await exporting()).stderr).not.toContain('.bak');
});

test('a revert does not take the addon from under a call written by hand', async () => {
  const here = office();
  await here.open('ann');
  await here.write('ann');
  here.put(
    'game/game/intro.gd',
    'extends Node\n# Lines.play is "Lines.play"\nfunc _ready():\n\tLines.play("game:click")\n',
  );
  const before = here.contents();
  expect(await here.write('ann', '--revert')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/first:\n {2}game\/intro\.gd:4$/),
  });
  expect(here.contents()).toEqual(before);
  here.replace('game/game/intro.gd', '\tLines.play("game:click")', '\tpass');
  expect((await here.write('ann', '--revert')).code).toBe(0);
});

test('a write names the files of the addon whose hand edits it replaces', async () => {
  const here = await twoWriters();
  const path = 'addons/linepool/lines.gd';
  const edited = `${here.text(`game/${path}`)}# Mine\n`;
  here.put(`game/${path}`, edited);
  expect((await here.write('ann')).stderr).toContain(`edited by hand: ${path}.`);
  await here.write('ann', '--revert');
  expect(here.text(`game/${path}`)).toBe(edited);
});
