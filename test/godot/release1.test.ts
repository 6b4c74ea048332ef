import { describe, expect, test } from 'vitest';
import { readProjectFile } from '../../src/formats/projectFile';
import { titleIn } from '../../src/playback/title';
import { leftOutNote } from '../../src/project/game/leftOut';
import { frozen } from '../support/frozen';
import { textsOf } from '../support/projects';
import { CRATE, CRATE_SCRIPT, ROOM } from '../support/smallGame';
import { ownTexts } from './gameLines';
import { folderOf, open, textAt, write } from './games';

// Release 1.0 made these: a project with excerpts and edits, and the files that its writes changed.
const made = JSON.parse(frozen('game-1.json'));
const oldProject = () => readProjectFile(made.project);
const gameAs = (state) => folderOf({ ...made.unwritten, ...made[state] });

const POOLS = {
  click_1: ['Bright.\nGull: Warm.'],
  click_2: ['Dark.', 'Pitch black.'],
  click_3: ['Chilly.'],
  middle_click_1: ['Mine.', 'Go away.'],
  right_click: ['A box.'],
};

function expectWhole(project) {
  for (const [verb, texts] of Object.entries(POOLS))
    expect(textsOf(project, `${CRATE}:${verb}`)).toEqual(texts);
  expect(project.pools.get(`${CRATE}:right_click`).lines[0].translations[0].text).toBe('Une boîte.');
  expect(titleIn(project, CRATE, 'fr')).toBe('Vieille caisse');
}

const idsOf = (project) =>
  Object.keys(POOLS).map((verb) => project.pools.get(`${CRATE}:${verb}`).lines.map(({ id }) => id));

test('a project of 1.0 opens whole with no game at hand, with the lines that it only showed', () => {
  expectWhole(oldProject());
  expect(ownTexts(oldProject())).toEqual(['Quiet.']);
});

test('a project of 1.0 says that it holds only part of its game, until it has read it again', async () => {
  expect(leftOutNote(oldProject())).toContain('Read the game again');
  const { project } = await (await open(gameAs('written'))).mergeInto(oldProject());
  expect(leftOutNote(project)).toBeUndefined();
});

describe.each(['unwritten', 'written', 'adopted'])('a project of 1.0 whose game is %s', (state) => {
  test('takes in the rest of the game, and keeps its edits and ids', async () => {
    const { project, report } = await (await open(gameAs(state))).mergeInto(oldProject());
    expect(report.changes.conflicts).toEqual([]);
    expectWhole(project);
    expect(idsOf(project)).toEqual(idsOf(oldProject()));
    expect(ownTexts(project)).toEqual(['Quiet.', 'Never shown.']);
  });

  test('is written so that the game has all its edits, and none of the old words', async () => {
    const folder = gameAs(state);
    await write(folder, oldProject());
    expect(await textAt(folder, CRATE_SCRIPT)).not.toMatch(/Lit\.|Cold\.|A crate\./);
    const { project } = await open(folder);
    expectWhole(project);
    expect(ownTexts(project)).toEqual(['Quiet.', 'Never shown.']);
  });
});

test.each(['written', 'adopted'])('a game that 1.0 has %s opens whole with no project', async (state) => {
  expectWhole((await open(gameAs(state))).project);
});

test('a title that the writer changed stays a title, and the hover text stays the game’s', async () => {
  const retitled = readProjectFile(made.project.replace(/"Old crate"(?=, "translations")/, '"the crate"'));
  const folder = gameAs('unwritten');
  await write(folder, retitled);
  const { project } = await open(folder);
  expect(titleIn(project, CRATE, 'en')).toBe('the crate');
  expect(textsOf(project, `${CRATE}:script/description`)).toEqual(['Old crate']);
});

test('a description that a programmer rewords after a write is the title from then on', async () => {
  const folder = gameAs('written');
  const reworded = (await textAt(folder, ROOM)).replace('Old crate', 'Big crate');
  await folder.write(ROOM, new TextEncoder().encode(reworded));
  const { project } = await (await open(folder)).mergeInto(oldProject());
  expect(titleIn(project, CRATE, 'en')).toBe('Big crate');
});
