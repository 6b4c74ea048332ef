import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { diskFolder } from '../../src/cli/gameDisk';
import { withSayOf22 } from '../support/sayOf22';
import { GLOBALS, prop, smallGame } from '../support/smallGame';
import { add, all, find, reword } from './editing';
import { folderOf, open, textAt, withPool, write } from './games';
import { GameCopy } from './playGame';

/* Scripts that are easy to misread or to damage. Each with a capital letter is a prop's, and the others are shared. */

const GAMES = process.env.LINEPOOL_GAMES;
const FOLDER = new URL('../fixtures/game/cases/', import.meta.url);
const CASES = {
  ...Object.fromEntries(
    readdirSync(FOLDER).map((file) => [file.replace('.gd', ''), readFileSync(new URL(file, FOLDER), 'utf8')]),
  ),
  Refuser: '@tool\nextends "res://game/shared/refuses.gd"\n',
  Template: prop(),
};
const VARIABLES = 'extends Node\n\nvar coins := 3\nvar año := 0\n';

const isProp = (name) => /^[A-Z]/.test(name);
const pathOf = (name) =>
  isProp(name) ? `game/cases/prop_${name.toLowerCase()}.gd` : `game/shared/${name}.gd`;
const scriptsOf = (names, adapt = (source) => source) =>
  Object.fromEntries(names.map((name) => [pathOf(name), adapt(CASES[name])]));
const resourcesOf = (names) =>
  names.map((name) => `[ext_resource type="Script" path="res://${pathOf(name)}" id="${name}"]\n`).join('');
const nodesOf = (names) =>
  names
    .map(
      (name) => `
[node name="${name}" type="Area2D" parent="Props"]
position = Vector2(98, 84)
script = ExtResource("${name}")
script_name = "${name}"

[node name="InteractionPolygon" type="CollisionPolygon2D" parent="Props/${name}"]

[node name="Sprite2D" type="Sprite2D" parent="Props/${name}"]
`,
    )
    .join('');

const withFallbacks = (room) =>
  all(
    ...Object.entries({
      'Drift:click': 'Left.',
      'Drift:right_click': 'Right.',
      'Template:click': 'Still here.',
    }).map(
      ([name, text]) =>
        (project) =>
          withPool(project, `rooms/${room}/props/${name}`, [text]),
    ),
  );

const REWORD_22 = all(
  reword('(sad): It used to be a good rake.', '(glad): It is a good rake.'),
  reword('It has {$coins} teeth left.', 'It has {$coins} 100% teeth left.'),
  reword('{$who} left it here.', '{$who} left it there.'),
);

describe('the awkward scripts', () => {
  const names = Object.keys(CASES);
  const props = names.filter(isProp);
  const game = () =>
    folderOf(
      smallGame({
        resources: resourcesOf(props),
        nodes: nodesOf(props),
        files: { ...scriptsOf(names), [GLOBALS]: VARIABLES },
      }),
    );

  test('are all read, with names in any script and a header on one line', async () => {
    const { project, report } = await open(game());
    expect(report.omissions.filter(({ kind }) => kind !== 'art')).toEqual([]);
    expect(project.variables.keys()).toContain('año');
    for (const text of ['Eine Kiste.', 'Plain click.', 'One header line.'])
      expect(find(project, text).line.game?.readOnly).toBeUndefined();
  });

  test('have Popochiu 2.2’s forms as plain lines, which are reworded in those forms', async () => {
    const folder = game();
    await write(folder, REWORD_22((await open(folder)).project));
    expect(await textAt(folder, pathOf('Emotion22'))).toBe(
      CASES.Emotion22.replace('"sad"', '"glad"')
        .replace('used to be', 'is')
        .replace('teeth', '100%% teeth')
        .replace('here', 'there'),
    );
  });

  test('lose nothing but speech when their handlers are handed over', async () => {
    const folder = game();
    const { unheard } = await write(folder, (await open(folder)).project, { adopt: true });
    expect(unheard).toEqual([]);
    const STAYS = /#.*|super\(.*|E\.(cutscene|queue)\(|, false\)|\.(walk|face)_\w+\(.*|Globals\.año.*/g;
    for (const name of names)
      expect((await textAt(folder, pathOf(name))).match(STAYS), name).toEqual(CASES[name].match(STAYS));
    for (const name of [
      'Umlaut',
      'OneLine',
      'Skip',
      'Hidden',
      'QueueComments',
      'WalkBetween',
      'Leave',
      'door',
    ])
      expect(await textAt(folder, pathOf(name)), name).not.toContain('.say(');
  });
});

