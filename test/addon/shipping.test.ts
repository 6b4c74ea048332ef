import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { addonFiles, addonZip } from '../../src/addon';
import { resultOf, runInGodot, TEST_FRAMES, withGame } from '../support/godot';
import { CRATE, hear, projectOf, sessionOf } from '../support/projects';
import { textsSaid } from './support';

const project = projectOf({
  [CRATE]: { mode: 'shuffle', lines: ['A crate.', '{Still|Yet} a crate.', 'Wood. #note dryly'] },
});

test.each([
  ['all resources', false],
  ['selected scenes', true],
])(
  'the zip, dropped into a project that is exported as a pack of %s, plays its lines',
  async (_, onlyMain) => {
    const run = await withGame(
      unzipSync((await addonZip(project)).zip),
      (game) => {
        game.setMain(`func run() -> Variant:
	LinepoolLabel.new().free()
	Lines.set_seed(1)
	return range(6).map(func(_count: int) -> Array: return Lines.pick("Crate:click"))`);
        return game.runPacked([...TEST_FRAMES, 'res://main.tscn'], { onlyMain });
      },
      { addon: false },
    );
    expect(run.exported).not.toContain('SCRIPT ERROR');
    expect(textsSaid(resultOf(run).result)).toEqual(hear(sessionOf(project), CRATE, 6));
  },
);

test('the same project gives the same zip', async () => {
  expect(await addonZip(project)).toEqual(await addonZip(project));
});

const scripts = [...addonFiles()].filter(([path]) => path.endsWith('.gd'));
const compile = (paths) =>
  `func run() -> Variant:\n\treturn ${JSON.stringify(paths)}.map(func(path: String) -> bool: return load("res://" + path) is GDScript)`;

test('every script of the addon compiles with the typing warnings set to Error', async () => {
  const { result, log } = await runInGodot(compile(scripts.map(([path]) => path)));
  expect(result).toEqual(scripts.map(() => true));
  expect(log).not.toMatch(/WARNING|ERROR/);
});

test('those settings do refuse an untyped script among the addons', async () => {
  const path = 'addons/linepool/untyped.gd';
  await expect(runInGodot(compile([path]), { [path]: 'extends Node\nvar loose = 1\n' })).rejects.toThrow(
    'has no static type',
  );
});

test('the addon names no class of the editor, which an exported game lacks', () => {
  for (const [, source] of scripts) expect(source).not.toMatch(/\bEditor[A-Z]\w+/);
});
