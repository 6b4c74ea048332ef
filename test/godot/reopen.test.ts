import { describe, expect, test } from 'vitest';
import { writeProjectFile } from '../../src/formats/projectFile';
import { audibilityOf } from '../../src/project/game/audibility';
import { textsOf } from '../support/projects';
import {
  CRATE,
  CRATE_SCENE,
  CRATE_SCRIPT,
  changed,
  DATA,
  func,
  prop,
  ROOM,
  say,
  smallGame,
} from '../support/smallGame';
import { clickPools, folderOf, open, reasons, textAt, withPool, write } from './games';

const CLICK = `${CRATE}:click`;
const SEA = 'rooms/Pier/hotspots/Sea';
const GAME = smallGame({ crate: prop(func('_on_click', say('A crate.'))) });
const REWORDED = changed(GAME, CRATE_SCRIPT, 'A crate.', 'A box.');
const WITHOUT_SEA = changed(GAME, ROOM, 'parent="Hotspots"', 'parent="Nowhere"');

const first = async () => (await open(GAME)).project;
const again = async (files, project) => (await open(files)).mergeInto(project);
const reworded = (project, text) => ({
  ...project,
  pools: project.pools.with(CLICK, {
    mode: 'random',
    lines: [{ ...project.pools.get(CLICK).lines[0], text }],
  }),
});

describe('opening the folder again', () => {
  test('changes nothing when the game has not changed', async () => {
    const project = withPool(await first(), `${SEA}:click`, ['Wet.']);
    const merged = await again(GAME, project);
    expect(writeProjectFile(merged.project)).toBe(writeProjectFile(project));
    expect(Object.values(merged.report.changes).flat()).toEqual([]);
  });

  test('brings in a new object, and removes one that has no pools', async () => {
    expect((await again(GAME, (await open(WITHOUT_SEA)).project)).report.changes.added).toEqual([SEA]);
    const { project, report } = await again(WITHOUT_SEA, await first());
    expect(report.changes.removed).toEqual([SEA]);
    expect(project.objects.has(SEA)).toBe(false);
  });

  test('keeps and flags a pool whose object has gone, until it comes back', async () => {
    const { project, report } = await again(WITHOUT_SEA, withPool(await first(), `${SEA}:click`, ['Wet.']));
    expect(report.changes.gone).toEqual([SEA]);
    expect(textsOf(project, `${SEA}:click`)).toEqual(['Wet.']);
    expect(audibilityOf(project, `${SEA}:click`)).toBe('notInGame');
    expect(audibilityOf((await again(GAME, project)).project, `${SEA}:click`)).toBe('heard');
  });

  test('follows a renamed prop, with its lines and their ids', async () => {
    const before = reworded(await first(), 'Mine.');
    const { project, report } = await again(
      changed(GAME, CRATE_SCENE, 'script_name = "Crate"', 'script_name = "Box"'),
      before,
    );
    expect(report.changes).toMatchObject({
      renamed: [[CRATE, 'rooms/Pier/props/Box']],
      added: [],
      removed: [],
    });
    expect(clickPools(project)).toEqual([['rooms/Pier/props/Box:click', before.pools.get(CLICK)]]);
  });

  test('follows a renamed room, item and character into every address and line', async () => {
    const before = withPool(await first(), `${SEA}:item/Key`, ['Gull: Plop. #if has Key']);
    let files = GAME;
    for (const [from, to] of [
      ['Pier=', 'Quay='],
      ['Key=', 'Latchkey='],
      ['Gull=', 'Tern='],
    ])
      files = changed(files, DATA, from, to);
    const { project } = await again(files, before);
    expect(project.pools.keys()).toEqual([
      'rooms/Quay/hotspots/Sea:item/Latchkey',
      'rooms/Quay/props/Crate:click',
      'rooms/Quay/props/Crate:script/description',
    ]);
    expect(textsOf(project, 'rooms/Quay/hotspots/Sea:item/Latchkey')).toEqual([
      'Tern: Plop. #if has Latchkey',
    ]);
  });

  test('follows a reworded script and keeps the id, and both wordings if the writer has edited the pool', async () => {
    const project = await first();
    expect((await again(REWORDED, project)).project.pools.get(CLICK).lines).toEqual([
      { id: project.pools.get(CLICK).lines[0].id, text: 'A box.' },
    ]);
    expect(textsOf((await again(REWORDED, reworded(project, 'Mine.'))).project, CLICK)).toEqual([
      'A box.',
      'Mine.',
    ]);
  });

  test('takes nothing away for a scene that cannot be read', async () => {
    const project = await first();
    const merged = await again({ ...GAME, [ROOM]: '[' }, project);
    expect([...merged.project.objects]).toEqual([...project.objects]);
  });

  test('keeps what the writer added to an object, and objects of their own', async () => {
    const start = await first();
    const objects = start.objects
      .with(CRATE, { ...start.objects.get(CRATE), title: 'My crate', needsNothing: ['item'] })
      .with('items/Idea', {});
    const { project } = await again(REWORDED, { ...start, objects });
    expect(project.objects.get(CRATE)).toMatchObject({ title: 'My crate', needsNothing: ['item'] });
    expect(project.objects.has('items/Idea')).toBe(true);
  });
});

describe('a game that was written to', () => {
  test.each([false, true])('opens with its pools and ids (adopted: %s)', async (adopt) => {
    const folder = folderOf(GAME);
    const project = withPool(
      withPool(reworded(await first(), 'Mine.'), `${SEA}:click`, ['Wet.'], { walk: true }),
      'game:click',
      ['No.'],
    );
    await write(folder, project, { adopt });
    const game = await open(folder);
    expect([...game.project.pools]).toEqual([...project.pools]);
    expect(game.project.verbs).toEqual(project.verbs);
    expect([...game.project.variables]).toEqual([['lamp_lit', false]]);
    expect(audibilityOf(game.project, CLICK)).toBe('heard');
    expect((await write(folder, game.project, { adopt })).changes).toEqual([]);
  });

  test('follows a script that was reworded since, if the pool was not', async () => {
    const folder = folderOf(GAME);
    await write(folder, await first());
    await folder.write(CRATE_SCRIPT, Buffer.from(REWORDED[CRATE_SCRIPT]));
    expect(textsOf((await open(folder)).project, CLICK)).toEqual(['A box.']);
  });

  test('has its adopted calls follow a renamed object', async () => {
    const folder = folderOf(GAME);
    const before = await first();
    await write(folder, before, { adopt: true });
    await folder.write(
      CRATE_SCENE,
      Buffer.from(GAME[CRATE_SCENE].replace('script_name = "Crate"', 'script_name = "Box"')),
    );
    const { project } = await again(folder, before);
    expect(audibilityOf(project, 'rooms/Pier/props/Box:click')).toBe('heard');
    await write(folder, project);
    expect(await textAt(folder, CRATE_SCRIPT)).toContain('Lines.play("rooms/Pier/props/Box:click")');
  });

  test('starts from a project file in its folder, and reports one that is damaged', async () => {
    const saved = writeProjectFile(reworded(await first(), 'Mine. #note Whisper it'));
    const game = await open({ ...GAME, 'Harbour.linepool.json': saved });
    expect(textsOf(game.project, CLICK)).toEqual(['Mine. #note Whisper it']);
    expect(game.report.resumedFrom).toBe('Harbour.linepool.json');
    expect(
      reasons(await open({ ...GAME, 'Harbour.linepool.json': saved.slice(0, 99) }), 'unreadable'),
    ).toEqual([expect.stringContaining('Harbour.linepool.json')]);
  });
});
