import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { diskFolder } from '../../src/cli/gameDisk';
import { exportToGame, revertGame } from '../../src/cli/gameExport';
import { nameOf, parseOwner } from '../../src/playback/address';
import { addAnotherWay } from '../../src/project/edits/anotherWay';
import { audibilityOf } from '../../src/project/game/audibility';
import { ownLines, read } from './gameLines';
import { contentsOf, open, plan, withPool } from './games';
import { GameCopy } from './playGame';

/** A folder that holds clones of the public games named below. */
const GAMES = process.env.LINEPOOL_GAMES ?? '';
const SLOW = 900_000;

const COUNTS = {
  'popochiu-sample-game': [3, 8, 3, 2, 3],
  'rat-park': [6, 22, 10, 12, 8],
  juego: [3, 5, 2, 1, 8],
  'game-scarebnb': [7, 15, 27, 4, 13],
  'tank-adventure-godot': [17, 0, 95, 3, 45],
};

const PLAYED = [
  {
    name: 'popochiu-sample-game',
    room: 'House',
    prop: 'Drawer',
    verb: 'right_click',
    item: 'Key',
    hold: 'click',
  },
  {
    name: 'rat-park',
    room: 'MainCage',
    prop: 'Bottle',
    verb: 'push',
    item: 'GlyphW',
    hold: 'use',
    walk: 'walk_to',
  },
  { name: 'juego', room: 'Puerto', prop: 'Fondo', verb: 'push', item: 'Tinta', hold: 'use', walk: 'walk_to' },
];

const handlersOf = ({ objects }) =>
  [...objects].flatMap(([path, { origin }]) => origin.handlers.map((handler) => ({ path, ...handler })));

