import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { CRATE, CRATE_SCRIPT, func, prop, say, smallGame } from '../support/smallGame';
import { desk } from './support';

const CRATE_CODE = prop(
  func('_on_click', say('Only words.')),
  func('_on_right_click', say('By script.'), 'hide()'),
);

function withGame() {
  const here = desk();
  for (const [name, content] of Object.entries(smallGame({ crate: CRATE_CODE }))) {
    mkdirSync(dirname(here.path(`game/${name}`)), { recursive: true });
    writeFileSync(here.path(`game/${name}`), content);
  }
  return here;
}

it('lists, checks and imports a game’s folder', () => {
  const { run } = withGame();
  const crateIn = (source) =>
    run(`list ${source} --json`)
      .json()
      .find(({ object }) => object === CRATE);
  expect(crateIn('game').verbs).toMatchObject({
    click: { state: 'pool', lines: ['Only words.'] },
    right_click: { state: 'script', lines: ['By script.'] },
  });
  expect(run('check game').code).toBe(0);
  expect(run('import game -o a.json').stderr).toContain('1 room');
  expect(crateIn('a.json')).toEqual(crateIn('game'));
});

it('shows a write into a game with --dry-run, makes it, and takes it back with --revert', () => {
  const { run, path, text } = withGame();
  const before = text('game/project.godot');
  expect(run('export lines.json -f godot -o game --dry-run').stdout).toContain(
    '+Lines="*res://addons/linepool/lines.gd"',
  );
  expect(existsSync(path('game/linepool'))).toBe(false);
  expect(run('export lines.json -f godot -o game')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('2 lines added, 1 line removed.'),
  });
  expect(text(`game/${CRATE_SCRIPT}`)).toContain(`await Lines.play("${CRATE}:click")`);
  expect(text('game/linepool/lines.json')).toContain('Still a crate.');
  expect(text('game/project.godot')).toContain('Lines=');
  expect(run('export game -f godot --revert').code).toBe(0);
  expect([text('game/project.godot'), text(`game/${CRATE_SCRIPT}`)]).toEqual([before, CRATE_CODE]);
});

it('hands a handler to its pool with --adopt, and adds methods with --character-methods', () => {
  const { run, text } = withGame();
  expect(run('export lines.json -f godot -o game --adopt --character-methods').stderr).toContain(
    '1 pool adopted.',
  );
  expect(text(`game/${CRATE_SCRIPT}`)).toContain('await Lines.');
  expect(text('game/game/characters/gull/character_gull.gd')).toContain('func say_random(');
});

it('writes the addon and the lines as a zip', () => {
  const { run, path } = desk();
  run('export lines.json -f godot -o addon.zip');
  expect(Object.keys(unzipSync(readFileSync(path('addon.zip'))))).toEqual(
    expect.arrayContaining(['addons/linepool/lines.gd', 'linepool/lines.json']),
  );
});