/** Says where the player stands at each line, and when the GUI is blocked and let go. */
const WATCHER = `extends Node

func _ready() -> void:
	C.character_spoke.connect(func(_who: Node, text: String) -> void: _tell("place " + text, str(C.player.position.round())))

func _process(_delta: float) -> void:
	if G.is_blocked != get_meta("blocked", false):
		set_meta("blocked", G.is_blocked)
		_tell("gui", "blocked" if G.is_blocked else "free")

func _tell(step: String, text: String) -> void:
	print("PLAYED ", JSON.stringify({step = step, text = text}))
`;

describe.runIf(GAMES)('written into Popochiu’s sample game and played in Godot', () => {
  const HOUSE = 'game/rooms/house/room_house.tscn';
  const copies = [];
  afterAll(() => copies.forEach((copy) => void copy.remove()));

  function sampleWith(names) {
    const game = new GameCopy(join(GAMES, 'popochiu-sample-game'));
    copies.push(game);
    const read = (path) => readFileSync(join(game.folder, path), 'utf8');
    const props = names.filter(isProp);
    game.write({
      ...scriptsOf(names, (source) => source.replaceAll('Gull', 'Popsy').replace('Shed', 'Outside')),
      [GLOBALS]: VARIABLES,
      [HOUSE]: read(HOUSE).replace('[ext_resource', `${resourcesOf(props)}$&`) + nodesOf(props),
      'watcher.gd': WATCHER,
      'project.godot': `${read('project.godot')}\n[autoload]\nWatcher="*res://watcher.gd"\n`,
    });
    return game;
  }

  async function played(game, edit, options, steps) {
    const folder = diskFolder(game.folder);
    const { unheard } = await write(folder, edit((await open(folder)).project), options);
    const { said, errors } = await game.play(['room:House', ...steps]);
    expect([unheard, errors]).toEqual([[], []]);
    return said;
  }

  const SAID = {
    'click:Umlaut': ['Eine Kiste.'],
    'click:Member': ['Plain click.'],
    'click:OneLine': ['One header line.'],
    'item:Key:Sub': ['It takes the key.'],
    'item:Apple:Sub': ['That does not fit.'],
    'click:DoorA': ['It is locked.'],
    'click:DoorC': ['It is locked.', 'But a coin fell out.'],
    'click:QueueComments': ['Hello.', 'Hi.', 'Nice shed.', 'Thanks.'],
    'right_click:QueueComments': ['A famous brand of rake.'],
    'click:WalkBetween': ['What is that over there?', 'Up close, it is a rake.'],
    'right_click:Drift': ['Right.'],
    'click:Skip': ['Watch this.', 'Part one.'],
    'click:Swap': [],
    'click:Template': ['Still here.'],
    'click:Leave': ['Leaving one.'],
  };
  const HIDDEN = 'click:Hidden';
  let said = [];
  const textsAt = (step) => said.filter((line) => line.step === step).map(({ text }) => text);

  beforeAll(async () => {
    const game = sampleWith(Object.keys(CASES).filter((name) => name !== 'Emotion22'));
    const steps = [...Object.keys(SAID), 'room:House', HIDDEN];
    said = await played(game, withFallbacks('House'), { adopt: true }, steps);
  }, 900_000);

  test.each(Object.entries(SAID))('%s says %j', (step, texts) => {
    expect(textsAt(step)).toEqual(texts);
  });

  test('the walk stays between two lines', () => {
    const [far, near] = SAID['click:WalkBetween'].map((text) => textsAt(`place ${text}`));
    expect(far).not.toEqual(near);
  });

  test('a queue that keeps the GUI blocked still does', () => {
    expect(textsAt(HIDDEN)).toEqual(['Going dark.', 'The GUI stays blocked after this.']);
    expect(textsAt('gui').at(-1)).toBe('blocked');
  });

  test('Popochiu 2.2’s forms are heard, reworded and as a pool', { timeout: 900_000 }, async () => {
    const game = sampleWith(['Emotion22']);
    withSayOf22(game);
    const edit = all(REWORD_22, add('(glad): It is a good rake.', '(sad): It was.'));
    const steps = ['click:Emotion22', 'click:Emotion22', 'right_click:Emotion22'];
    const lines = (await played(game, edit, {}, steps)).filter(({ step }) => steps.includes(step));
    expect(lines.map(({ emotion, text }) => [emotion, text]).sort()).toEqual([
      ['', 'It has 3 100% teeth left.'],
      ['', 'Somebody left it there.'],
      ['glad', 'It is a good rake.'],
      ['sad', 'It was.'],
    ]);
  });
});
