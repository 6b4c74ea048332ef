import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { deleteObject } from '../../src/project/edits/objects';
import { changePool } from '../../src/project/edits/pools';
import { Table } from '../../src/project/table';
import { add, anotherWay, find, moveTo, remove, reword } from '../godot/editing';
import { textsOf } from '../support/projects';
import { CRATE, CRATE_SCRIPT, changed, say } from '../support/smallGame';
import { CLICK, GAME, LINES, newPool, office, SCRIPT, SEA, translate, twoWriters } from './team';

const quiet = { code: 0, stderr: expect.not.stringContaining('Kept') };
const heard = (here) => here.text(SCRIPT) + here.text(LINES);
const forget = (project) => ({ ...project, seen: Table.of() });

/** Rewords by way of a sheet, into a project file of another name. */
async function bySheet(here, from, to, text, wording) {
  await here.run('export', here.file(from), '-f', 'csv', '-o', here.path('sheet.csv'));
  here.replace('sheet.csv', text, wording);
  await here.run('import', here.path('sheet.csv'), '--into', here.file(from), '-o', here.file(to));
}

describe.each([
  ['a pool', 'Salty.'],
  ['a handler that only speaks', 'A crate.'],
  ['a branch', 'It glows.'],
])('a line in %s', (_, first) => {
  test('is reworded, reworded again and changed back, with a write after each', async () => {
    const here = await twoWriters();
    const wordings = [first, 'Mara: One.', 'Gull(sad): Two.', 'Three. #note Softly', first];
    for (const [index, wording] of wordings.slice(1).entries()) {
      here.edit('ann', reword(wordings[index], wording));
      expect(await here.write('ann')).toMatchObject(quiet);
      expect(heard(here)).toContain(/\w+\./.exec(wording)[0]);
      expect((await here.write('ann')).stderr).toBe('Nothing to change: the game is up to date.\n');
    }
    expect(heard(here)).not.toMatch(/One|Two|Three/);
  });

  test('is the same through sheets and new file names', async () => {
    const here = await twoWriters();
    const wordings = [first, 'First try.', 'Second try.', first];
    for (const [index, wording] of wordings.slice(1).entries()) {
      await bySheet(here, index ? `ann${index}` : 'ann', `ann${index + 1}`, wordings[index], wording);
      expect(await here.write(`ann${index + 1}`)).toMatchObject(quiet);
      expect(heard(here)).toContain(wording);
    }
    expect(heard(here)).not.toContain('try.');
  });

  test('keeps a teammate’s wording through later writes, and clashes with a copy that changes it', async () => {
    const here = await twoWriters();
    here.edit('ann', reword(first, 'By Ann.'));
    await here.write('ann');
    for (const added of ['Deep.', 'Blue.']) {
      here.edit('ben', add('Cold.', added));
      expect((await here.write('ben')).stderr).toContain('By Ann.');
      expect(heard(here)).toContain('By Ann.');
    }
    await bySheet(here, 'ben', 'ben2', first, 'By Ben.');
    expect((await here.write('ben2')).code).toBe(1);
  });

  test('follows a teammate who changes it back, and can then be changed again', async () => {
    const here = await twoWriters();
    here.edit('ann', reword(first, 'By Ann.'));
    await here.write('ann');
    await here.read('ben');
    here.edit('ben', reword('By Ann.', first));
    await here.write('ben');
    await here.write('ann');
    expect(heard(here)).not.toContain('By Ann.');
    await here.read('ann');
    here.edit('ann', reword(first, 'By Ann.'));
    expect(await here.write('ann')).toMatchObject(quiet);
    expect(heard(here)).toContain('By Ann.');
  });

  test('has its translation merged apart from its words', async () => {
    const here = await twoWriters();
    const french = () =>
      JSON.stringify(JSON.parse(here.text(LINES)), [
        'pools',
        'scripts',
        SEA,
        CLICK,
        `${CRATE}:script/_on_right_click`,
        'translations',
        'fr',
      ]);
    here.edit('ann', translate(first, 'Un.'));
    await here.write('ann');
    here.edit('ann', translate(first, 'Deux.'));
    expect(await here.write('ann')).toMatchObject(quiet);
    here.edit('ben', reword(first, `${first} Really.`));
    expect((await here.write('ben')).code).toBe(0);
    expect(french()).toContain('Deux.');
    here.edit('ben', translate(`${first} Really.`, 'Trois.'));
    expect(await here.write('ben')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Trois.*\n.*Deux/),
    });
    await here.read('ben');
    expect(here.text('ben.json')).toMatch(/Deux[\s\S]*Trois/);
    await here.write('ben');
    expect(french()).not.toContain('Trois.');
  });

  test('is a conflict when one side deletes it and the other rewords it', async () => {
    const here = await twoWriters();
    here.edit('ben', reword(first, `${first} Really.`));
    await here.write('ben');
    here.edit('ann', remove(first));
    expect(await here.write('ann')).toMatchObject({ code: 1, stderr: expect.stringContaining('(deleted)') });
    await here.read('ann');
    expect(find(here.project('ann'), `${first} Really.`)).toBeTruthy();
  });
});

