import * as fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { deletePool } from '../../src/project/edits/pools';
import { add, remove, reword } from '../godot/editing';
import { textsOf } from '../support/projects';
import { CRATE_SCENE, say } from '../support/smallGame';
import { CLICK, LINES, office, SCRIPT, SEA, twoWriters } from './team';

let start = '';
beforeAll(async () => {
  start = (await twoWriters()).path('');
});

/** Two writers at the built command. */
function team() {
  const here = office({ built: true, files: null });
  fs.cpSync(start, here.path(''), { recursive: true });
  return here;
}

async function expectRefusal(here, writing, ...words) {
  const before = here.contents();
  const { code, stderr } = await writing();
  expect(code).toBe(1);
  for (const each of words) expect(stderr).toContain(each);
  expect(here.contents()).toEqual(before);
}

describe('a write, when the game', () => {
  test('has other lines added, reworded or removed, keeps those changes and says so', async () => {
    const here = team();
    here.edit('ben', add('Cold.', 'Deep.'), reword('Salty.', 'Briny.'), remove('Wet.'));
    await here.write('ben');
    here.replace(SCRIPT, 'It glows.', 'It glows softly.');
    here.replace(SCRIPT, `\t\t${say('Warm, too.')}\n`, '');
    here.replace(
      SCRIPT,
      say('Too dark to see.'),
      `${say('Too dark to see.')}\n\t\t${say('Where is the lamp?')}`,
    );
    here.edit('ann', reword('Cold.', 'Icy.'), reword('Too dark to see.', 'Too dim to see.'));
    const project = here.text('ann.json');
    const { code, stderr } = await here.write('ann');
    expect(code).toBe(0);
    for (const words of [
      'Deep.',
      'Salty. → Briny.',
      'Wet.',
      'It glows softly.',
      'Warm, too.',
      'Where is the lamp?',
    ])
      expect(stderr).toContain(words);
    expect(here.written(SEA)).toEqual(['Briny.', 'Icy.', 'Deep.']);
    expect(here.text(SCRIPT).match(/(?<=say\(").*(?="\))/g)).toEqual([
      'A crate.',
      'It glows softly.',
      'Too dim to see.',
      'Where is the lamp?',
    ]);
    expect(here.text('ann.json')).toBe(project);
    expect((await here.write('ann')).stderr).toContain('Nothing to change');
  });

  test('has the same line changed in another way, prints both and writes nothing, unless it is to overwrite', async () => {
    const here = team();
    here.edit('ben', reword('Salty.', 'Briny.'), reword('It glows.', 'It glows red.'), add('Cold.', 'Deep.'));
    await here.write('ben');
    here.edit('ann', reword('Salty.', 'Brackish.'), reword('It glows.', 'It glows blue.'));
    await expectRefusal(
      here,
      () => here.write('ann'),
      'Briny.',
      'Brackish.',
      'It glows red.',
      'It glows blue.',
    );

    const before = here.contents();
    const { code, stderr } = await here.write('ann', '--overwrite');
    expect(code).toBe(0);
    for (const words of ['Briny.', 'It glows red.', 'Deep.']) expect(stderr).toContain(words);
    expect(here.written(SEA)).toEqual(['Wet.', 'Brackish.', 'Cold.']);
    expect(here.text(SCRIPT)).toContain('It glows blue.');
    await here.write('ann', '--revert');
    const withoutJournal = ({ '.linepool/last-write.json': _, ...rest }) => rest;
    expect(withoutJournal(here.contents())).toEqual(withoutJournal(before));
  });

  test('has git’s markers in lines.json, merges the two sides by id', async () => {
    const here = team();
    const git = (...args) => here.git('game', ...args);
    const commit = () => git('add', '.') && git('commit', '-m', 'Write');
    git('init');
    commit();
    git('checkout', '-b', 'ben');
    here.edit('ben', add('Wet.', 'Grey.', 0), reword('Cold.', 'Icy.'));
    await here.write('ben');
    commit();
    git('checkout', 'main');
    here.edit('ann', add('Cold.', 'Deep.'));
    await here.write('ann');
    commit();
    git('merge', 'ben');
    expect(here.text(LINES)).toContain('<<<<<<<');
    expect(await here.write('ann')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('conflict markers'),
    });
    expect(here.written(SEA)).toEqual(['Grey.', 'Wet.', 'Salty.', 'Icy.', 'Deep.']);
    expect((await here.write('ben')).code).toBe(0);
    expect(here.written(SEA)).toHaveLength(5);
  });

  test('has a lines.json or a project file that cannot be read, names the place', async () => {
    const here = team();
    const itself = () => here.run('export', here.path('game'), '-f', 'godot');
    const sound = here.text(LINES);
    here.replace(LINES, '"Cold."', '"Cold.",');
    const line = sound.slice(0, sound.lastIndexOf('"Cold."')).split('\n').length;
    const place = new RegExp(`lines\\.json.*line (${line}|${line + 1})\\b`);
    for (const command of [() => here.write('ann'), itself, () => here.read('ann')]) {
      await expectRefusal(here, command);
      expect((await command()).stderr).toMatch(place);
    }
    here.put(LINES, sound);
    here.put('game/Harbour.linepool.json', here.text('ann.json').slice(0, 200));
    await expectRefusal(here, itself, 'Harbour.linepool.json');
    await expectRefusal(here, () => here.write('ann'), 'Harbour.linepool.json');
  });

  test('would be left calling a pool that is gone, names the call, but follows a rename', async () => {
    const here = team();
    await here.write('ann', '--adopt');
    here.edit('ben', deletePool(CLICK));
    await expectRefusal(here, () => here.write('ben'), 'prop_crate.gd:', CLICK);

    here.put('ann.json', here.text('ann.json').replaceAll('props/Crate', 'props/Box'));
    here.replace(`game/${CRATE_SCENE}`, 'script_name = "Crate"', 'script_name = "Box"');
    expect((await here.write('ann')).code).toBe(0);
    expect(here.text(SCRIPT)).toContain('Lines.play("rooms/Pier/props/Box:click")');
    expect([here.written(CLICK), here.written('rooms/Pier/props/Box:click')]).toEqual([
      undefined,
      ['A crate.'],
    ]);
  });
});

