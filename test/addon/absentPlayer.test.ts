import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { gameFiles } from '../../src/addon';
import { diskFolder } from '../../src/cli/gameDisk';
import { exportToGame } from '../../src/cli/gameExport';
import { open } from '../godot/games';
import { GameCopy } from '../godot/playGame';
import { resultOf } from '../support/godot';
import { FRAMES, scenarioFiles } from './scenarios/files';

const GAMES = process.env.LINEPOOL_GAMES;
const ENGINE = 'addons/popochiu/engine';

const autoload = (name, getter = '', members = []) =>
  `extends "res://${ENGINE}/interfaces/i_${name}.gd"\n${members.map((each) => `var ${each}:\n\tget: return ${getter}("${each}")\n`).join('')}`;

/** The game's repository has neither Popochiu nor the autoloads that it generates. */
function withPopochiu(game) {
  const read = (path) => readFileSync(join(game.folder, path), 'utf8');
  cpSync(join(GAMES, 'popochiu-sample-game/addons'), join(game.folder, 'addons'), { recursive: true });
  const paths = {
    Globals: 'game/popochiu_globals.gd',
    Cursor: `${ENGINE}/cursor/cursor.tscn`,
    E: `${ENGINE}/popochiu.tscn`,
    G: `${ENGINE}/interfaces/i_graphic_interface.gd`,
  };
  const pathOf = (name) => paths[name] ?? `game/autoloads/${name.toLowerCase()}.gd`;
  const scenes = readdirSync(join(game.folder, 'game/rooms')).map(
    (room) => `game/rooms/${room}/room_${room}.tscn`,
  );
  game.write({
    'project.godot': read('project.godot')
      .replace(/^(\w+)="\*uid:.*/gm, (_, name) => `${name}="*res://${pathOf(name)}"`)
      .replace(/^enabled=.*/m, ''),
    [pathOf('R')]: autoload('room'),
    [pathOf('A')]: autoload('audio'),
    [pathOf('C')]: autoload('character', 'get_runtime_character', ['Nathe', 'Roger']),
    [pathOf('D')]: autoload('dialog', 'get_instance', read('game/popochiu_data.cfg').match(/^\w+Dialog/gm)),
    ...Object.fromEntries(scenes.map((path) => [path, read(path).replace(/(?<="Script" )uid="\S+" /g, '')])),
  });
}

test.runIf(GAMES)(
  'in the-center-station, whose rooms do not hold the player, pools show what its own lines showed',
  { timeout: 900_000 },
  async () => {
    const game = new GameCopy(join(GAMES, 'the-center-station'));
    onTestFinished(() => game.remove());
    withPopochiu(game);
    const { project } = await open(diskFolder(game.folder));
    const rooms = ['StorageBay', 'ChemistryLab', 'CommonArea'];
    game.write(Object.fromEntries(gameFiles(project)));
    await game.godot(['--import']);
    game.write({
      ...scenarioFiles({ topics: ['center_station'], rooms }),
      'override.cfg':
        '[autoload]\nLines="*res://addons/linepool/lines.gd"\nScenarios="*res://scenarios/run.gd"\n',
    });
    async function shown() {
      const { output } = await game.godot(FRAMES);
      // The game has script errors of its own.
      const { result } = resultOf({ output: output.replaceAll('SCRIPT ERROR', 'ERROR') });
      return {
        lines: result.props.map(({ what, at }) => [what, at]),
        errors: output.match(/^SCRIPT ERROR.*/gm),
      };
    }

    const before = await shown();
    await exportToGame(project, game.folder, { adopt: true });
    const shelves = 'game/rooms/storage_bay/props/equipment_shelves/prop_equipment_shelves.gd';
    expect(readFileSync(join(game.folder, shelves), 'utf8')).toContain('Lines.');
    const after = await shown();
    expect(before.lines).toContainEqual(['In StorageBay: false', undefined]);
    expect(before.lines.filter(([what]) => what.startsWith('Player: ')).length).toBeGreaterThan(15);
    expect(after.lines).toEqual(before.lines);
    expect(after.errors.length).toBeLessThan(before.errors.length);
  },
);
