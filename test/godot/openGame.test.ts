import { describe, expect, test } from 'vitest';
import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { titleOf } from '../../src/playback/title';
import { textsOf } from '../support/projects';
import {
  CRATE,
  CRATE_SCENE,
  CRATE_SCRIPT,
  changed,
  DATA,
  func,
  GLOBALS,
  prop,
  ROOM,
  say,
  smallGame,
  tres,
} from '../support/smallGame';
import { clickPools, open, reasons } from './games';

const TALKING = prop(func('_on_click', say('A crate.')));
const inside = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
const propsOf = ({ project }) =>
  project.objects.keysStartingWith('rooms/Pier/props/').map((path) => path.split('/').at(-1));
const verbsOf = ({ project }) => project.verbs.map(({ id }) => id).join(' ');

describe('opening a game', () => {
  test('brings in its objects, player, colours, verbs and name', async () => {
    const game = await open(smallGame());
    expect(game.project.objects.keys()).toEqual([
      'characters/Gull',
      'characters/Mara',
      'items/Key',
      'rooms/Pier',
      'rooms/Pier/hotspots/Sea',
      CRATE,
    ]);
    expect(game.project).toMatchObject({
      name: 'Harbour',
      player: 'Mara',
      pixelArt: true,
      game: { gui: 'SimpleClick' },
    });
    expect(game.project.objects.get('characters/Mara').color).toBe('#ff8000');
    expect(titleOf(game.project, CRATE)).toBe('Old crate');
    expect(verbsOf(game)).toBe('click right_click');
    expect(game.project.pools.keys()).toEqual([`${CRATE}:script/description`]);
    expect(game.report.omissions).toEqual([]);
  });

  test('gives a project that survives its file', async () => {
    const { project } = await open(smallGame({ crate: TALKING }));
    const again = readProjectFile(writeProjectFile(project));
    expect([...again.objects]).toEqual([...project.objects]);
    expect([...again.pools]).toEqual([...project.pools]);
  });

  test('reports its progress', async () => {
    const steps = [];
    await open(smallGame(), { progress: (done, total) => void steps.push(`${done}/${total}`) });
    expect(steps).toEqual(['1/4', '2/4', '3/4', '4/4']);
  });

  test('takes the variables of Globals, and names those that it cannot take', async () => {
    const globals =
      'extends Node\nconst MAX = 3\nvar coins: int\nvar debt := -1_000.5\n@export var mood = "calm"\nvar __proto__ = true\nvar seen := {}\n';
    const game = await open(smallGame({ files: { [GLOBALS]: globals } }));
    expect([...game.project.variables]).toEqual([
      ['__proto__', true],
      ['coins', 0],
      ['debt', -1000.5],
      ['mood', 'calm'],
    ]);
    expect(reasons(game, 'variable')).toEqual([expect.stringContaining('Globals.seen')]);
  });

  test.each([
    ['9Verb', 'walk_to open pick_up push close look_at pull give talk_to use'],
    ['Sierra', 'walk look interact talk'],
  ])('knows the verbs of the %s GUI', async (gui, verbs) => {
    expect(verbsOf(await open(smallGame({ gui })))).toBe(verbs);
  });

  test('knows a translated command by its id, and finds its handler by its name', async () => {
    const files = {
      'game/gui/gui_commands.gd': `extends NineVerbCommands\n${func('_init', 'super()', 'E.register_command_without_id("Sniff At", sniff)')}`,
      'addons/popochiu/engine/objects/gui/templates/9_verb/9_verb_commands.gd': func(
        '_init',
        'PopochiuUtils.e.register_command(Commands.LOOK_AT, "Mirar ", look_at)',
      ),
    };
    const { project } = await open(
      smallGame({ gui: '9Verb', files, crate: prop(func('on_mirar_', say('Una caja.'))) }),
    );
    expect(project.verbs).toEqual([
      { id: 'look_at', label: 'Mirar' },
      { id: 'sniff_at', label: 'Sniff At' },
    ]);
    expect(textsOf(project, `${CRATE}:look_at`)).toEqual(['Una caja.']);
  });
});

