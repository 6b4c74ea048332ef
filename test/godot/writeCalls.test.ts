import { describe, expect, test } from 'vitest';
import { moveObject } from '../../src/project/edits/objects';
import { namesStranger } from '../../src/project/game/audibility';
import { CRATE, CRATE_SCENE, CRATE_SCRIPT, func, ROOM, say, smallGame } from '../support/smallGame';
import { add, all, anotherWay, bare, find, inBranch, onClick, refusals, reword, written } from './editing';
import { folderOf, open, plan, textAt, withPool, write } from './games';

const CLICK = `${CRATE}:click`;
const part = (first, count) => `play_part("${CLICK}", ${first}, ${count})`;
const SECOND = (project) => add(project.pools.get(CLICK).lines[0].text, 'Another.')(project);

describe('a second response leaves in its place', () => {
  test.each([
    [
      'a walk',
      [say('Far.'), 'await C.walk_to_clicked()', say('Near.')],
      [`await Lines.${part(0, 1)}`, 'await C.walk_to_clicked()', `await Lines.${part(1, -1)}`],
    ],
    [
      'a cutscene',
      [say('Watch.'), 'await E.cutscene(["Player: One.", "Player: Two."])'],
      [`await Lines.${part(0, 1)}`, `await E.cutscene([Lines.queue_${part(1, -1)}])`],
    ],
    [
      'a queue that keeps the GUI blocked',
      [say('Dark.'), 'await E.queue(["Player: One."], false)'],
      [`await Lines.${part(0, 1)}`, `await E.queue([Lines.queue_${part(1, -1)}], false)`],
    ],
    [
      'comments in a queue',
      ['await E.queue([', '\t# Recorded.', '\t"Player: One.", # take 3', '\t"Gull: Two.",', '])'],
      [
        'await E.queue([',
        '\t# Recorded.',
        `\tLines.queue_${part(0, 1)}, # take 3`,
        `\tLines.queue_${part(1, -1)},`,
        '])',
      ],
    ],
    [
      'a comment inside a call',
      ['await C.player.say(', '\t# Ask legal.', '\t"A # brand."', ')'],
      ['# Ask legal.', `await Lines.play("${CLICK}")`],
    ],
  ])('%s', async (_, before, after) => {
    expect(await written(onClick(...before), SECOND)).toBe(onClick(...after));
  });
});

describe('a function that others reach', () => {
  const SHARED = 'game/shared/door.gd';
  const game = (shared, own) => ({
    crate: `extends "res://${SHARED}"\n`,
    resources: '[ext_resource path="res://game/box.gd" id="box"]',
    nodes: '[node name="Box" type="Area2D" parent="Props"]\nscript = ExtResource("box")',
    files: { [SHARED]: shared, 'game/box.gd': `extends "res://${SHARED}"\n${own}` },
  });

  test('by super names the pool that they are to say', async () => {
    const own = func('_on_item_used', 'if z_index > 0:', `\t${say('Yes.')}`, 'else:', '\tawait super(_item)');
    expect(
      await written(game(bare(func('_on_item_used', say('No.'))), own), all(), { path: SHARED, adopt: true }),
    ).toBe(bare(func('_on_item_used', `await Lines.answer(self, "item", "${CRATE}:item")`)));
  });

  test('is reworded in place while its objects agree, and asks for each one’s pool when they do not', async () => {
    const shared = game(onClick(say('Shut.')), '');
    const one = (project) => withPool(project, CLICK, ['Stuck.']);
    const both = (project) => withPool(one(project), 'rooms/Pier/props/Box:click', ['Stuck.']);
    expect(await written(shared, both, { path: SHARED })).toBe(onClick(say('Stuck.')));
    expect(await written(shared, one, { path: SHARED })).toBe(
      onClick('await Lines.answer(self, "click", "rooms/Pier/props/Box:click")'),
    );
  });

  test('keeps its constant when a script that extends it rewords the line', async () => {
    const own = (text) => func('_on_right_click', `await C.player.say(${text})`);
    expect(
      await written(
        game(bare('const SHUT = "It is shut."\n'), own('SHUT')),
        reword('It is shut.', 'Stuck.'),
        { path: 'game/box.gd' },
      ),
    ).toContain(own('"Stuck."'));
  });
});

test('a constant is reworded while all who say it agree', async () => {
  const saying = (value, right = 'SHUT') =>
    bare(
      `const SHUT = "${value}"\n`,
      func('_on_click', 'await C.player.say(SHUT)'),
      func('_on_right_click', `await C.player.say(${right})`),
    );
  const right = (project) => withPool(project, `${CRATE}:right_click`, ['Stuck.']);
  expect(await written(saying('It is shut.'), all(reword('It is shut.', 'Stuck.'), right))).toBe(
    saying('Stuck.'),
  );
  expect(await written(saying('It is shut.'), right)).toBe(saying('It is shut.', '"Stuck."'));
});

