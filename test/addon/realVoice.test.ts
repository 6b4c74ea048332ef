import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { diskFolder } from '../../src/cli/gameDisk';
import { writeProjectFile } from '../../src/formats/projectFile';
import { find } from '../godot/editing';
import { contentsOf, open, withPool } from '../godot/games';
import { GameCopy } from '../godot/playGame';
import { encoded, wav } from '../support/audio';
import { runCli } from '../support/cli';
import { resultOf } from '../support/godot';
import { namesOf } from '../voice/support';
import { FRAMES, scenarioFiles } from './scenarios/files';
import { near } from './scenarios/topic';

const GAMES = process.env.LINEPOOL_GAMES;
const TABLE = 'A glass coffee table.';
const MORE = 'Not really the best thing with Popsy around the house.';
const [TABLE_FR, MORE_FR] = ['Une table basse.', 'Avec Popsy, ce n’est pas malin.'];

function inFrench(project) {
  const { address, pool, line } = find(project, `${TABLE}\n${MORE}`);
  const bubbles = line.text.replace(TABLE, TABLE_FR).replace(MORE, MORE_FR);
  const translated = { ...line, translations: [{ locale: 'fr', text: bubbles, source: line.text }] };
  const lines = pool.lines.map((each) => (each === line ? translated : each));
  return { ...project, locales: ['fr'], pools: project.pools.with(address, { ...pool, lines }) };
}

/** Takes the recordings in and writes the game, as a writer would on the command line. */
async function writeVoices(game) {
  const opened = (await open(diskFolder(game.folder))).project;
  const project = withPool(inFrench(opened), 'rooms/House/props/Drawer:right_click', [
    '(sad): Only socks, and none of them is mine.',
    'A {loop: red|blue} sock.',
  ]);
  const cwd = dirname(game.folder);
  writeFileSync(join(cwd, 'work.linepool.json'), writeProjectFile(project));
  mkdirSync(join(cwd, 'takes'));
  const names = { ...namesOf(project, { locale: 'fr' }), ...namesOf(project) };
  for (const [words, ending, bytes] of [
    ['Only socks, and none of them is mine.', 'wav', wav(1.5)],
    ['A red sock.', 'ogg', await encoded('ogg', 2)],
    ['A blue sock.', 'mp3', await encoded('mp3', 3)],
    [TABLE, 'wav', wav(4)],
    [MORE, 'ogg', await encoded('ogg', 1)],
    [TABLE_FR, 'wav', wav(2.5)],
    [MORE_FR, 'wav', wav(3.5)],
  ])
    writeFileSync(join(cwd, 'takes', `${names[words]}.${ending}`), bytes);
  for (const command of [
    'import takes --into work.linepool.json -o work.linepool.json',
    'export work.linepool.json --format godot -o game',
  ]) {
    const { code, stderr } = runCli(command.split(' '), { cwd });
    expect(code, stderr).toBe(0);
  }
}

describe.runIf(GAMES)('recordings in Popochiu’s sample game', () => {
  const seen = {};
  let changedScripts = [];

  beforeAll(async () => {
    const game = new GameCopy(join(GAMES, 'popochiu-sample-game'));
    try {
      await game.godot(['--import']);
      const before = await contentsOf(diskFolder(game.folder), 'game');
      await writeVoices(game);
      const after = await contentsOf(diskFolder(game.folder), 'game');
      changedScripts = Object.keys(after).filter((path) => after[path] !== before[path]);
      const settings = readFileSync(join(game.folder, 'project.godot'), 'utf8');
      game.write({
        ...scenarioFiles({ topics: ['sample_game'] }),
        'project.godot': `${settings}\n[autoload]\nScenarios="*res://scenarios/run.gd"\n`,
      });
      seen['straight after the write'] = resultOf(await game.godot(FRAMES)).result;
      seen['in an exported pack'] = resultOf(await game.runPacked(FRAMES)).result;
    } finally {
      game.remove();
    }
  }, 900_000);

  test('no script is edited, apart from the variable for saves', () => {
    expect(changedScripts).toEqual(['game/popochiu_globals.gd']);
  });

  describe.each(['straight after the write', 'in an exported pack'])('%s', (when) => {
    const held = (what, length) => ({
      what,
      sound: near(length),
      seconds: near(length + 0.1),
      typed: expect.toSatisfy((typed) => typed <= length),
    });

    test('a pool’s line and each wording of a varied one stay for their recordings', () => {
      expect(seen[when].pool).toMatchObject([
        held('Player(sad): Only socks, and none of them is mine.', 1.5),
        held('Player: A red sock.', 2),
        held('Player: A blue sock.', 3),
      ]);
    });

    test('so do a script’s lines, in each language', () => {
      expect(seen[when].script).toMatchObject([held(`Player: ${TABLE}`, 4), held(`Player: ${MORE}`, 1)]);
      expect(seen[when].french).toMatchObject([
        held(`Player: ${TABLE_FR}`, 2.5),
        held(`Player: ${MORE_FR}`, 3.5),
      ]);
    });

    test('the key that skips a cutscene ends the sound', () => {
      expect(seen[when].skipped).toMatchObject([{ sound: 4, heard: near(0.5) }, { what: '[false, false]' }]);
    });

    test('load() takes the path that pick gives', () => {
      expect(Number(seen[when].loaded[0].what)).toBeGreaterThan(1.9);
    });
  });
});