test('a project never conflicts with its own earlier write, and a line that it deleted goes', async () => {
  const here = team();
  here.edit(
    'ann',
    reword('Wet.', 'Damp.'),
    reword('It glows.', 'It shines.'),
    add('Cold.', 'Deep.'),
    add('Warm, too.', 'Hot, even.'),
  );
  await here.write('ann');
  here.edit(
    'ann',
    reword('Damp.', 'Soggy.'),
    reword('It shines.', 'It glows.'),
    remove('Deep.'),
    remove('Salty.'),
    remove('Hot, even.'),
  );
  expect(await here.write('ann')).toMatchObject({ code: 0, stderr: expect.not.stringContaining('Kept') });
  expect(here.written(SEA)).toEqual(['Soggy.', 'Cold.']);
  expect(here.text(SCRIPT).match(/(?<=say\(").*(?="\))/g)).toEqual([
    'A crate.',
    'It glows.',
    'Warm, too.',
    'Too dark to see.',
  ]);
});

test.each(['sheet.csv', 'export.json'])(
  '%s remembers no earlier state, so it replaces lines.json',
  async (name) => {
    const here = team();
    await here.run('export', here.file('ann'), '-f', name.split('.')[1], '-o', here.path(name));
    here.edit('ben', reword('Salty.', 'Briny.'), add('Cold.', 'Deep.'));
    await here.write('ben');
    expect((await here.run('export', here.path(name), '-f', 'godot', '-o', here.path('game'))).code).toBe(0);
    expect(here.written(SEA)).toEqual(['Wet.', 'Salty.', 'Cold.']);
  },
);

test('a write with no flag makes every edit heard, and --adopt hands over the handlers that only speak', async () => {
  const here = team();
  here.edit('ann', reword('A crate.', 'A box.'));
  await here.write('ann');
  expect(here.text(SCRIPT)).toContain(say('A box.'));
  await here.write('ann', '--adopt');
  expect(here.text(SCRIPT)).toContain(`Lines.play("${CLICK}")`);
  expect(here.written(CLICK)).toEqual(['A box.']);
});

test('import --into takes in the game’s changes, and keeps both wordings until one is chosen', async () => {
  const here = team();
  here.edit(
    'ben',
    reword('Salty.', 'Briny.'),
    reword('It glows.', 'It glows red.'),
    add('Cold.', 'Deep.'),
    remove('Wet.'),
  );
  await here.write('ben');
  here.edit('ann', reword('Salty.', 'Brackish.'), reword('It glows.', 'It glows blue.'));
  expect((await here.read('ann')).code).toBe(0);
  expect(textsOf(here.project('ann'), SEA)).toEqual(['Briny.', 'Brackish.', 'Cold.', 'Deep.']);
  const twice = async () =>
    (await here.run('check', here.file('ann'), '--json'))
      .json()
      .filter(({ code }) => code === 'changed-twice');
  expect(await twice()).toHaveLength(2);
  const once = here.text('ann.json');
  await here.read('ann');
  expect(here.text('ann.json')).toBe(once);

  expect((await here.write('ann')).code).toBe(0);
  expect(here.text(SCRIPT) + here.text(LINES)).not.toMatch(/blue|Brackish/);
  here.edit('ann', remove('Brackish.'), remove('It glows red.'));
  expect(await twice()).toEqual([]);
  await here.write('ann');
  expect(here.written(SEA)).toEqual(['Briny.', 'Cold.', 'Deep.']);
  expect(here.text(SCRIPT).match(/It glows.*(?="\))/g)).toEqual(['It glows blue.']);
});

test('a reading keeps a line that one side deleted and the other changed, and promises no second wording', async () => {
  const here = team();
  here.edit('ann', reword('Warm, too.', 'Hot, too.'), remove('Salty.'));
  here.replace(SCRIPT, `\t\t${say('Warm, too.')}\n`, '');
  here.replace(LINES, 'Salty.', 'Briny.');
  const { stderr } = await here.read('ann');
  expect(stderr).toContain('stays in the project, as it was changed');
  expect(stderr).not.toContain('both wordings');
  for (const text of ['Hot, too.', 'Briny.']) expect(here.text('ann.json')).toContain(text);
});