test('an array is reworded in place, and becomes a call when it grows', async () => {
  const picking = (first) => onClick(`await C.player.say_random(["${first}", "sad|Two."])`);
  expect(await written(picking('One.'), reword('One.', '(glad): {A|An} one.'))).toBe(
    picking('(glad): {A|An} one.'),
  );
  expect(await written(picking('One.'), reword('(sad): Two.', '(sad): Too.'))).toBe(
    picking('One.').replace('Two', 'Too'),
  );
  expect(await written(picking('One.'), add('One.', 'Three.'))).toBe(onClick(`await Lines.play("${CLICK}")`));
});

test('a pool for all the strings that a statement picks from takes that statement’s place', async () => {
  const picking = (first) => inBranch(`await C.player.say(["${first}", "Two two."].pick_random())`);
  const pooled = (project) => {
    const {
      address,
      pool: { lines },
    } = find(project, 'One one.');
    const pool = { mode: 'random', replaces: lines.map(({ id }) => id), lines };
    return { ...project, pools: project.pools.without(address).with(`${CLICK}_1`, pool) };
  };
  expect(await written(picking('One one.'), all(pooled, reword('One one.', 'Won.')))).toBe(picking('Won.'));
  expect(await written(picking('One one.'), all(pooled, add('One one.', 'Three.')))).toBe(
    inBranch(`await Lines.play("${CLICK}_1")`),
  );
});

test('a pool for one item makes the handler ask the addon', async () => {
  const used = (statement) => bare(func('_on_item_used', statement));
  expect(await written(used(say('No.')), (project) => withPool(project, `${CRATE}:item/Key`, ['Yes.']))).toBe(
    used(`await Lines.answer(self, "item", "${CRATE}:item")`),
  );
});

test('no bubble is added where waiting would break a function’s callers', async () => {
  expect(
    await refusals(
      bare('func ask() -> bool:\n\tC.player.say("Who is it?")\n\treturn true\n'),
      add('Who is it?', 'Well?'),
    ),
  ).toEqual(['noPlace']);
});

test('a script with a Lines of its own stops the write', async () => {
  await expect(written(`${onClick(say('One.'))}enum Lines { A }\n`, SECOND)).rejects.toThrow(
    'has a Lines of its own',
  );
});

test('a character that the game lacks is told from the project alone', async () => {
  const { project } = await open(smallGame());
  const invented = { ...project, objects: project.objects.with('characters/Seal', {}) };
  expect(
    ['Seal: Ark.', 'Gull: Mine.', 'System: Hush.'].map((text) => namesStranger(invented, { id: 'a', text })),
  ).toEqual([true, false, false]);
});

describe('a call to a pool', () => {
  async function called() {
    const folder = folderOf(smallGame({ crate: onClick(say('One.')) + func('_ready', say('Two.')) }));
    const project = all(SECOND, anotherWay('Two.', 'ready_1', 'Three.'))((await open(folder)).project);
    await write(folder, project);
    return { folder, project: (await (await open(folder)).mergeInto(project)).project };
  }
  const inApp = moveObject(CRATE, { kind: 'prop', name: 'Chest', room: 'Pier' });
  async function inGodot(folder) {
    for (const path of [CRATE_SCENE, ROOM]) {
      const text = (await textAt(folder, path)).replace(/(name ?= ?)"Crate"/g, '$1"Chest"');
      await folder.write(path, new TextEncoder().encode(text));
    }
  }
  const read = async (folder, project) => (await (await open(folder)).mergeInto(project)).project;

  const STEPS = {
    'in the app': (_, project) => inApp(project),
    'in Godot': inGodot,
    read,
    written: async (folder, project) => void (await write(folder, project)),
  };

  test.each([
    'in the app, in Godot',
    'in the app, in Godot, read',
    'in the app, written, in Godot, read',
    'in Godot',
    'in Godot, read',
  ])('follows an object that is renamed %s', async (steps) => {
    let { folder, project } = await called();
    for (const step of steps.split(', ')) project = (await STEPS[step](folder, project)) ?? project;
    const { unheard } = await write(folder, project);
    const addresses = [...(await textAt(folder, CRATE_SCRIPT)).matchAll(/Lines\.play\("(.*?)"/g)].map(
      ([, address]) => address,
    );
    expect(addresses).toEqual(['rooms/Pier/props/Chest:click', 'rooms/Pier/props/Chest:ready_1']);
    const { pools } = JSON.parse(await textAt(folder, 'linepool/lines.json'));
    expect([Object.keys(pools), unheard]).toEqual([addresses, []]);
  });

  test('is never left without its pool', async () => {
    const { folder, project } = await called();
    await expect(plan(folder, { ...project, pools: project.pools.without(CLICK) })).rejects.toThrow(
      `${CRATE_SCRIPT}:4 plays ${CLICK}`,
    );
  });
});
