import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addonFiles } from '../../src/addon';
import { diskFolder } from '../../src/cli/gameDisk';
import { applyChanges, applyRevert, canRevert, planRevert } from '../../src/godot/write/applyChanges';
import { unifiedDiff } from '../../src/godot/write/changes';
import { projectOf } from '../support/projects';
import {
  CRATE_SCRIPT,
  changed,
  func,
  GLOBALS,
  prop,
  ROOM,
  say,
  smallGame,
  writeFiles,
} from '../support/smallGame';
import {
  clickPools,
  contentsOf,
  folderOf,
  open,
  plan,
  reasons,
  scratchDirectory,
  textAt,
  withPool,
  write,
} from './games';

const GAME = smallGame({ crate: prop(func('_on_click', say('A crate.'))) });
const AUTOLOAD = 'Lines="*res://addons/linepool/lines.gd"';
const ALL = { adopt: true, characterMethods: true };
const { project } = await open(GAME);
const revert = async (folder) => applyRevert(folder, await planRevert(folder));

describe('a write', () => {
  test('adds the addon, the lines, the autoload and the hook into saves, and nothing else', async () => {
    const folder = folderOf(GAME);
    const { changes } = await write(folder, project);
    expect(changes.map(({ path }) => path)).toEqual([
      ...addonFiles().keys(),
      'linepool/lines.json',
      'project.godot',
      GLOBALS,
    ]);
    expect(await textAt(folder, 'project.godot')).toBe(
      GAME['project.godot'].replace('popochiu.tscn"\n', `popochiu.tscn"\n${AUTOLOAD}\n`),
    );
    expect((await textAt(folder, GLOBALS)).replace(GAME[GLOBALS], '')).toContain(
      'var linepool_state: String:',
    );
  });

  test('changes nothing the second time, and the first can still be reverted', async () => {
    const folder = folderOf(GAME);
    const original = await contentsOf(folder);
    await write(folder, project, ALL);
    const written = await contentsOf(folder);
    expect((await write(folder, project, ALL)).changes).toEqual([]);
    expect(await contentsOf(folder)).toEqual(written);
    await revert(folder);
    expect(await contentsOf(folder)).toEqual(original);
  });

  test('gives each character the methods that it lacks', async () => {
    const path = 'game/characters/gull/character_gull.gd';
    const folder = folderOf({
      ...GAME,
      [path]: 'extends PopochiuCharacter\nfunc say_next(_lines):\n\tpass\n',
    });
    await write(folder, project, { characterMethods: true });
    expect((await textAt(folder, path)).match(/(?<=func )\w+/g)).toEqual([
      'say_next',
      'say_random',
      'queue_say_random',
      'queue_say_next',
    ]);
  });

  test('shows a diff that git applies to the same result', async () => {
    const [written, patched] = [0, 1].map(() =>
      writeFiles(scratchDirectory(), { ...GAME, [GLOBALS]: 'extends Node' }),
    );
    const { changes } = await write(diskFolder(written), project, ALL);
    execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: patched, input: unifiedDiff(changes) });
    const expected = Object.entries(await contentsOf(diskFolder(written))).filter(
      ([path]) => !path.startsWith('.linepool'),
    );
    expect(await contentsOf(diskFolder(patched))).toEqual(Object.fromEntries(expected));
  });

  test('goes into a Godot project with no Popochiu', async () => {
    const folder = folderOf({ 'project.godot': 'config_version=5\r\n' });
    await write(folder, projectOf({ 'items/Key:click': { lines: ['A key.'] } }), ALL);
    expect(await textAt(folder, 'project.godot')).toBe(
      `config_version=5\r\n\r\n[autoload]\r\n\r\n${AUTOLOAD}\r\n`,
    );
  });

  test('knows its autoload after Godot has made it a uid', async () => {
    const folder = folderOf({
      'project.godot': '[autoload]\nLines="*uid://abc"\n',
      'addons/linepool/lines.gd.uid': 'uid://abc\n',
    });
    expect((await plan(folder, project)).changes.map(({ path }) => path)).not.toContain('project.godot');
  });

  test.each([
    ['config_version=4\n', /Godot 3 project/],
    ['[autoload]\nLines="*res://mine.gd"\n', /already has an autoload named Lines/],
  ])('refuses the settings %j', async (settings, message) => {
    await expect(plan(folderOf({ 'project.godot': settings }), project)).rejects.toThrow(message);
  });

  test('refuses a game whose lines come from a newer Linepool', async () => {
    const newer = { 'linepool/lines.json': '{"format": "linepool-lines", "version": 3, "pools": {}}' };
    await expect(plan(folderOf({ ...GAME, ...newer }), project)).rejects.toThrow(
      /linepool\/lines.json.*newer version of Linepool/,
    );
  });

  test('warns of pools that the game has and a sheet lacks', async () => {
    const folder = folderOf(GAME);
    await write(folder, withPool(project, 'game:click', ['Theirs.']));
    expect((await plan(folder, project, { isWhole: true })).warnings).toEqual([
      expect.stringContaining('will lose: game:click'),
    ]);
  });

  test('does not overwrite a file that changed after the diff was shown', async () => {
    const folder = folderOf(GAME);
    const { changes } = await plan(folder, project, ALL);
    await folder.write(CRATE_SCRIPT, Buffer.from('# Newer.\n'));
    const before = await contentsOf(folder);
    await expect(applyChanges(folder, changes)).rejects.toThrow(
      `${CRATE_SCRIPT} has changed since it was read`,
    );
    expect(await contentsOf(folder)).toEqual(before);
  });

  test('leaves the game as it was, whichever file fails', async () => {
    const { changes } = await plan(folderOf(GAME), project, ALL);
    for (const failing of ['.linepool/last-write.json', ...changes.map(({ path }) => path)]) {
      const folder = folderOf(GAME);
      const full = {
        ...folder,
        write: (path, bytes) =>
          path === failing ? Promise.reject(new Error('The disk is full.')) : folder.write(path, bytes),
      };
      await expect(applyChanges(full, changes)).rejects.toThrow('The disk is full. The game is as it was.');
      expect(await contentsOf(folder)).toEqual(await contentsOf(folderOf(GAME)));
    }
  });

  test('can be reverted after it was cut short for good', async () => {
    const folder = folderOf(GAME);
    let left = 4;
    const orGone =
      (act) =>
      (...given) =>
        left-- > 0 ? act(...given) : Promise.reject(new Error('Unplugged.'));
    await expect(
      write({ ...folder, write: orGone(folder.write), remove: orGone(folder.remove) }, project, ALL),
    ).rejects.toThrow('could not be put back');
    await revert(folder);
    expect(await contentsOf(folder)).toEqual(await contentsOf(folderOf(GAME)));
  });
});