describe('layouts', () => {
  test('a scene and an autoload may be named by uid', async () => {
    let files = smallGame({
      files: {
        'game/rooms/pier/room_pier.tres': tres('Pier', 'uid://pier'),
        'code/state.gd': 'extends Node\nvar tide = 2\n',
        'code/state.gd.uid': 'uid://state\n',
      },
    });
    files = changed(files, 'project.godot', `res://${GLOBALS}`, 'uid://state');
    const game = await open(files);
    expect(propsOf(game)).toEqual(['Crate']);
    expect([...game.project.variables]).toEqual([['tide', 2]]);
  });

  test('a scene that was moved is found by its uid', async () => {
    const files = smallGame({ crate: TALKING });
    const { project } = await open({ ...changed(files, ROOM, CRATE_SCENE, 'game/old/crate.tscn') });
    expect(textsOf(project, `${CRATE}:click`)).toEqual(['A crate.']);
  });

  test('any section of the list may be missing, and an item may have no scene', async () => {
    const files = {
      [DATA]: '[inventory_items]\nCoin="res://game/coin.tres"\n',
      'game/coin.tres': tres('Coin'),
    };
    const game = await open(smallGame({ files }));
    expect(game.project.objects.keys()).toEqual(['items/Coin', 'scripts/PropCrate', 'scripts/RoomPier']);
    expect(game.report.omissions).toEqual([]);
  });

  test('objects that repeat a script_name go by their nodes, and each gets the shared script’s lines', async () => {
    const nodes = '[node name="Crate2" parent="Props" instance=ExtResource("crate")]\nclickable = false';
    const game = await open(smallGame({ crate: TALKING, nodes }));
    expect(propsOf(game)).toEqual(['Crate', 'Crate2']);
    expect(game.project.objects.get(`${CRATE}2`).unclickable).toBe(true);
    expect(textsOf(game.project, `${CRATE}2:click`)).toEqual(['A crate.']);
    expect(new Set(clickPools(game.project).map(([, { lines }]) => lines[0].id)).size).toBe(2);
  });

  test('a name that would break an address is mended, and __proto__ is an ordinary one', async () => {
    const node = (name, scriptName) =>
      `[node name="${name}" type="Area2D" parent="Props"]\nscript_name = "${scriptName}"\n`;
    expect(
      propsOf(await open(smallGame({ nodes: node('A', 'Up/Down:1') + node('B', '__proto__') }))),
    ).toEqual(['Crate', 'Up_Down_1', '__proto__']);
  });

  test('a script embedded in its scene is read', async () => {
    const resources =
      '[sub_resource type="GDScript" id="own"]\nscript/source = "extends PopochiuProp\nfunc _on_click():\n\tawait C.player.say(\\"Inside.\\")\n"';
    const files = smallGame({
      resources,
      nodes: '[node name="Box" type="Area2D" parent="Props"]\nscript = SubResource("own")',
    });
    const { project } = await open(files);
    expect(project.pools.get('rooms/Pier/props/Box:click').lines).toMatchObject([{ text: 'Inside.' }]);
  });

  test('files with a byte-order mark and CRLF read as clean ones do', async () => {
    const clean = smallGame({ crate: TALKING });
    const windows = Object.entries(clean).map(([path, content]) => [
      path,
      typeof content === 'string' ? `\uFEFF${content.replaceAll('\n', '\r\n')}` : content,
    ]);
    expect(writeProjectFile((await open(Object.fromEntries(windows))).project)).toBe(
      writeProjectFile((await open(clean)).project),
    );
  });

  test('a game in a subfolder is found, also beside another Godot project', async () => {
    const game = await open({
      ...inside('jam/harbour', smallGame()),
      'tool/project.godot': '',
      'README.md': '',
    });
    expect(game.path).toBe('jam/harbour');
  });
});

describe('what cannot be opened', () => {
  test.each([
    ['no game', { 'notes.txt': '' }, /no game in harbour/],
    [
      'a Popochiu 1 game',
      { 'project.godot': 'config_version=4', 'popochiu/PopochiuData.cfg': '' },
      /Popochiu 1 game/,
    ],
    ['a project without Popochiu', { 'project.godot': 'config_version=5' }, /not a Popochiu 2 game/],
    ['two games', { ...inside('a', smallGame()), ...inside('b', smallGame()) }, /several games: a, b/],
    [
      'a damaged list',
      smallGame({ files: { [DATA]: '[rooms]\nPier="res://' } }),
      /popochiu_data.cfg cannot be read. It is cut off at line 2/,
    ],
  ])('a folder with %s says so', async (_, files, message) => {
    await expect(open(files)).rejects.toThrow(message);
  });

  test.each([
    ['cut off', (text) => text.slice(0, text.indexOf('script_name') + 17), /cut off/],
    ['in a merge conflict', (text) => `<<<<<<< HEAD\n${text}`, /Line 2 is damaged/],
    ['not text', () => new Uint8Array([0xff, 0xfe, 0xfd]), /not UTF-8/],
    ['missing', () => undefined, /is missing/],
    [
      'an instance of itself',
      () =>
        `[gd_scene format=3]\n[ext_resource path="res://${CRATE_SCENE}" id="1"]\n[node name="C" instance=ExtResource("1")]`,
      /includes itself/,
    ],
  ])('a prop’s scene that is %s costs only that scene', async (_, damage, message) => {
    const game = await open(smallGame({ files: { [CRATE_SCENE]: damage(smallGame()[CRATE_SCENE]) } }));
    expect(reasons(game, 'unreadable')).toEqual([expect.stringMatching(message)]);
    expect(game.project.objects.size).toBe(6);
  });

  test('an unreadable room costs only that room', async () => {
    const game = await open(smallGame({ files: { [ROOM]: '[node name="' } }));
    expect(reasons(game, 'unreadable')).toEqual([expect.stringContaining(ROOM)]);
    expect(game.project.objects.keys()).toEqual([
      'characters/Gull',
      'characters/Mara',
      'items/Key',
      'rooms/Pier',
    ]);
  });

  test('a script with a mistake is reported, and its lines are only shown', async () => {
    const game = await open(smallGame({ crate: `${TALKING}\nfunc broken(:\n` }));
    expect(reasons(game, 'unreadable')).toEqual([expect.stringContaining(`${CRATE_SCRIPT} has a mistake`)]);
    expect(clickPools(game.project)).toEqual([]);
    expect(game.project.pools.get(`${CRATE}:script/_on_click`).lines).toMatchObject([
      { text: 'A crate.', game: { readOnly: true } },
    ]);
  });

  test('speech that no click runs is not left out', async () => {
    const game = await open(smallGame({ crate: prop(func('_on_room_set', say('One.'), say('Two.'))) }));
    expect(reasons(game, 'speech')).toEqual([]);
    expect(textsOf(game.project, `${CRATE}:script/_on_room_set`)).toHaveLength(2);
  });
});