test('a teammate’s copy is not taken for the project in another clone either', async () => {
  const here = await twoWriters();
  here.edit('ann', reword('Salty.', 'By Ann.'), add('Cold.', 'Deep.'));
  await here.write('ann');
  fs.rmSync(here.path('game/.linepool'), { recursive: true });
  expect((await here.write('ben')).code).toBe(0);
  expect(here.written(SEA)).toEqual(['Wet.', 'By Ann.', 'Cold.', 'Deep.']);
  here.edit('ben', reword('Salty.', 'By Ben.'));
  expect((await here.write('ben')).code).toBe(1);
});

test('order and settings are merged, and changed back', async () => {
  const here = await twoWriters();
  here.edit('ann', moveTo('Cold.', 0), changePool(SEA, { mode: 'shuffle' }));
  await here.write('ann');
  here.edit('ben', changePool(SEA, { walk: true }));
  await here.write('ben');
  expect(JSON.parse(here.text(LINES)).pools[SEA]).toMatchObject({
    mode: 'shuffle',
    walk: true,
    lines: ['Cold.', 'Wet.', 'Salty.'],
  });
  here.edit('ann', moveTo('Cold.', 2), changePool(SEA, { mode: 'next' }));
  await here.write('ann');
  expect(JSON.parse(here.text(LINES)).pools[SEA]).toMatchObject({
    mode: 'next',
    walk: true,
    lines: ['Wet.', 'Salty.', 'Cold.'],
  });
});

test('a teammate’s variables, phrases and other ways to say a line all stay', async () => {
  const here = await twoWriters();
  here.edit(
    'ben',
    anotherWay('It glows.', 'right_click_1', 'It gleams.'),
    newPool('phrases/oath', 'Blast!'),
    (project) => ({
      ...project,
      variables: project.variables.with('mood', 3),
      objects: project.objects.with('characters/Narrator', {}),
    }),
  );
  await here.write('ben');
  const before = heard(here);
  expect((await here.write('ann')).code).toBe(0);
  expect(heard(here)).toBe(before);
  here.edit('ann', reword('It glows.', 'It shines.'));
  await here.write('ann');
  expect(here.written(`${CRATE}:right_click_1`)).toEqual(['It shines.', 'It gleams.']);
  await here.read('ann');
  expect(here.project('ann').variables.get('mood')).toBe(3);
  expect(here.project('ann').verbs).toEqual(here.project('ben').verbs);
});

test('a programmer’s new say joins a handler that the writer has reworded, and survives adopting', async () => {
  const here = await twoWriters();
  here.edit('ann', reword('A crate.', 'A box. #note Bored'));
  here.replace(SCRIPT, say('A crate.'), `${say('A crate.')}\n\t${say('It is nailed shut.')}`);
  await here.read('ann');
  expect(textsOf(here.project('ann'), CLICK)).toEqual(['A box. #note Bored\nIt is nailed shut.']);
  await here.write('ann', '--adopt');
  expect(here.written(CLICK)).toEqual(['A box.\nIt is nailed shut.']);
});

test('a handler that a programmer has emptied stays empty, though lines.json has a copy of it', async () => {
  const here = await twoWriters();
  here.edit('ann', reword('A crate.', 'A box.'));
  await here.write('ann');
  here.replace(SCRIPT, say('A box.'), 'pass');
  for (const step of [here.read, here.read, here.write]) await step('ann');
  expect(heard(here)).not.toMatch(/A box|Lines\.(play|answer)/);
});

test('a programmer’s rewording is not undone by the old copy in lines.json', async () => {
  const here = await twoWriters();
  here.replace(SCRIPT, 'A crate.', 'A big crate.');
  await here.read('ann');
  const once = here.text('ann.json');
  await here.read('ann');
  expect(here.text('ann.json')).toBe(once);
  expect(textsOf(here.project('ann'), CLICK)).toEqual(['A big crate.']);
});

test('deleting an object in the project leaves its script alone', async () => {
  const here = await twoWriters();
  const before = here.text(SCRIPT);
  here.edit('ann', deleteObject(CRATE));
  await here.write('ann');
  expect(here.text(SCRIPT)).toBe(before);
});