/** The rows of the game's scripts that plainly speak. It shares no code with the reader. */
function spokenRows(directory) {
  return readdirSync(join(directory, 'game'), { recursive: true })
    .map((name) => `game/${name}`.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.gd'))
    .flatMap((path) =>
      readFileSync(join(directory, path), 'utf8')
        .split('\n')
        .flatMap((row, index) =>
          /^[^#]*say\(\s*["'][^"']*\p{L}|^\s*"\w+(\(\w+\))?: .*\p{L}/u.test(row)
            ? [`${path}:${index + 1}`]
            : [],
        ),
    );
}

/** Makes a pool of every line that a handler with logic says by a statement of its own. */
function withEveryLinePooled(start) {
  const said = new Set(handlersOf(start).flatMap(({ says = [] }) => says));
  return ownLines(start)
    .filter(({ id, game }) => said.has(id) && !game)
    .reduce((project, { address, id }) => {
      const moved = addAnotherWay(project, { address, lineId: id, bubble: 0 });
      const pool = moved.project.pools.get(moved.place.address);
      const pools = moved.project.pools.with(moved.place.address, { ...pool, lines: pool.lines.slice(0, 1) });
      return { ...moved.project, pools };
    }, start);
}

/** Every handler that speaks, clicked in its room. A plain click in a GUI with commands is tried with some of those. */
function stepsOf(project, item) {
  const rooms = [...project.objects].filter(([path]) => parseOwner(path).kind === 'room');
  const roomOf = (path) =>
    parseOwner(path).room ??
    nameOf(
      (rooms.find(([, { visitors }]) => visitors?.some(({ character }) => character === nameOf(path))) ??
        rooms[0])[0],
    );
  const clicks = project.game.gui === '9Verb' ? ['look_at', 'close', 'pick_up'] : ['click'];
  return handlersOf(project)
    .filter(({ kind, says }) => kind === 'speech' || says)
    .flatMap(({ path, verb }) =>
      (verb === 'click' ? clicks : [verb === 'item' ? `item:${item}` : verb]).flatMap((each) => [
        `room:${roomOf(path)}`,
        `${each}:${nameOf(path)}`,
      ]),
    );
}

const wordsOf = ({ pools }) =>
  [...pools].map(([address, { lines }]) => [address, lines.map(({ id, text }) => [id, text])]);

function copyOf(name) {
  const game = new GameCopy(join(GAMES, name));
  onTestFinished(() => game.remove());
  return game;
}

/** Popochiu 2.0, which rat-park has, saves this point as text and then cannot load any save. */
function mendLoading(game) {
  const path = 'addons/popochiu/engine/interfaces/i_room.gd';
  const source = readFileSync(join(game.folder, path), 'utf8');
  game.write({ [path]: source.replace('chr.walk_to_point = chr_dic.walk_to_point\n', '\n') });
}

describe.runIf(GAMES).each(Object.entries(COUNTS))('%s', (name, counts) => {
  const directory = join(GAMES, name);

  test('has its objects, and every literal line of its scripts', async () => {
    expect(existsSync(directory), `${directory} is missing`).toBe(true);
    const { report } = await open(diskFolder(directory));
    expect(report.counts.slice(0, 5).map(([count]) => count)).toEqual(counts);
    expect(report.omissions.filter(({ kind }) => kind === 'unreadable')).toEqual([]);
    const { sites } = await read(diskFolder(directory));
    const found = new Set([...sites.atNode].map(([node, { site }]) => `${site.script.path}:${node.line}`));
    const expected = spokenRows(directory);
    expect(expected.length).toBeGreaterThan(16);
    expect(expected.filter((place) => !found.has(place))).toEqual([]);
  });

  test('can be adopted whole, written again with no change, and reverted to the byte', async () => {
    const { folder } = copyOf(name);
    const project = withEveryLinePooled((await open(diskFolder(folder))).project);
    await exportToGame(project, folder, { adopt: true, characterMethods: true });
    const game = await open(diskFolder(folder));
    const after = (await game.mergeInto(project)).project;
    expect(after.pools.keys().filter((address) => audibilityOf(after, address) !== 'heard')).toEqual([]);
    expect(wordsOf(game.project)).toEqual(wordsOf(project));
    expect(
      (await plan(diskFolder(folder), project, { adopt: true, characterMethods: true })).changes,
    ).toEqual([]);
    await revertGame(folder);
    expect(await contentsOf(diskFolder(folder), 'game')).toEqual(
      await contentsOf(diskFolder(directory), 'game'),
    );
  });
});

describe.runIf(GAMES).each(PLAYED)('$name in Godot', ({ name, room, prop, verb, item, hold, walk }) => {
  const textsAt = ({ said }, step) => said.filter((line) => line.step === step).map(({ text }) => text);

  test('says the same before and after adopting everything', { timeout: SLOW }, async () => {
    const game = copyOf(name);
    const project = withEveryLinePooled((await open(diskFolder(game.folder))).project);
    const steps = stepsOf(project, item);
    const before = await game.play(steps);
    await exportToGame(project, game.folder, { adopt: true });
    expect(before.said.filter(({ step }) => !step.startsWith('room:')).length).toBeGreaterThan(16);
    expect(await game.play(steps)).toEqual(before);
  });

  test('plays new pools, fallbacks, saves and say_random', { timeout: SLOW }, async () => {
    const game = copyOf(name);
    let { project } = await open(diskFolder(game.folder));
    const { marks } = project.objects.get(`rooms/${room}/props/${prop}`).origin;
    const path = marks.find((mark) => mark.startsWith('script ')).slice('script '.length);
    const handler =
      'func on_double_click() -> void:\n\tawait C.player.say_random(["Heads.", "(happy): Tails."])\n';
    game.write({ [path]: `${readFileSync(join(game.folder, path), 'utf8')}\n\n${handler}` });
    mendLoading(game);
    project = withPool(project, `rooms/${room}/props/${prop}:${verb}`, ['One.', 'Two.', 'Three.']);
    for (const each of ['click', 'right_click', 'walk_to', 'use', 'pull'])
      project = withPool(project, `game:${each}`, ['Not {$object}.']);
    await exportToGame(project, game.folder, { characterMethods: true });

    const [click, flip, refused] = [
      `${verb}:${prop}`,
      `double_click:${prop}`,
      `${walk ? 'pull' : 'right_click'}:${item}`,
    ];
    const walking = walk ? ['where', `${walk}:${prop}`] : [];
    const played = await game.play([
      `room:${room}`,
      click,
      'save',
      click,
      click,
      'load',
      click,
      flip,
      flip,
      refused,
      ...walking,
      `take:${item}`,
      `${hold}:${item}`,
      'where',
    ]);
    expect(played.errors).toEqual([]);
    expect(textsAt(played, click)).toEqual(['One.', 'Two.', 'Three.', 'Two.']);
    expect(textsAt(played, flip).sort()).toEqual(['Heads.', 'Tails.']);
    expect(textsAt(played, refused)).toEqual([expect.stringMatching(/^Not .+\.$/)]);
    const places = textsAt(played, 'where');
    expect(places.at(-1)).toMatch(new RegExp(` ${item}$`));
    expect(new Set(places.map((place) => place.split(')')[0])).size).toBe(walk ? 2 : 1);
    expect(
      played.said.filter(({ step }) => step.startsWith(`${hold}:`) || step.startsWith('walk_to:')),
    ).toEqual([]);
  });
});