describe('reverting', () => {
  test('undoes only the last write, once', async () => {
    const folder = folderOf(GAME);
    await write(folder, project);
    await write(folder, project, { adopt: true });
    await revert(folder);
    expect(await textAt(folder, CRATE_SCRIPT)).toBe(GAME[CRATE_SCRIPT]);
    expect(await textAt(folder, 'project.godot')).toContain(AUTOLOAD);
    expect(await canRevert(folder)).toBe(false);
    await expect(revert(folder)).rejects.toThrow('no write to revert');
  });

  test('takes away the uid files that Godot made for the addon', async () => {
    const folder = folderOf(GAME);
    await write(folder, project);
    await folder.write('addons/linepool/lines.gd.uid', Buffer.from('uid://abc'));
    await revert(folder);
    expect(await folder.list('addons')).toEqual([]);
  });

  test('refuses to lose a later change', async () => {
    const folder = folderOf(GAME);
    await write(folder, project);
    await folder.write(GLOBALS, Buffer.from('# Newer.\n'));
    await expect(revert(folder)).rejects.toThrow(`${GLOBALS} has changed since the last write`);
  });

  test.each(['../outside.gd', '/outside.gd', '.git/hooks/pre-commit', 'run.sh'])(
    'refuses a journal that names %s',
    async (path) => {
      const journal = JSON.stringify({
        format: 'linepool-last-write',
        version: 1,
        files: [{ path, before: 'x', written: '' }],
      });
      await expect(revert(folderOf({ '.linepool/last-write.json': journal }))).rejects.toThrow(
        'It is damaged',
      );
    },
  );
});

describe('nothing outside the game’s folder', () => {
  const SECRET = prop(func('_on_click', say('Secret.')));

  function besideSecret(files) {
    const home = writeFiles(scratchDirectory(), { 'outside/secret.gd': SECRET });
    return { home, game: writeFiles(join(home, 'game'), files(home)) };
  }

  test.each([
    () => 'res://../outside/secret.gd',
    () => '../../../../outside/secret.gd',
    () => 'res://..\\\\outside\\\\secret.gd',
    (home) => `${home}/outside/secret.gd`,
    (home) => `res://${home}/outside/secret.gd`,
    () => 'user://secret.gd',
  ])('is read for a path that a scene names (%#)', async (path) => {
    const { game } = besideSecret((home) =>
      changed(smallGame(), ROOM, 'res://game/rooms/pier/hotspot_sea.gd', path(home)),
    );
    const opened = await open(diskFolder(game));
    expect(reasons(opened, 'unreadable')).toEqual([expect.stringContaining("outside the game's folder")]);
    expect(clickPools(opened.project)).toEqual([]);
  });

  test('is read through a link', async () => {
    const { home, game } = besideSecret(() => smallGame({ files: { [CRATE_SCRIPT]: undefined } }));
    symlinkSync(join(home, 'outside/secret.gd'), join(game, CRATE_SCRIPT));
    expect(reasons(await open(diskFolder(game)), 'unreadable')).toEqual([
      expect.stringContaining('a link that leads outside'),
    ]);
  });

  test.each(['addons', 'linepool', '.linepool'])('is written through a link at %s', async (name) => {
    const { home, game } = besideSecret(() => GAME);
    mkdirSync(join(home, 'target'));
    symlinkSync(join(home, 'target'), join(game, name));
    await expect(write(diskFolder(game), project)).rejects.toThrow('a link that leads outside');
    expect(readdirSync(join(home, 'target'))).toEqual([]);
  });
});