describe('nothing leaves the project', () => {
  const all = (here) =>
    here
      .project('ann')
      .pools.values()
      .flatMap(({ lines }) => lines.map(({ text }) => text));

  test.each([
    ['lines.json is missing', (here) => fs.rmSync(here.path(LINES))],
    [
      'a script has git’s markers',
      (here) => here.replace(SCRIPT, '\tif Globals', '<<<<<<< HEAD\n(((\n=======\n\tif Globals'),
    ],
  ])('when %s', async (_, damage) => {
    const here = await twoWriters();
    const before = all(here);
    damage(here);
    await here.read('ann');
    expect(all(here)).toEqual(expect.arrayContaining(before));
  });

  test('when its write was thrown away', async () => {
    const here = await twoWriters();
    const [script, lines] = [here.text(SCRIPT), here.text(LINES)];
    here.edit('ann', add('Cold.', 'Deep.'), reword('It glows.', 'It shines.'));
    await here.write('ann');
    here.put(SCRIPT, script);
    here.put(LINES, lines);
    expect((await here.read('ann')).stderr).toContain('no longer has');
    await here.write('ann');
    expect(heard(here)).toMatch(/It shines[\s\S]*Deep/);
  });

  test('when it is read and written while a script has git’s markers', async () => {
    const here = await twoWriters();
    const script = here.text(SCRIPT);
    here.edit('ann', reword('It glows.', 'It shines.'), reword('A crate.', 'A box.'));
    const before = here.project('ann').pools;
    here.replace(
      SCRIPT,
      `\t\t${say('It glows.')}\n`,
      `<<<<<<< HEAD\n\t\t${say('It glows red.')}\n=======\n\t\t${say('It glows blue.')}\n>>>>>>> theirs\n`,
    );
    expect((await here.write('ann')).stderr).toContain('will not be heard');
    await here.read('ann');
    expect([...here.project('ann').pools]).toEqual([...before]);
    here.put(SCRIPT, script.replace('It glows.', 'It glows red.'));
    expect(await here.write('ann')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/1 line:\n.*\n.*It shines\.\n.*It glows red\./),
    });
    await here.read('ann');
    await here.write('ann');
    expect(here.text(SCRIPT)).toContain(say('A box.'));
  });

  test('when a script cannot take its edit', async () => {
    const here = office({ files: changed(GAME, CRATE_SCRIPT, '@tool', '@tool\nvar = = 1') });
    await here.open('ann');
    here.edit('ann', reword('It glows.', 'It shines.'));
    expect((await here.write('ann')).stderr).toContain('will not be heard');
    await here.read('ann');
    expect(all(here)).toContain('It shines.');
  });
});

describe('a project that remembers no earlier state', () => {
  test('keeps what it has never seen, and says so', async () => {
    const here = await twoWriters();
    here.edit('ben', add('Cold.', 'Deep.'), reword('A crate.', 'A big crate.'));
    await here.write('ben');
    fs.rmSync(here.path('game/.linepool'), { recursive: true });
    here.edit('ann', forget, reword('It glows.', 'It shines.'));
    expect(await here.write('ann')).toMatchObject({ code: 0, stderr: expect.stringContaining('never seen') });
    expect(heard(here)).toMatch(/A big crate[\s\S]*It shines[\s\S]*Deep/);
  });

  test('made from a sheet takes a handler’s place, and is then merged like any other', async () => {
    const here = office();
    here.put('sheet.csv', `object,verb,text\n${CRATE},click,Mine.\n${CRATE},click,Also mine.\n`);
    await here.run('import', here.path('sheet.csv'), '-o', here.file('ann'));
    await here.write('ann');
    expect(here.written(CLICK)).toEqual(['Mine.', 'Also mine.']);
    here.replace(LINES, 'Also mine.', 'By hand.');
    await bySheet(here, 'ann', 'ann2', 'Mine.', 'Still mine.');
    expect((await here.write('ann2')).code).toBe(0);
    expect(here.written(CLICK)).toEqual(['Still mine.', 'By hand.']);
    expect(here.text(SCRIPT)).toContain('It glows.');
  });
});

test('a game written into itself keeps both wordings from git’s markers', async () => {
  const here = await twoWriters();
  here.replace(
    LINES,
    '        "Salty.",\n',
    '<<<<<<< HEAD\n"Briny.",\n=======\n"Brackish.",\n>>>>>>> theirs\n',
  );
  expect((await here.run('export', here.path('game'), '-f', 'godot')).code).toBe(0);
  expect(here.written(SEA)).toEqual(['Wet.', 'Briny.', 'Brackish.', 'Cold.']);
});

test('a game written into itself keeps the lines that each side of git’s markers added', async () => {
  const here = await twoWriters();
  const row = (text) =>
    here
      .text(LINES)
      .split('\n')
      .find((each) => each.includes(text));
  const both = (make) => `<<<<<<< HEAD\n${make('Left')}\n=======\n${make('Right')}\n>>>>>>> theirs`;
  const ids = row('"ids": ["29line0"');
  here.replace(LINES, row('"Cold."'), `"Cold.",\n${both((side) => `"${side}."`)}`);
  here.replace(
    LINES,
    ids,
    both((side) => ids.replace(']', `, "${side.toLowerCase()}"]`)),
  );
  expect((await here.run('export', here.path('game'), '-f', 'godot')).code).toBe(0);
  expect(here.written(SEA).toSorted()).toEqual(['Cold.', 'Left.', 'Right.', 'Salty.', 'Wet.']);
});

test('a Godot project without Popochiu is merged too', async () => {
  const here = await twoWriters();
  fs.rmSync(here.path('game/game'), { recursive: true });
  here.replace(LINES, 'Salty.', 'By hand.');
  here.edit('ann', reword('Wet.', 'Damp.'));
  expect(await here.write('ann')).toEqual({ code: 0, stderr: expect.stringContaining('By hand.') });
  expect(here.written(SEA)).toEqual(['Damp.', 'By hand.', 'Cold.']);
});
