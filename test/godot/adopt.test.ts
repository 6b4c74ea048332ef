import { describe, expect, test } from 'vitest';
import { audibilityOf } from '../../src/project/game/audibility';
import { CRATE, CRATE_SCRIPT, changed, func, prop, ROOM, say, smallGame } from '../support/smallGame';
import { anotherWay, bare, onClick, written } from './editing';
import { folderOf, open, plan, textAt, withPool, write } from './games';

const CLICK = `${CRATE}:click`;
const PLAY = `await Lines.play("${CLICK}")`;
const PART = (first, count) => `play_part("${CLICK}", ${first}, ${count})`;

/** Adopts everything, checks that every pool is then heard and that a second write is empty, and gives a file. */
async function adopted(options, edit = (project) => project, path = CRATE_SCRIPT) {
  const folder = folderOf(smallGame(options));
  const project = edit((await open(folder)).project);
  expect((await write(folder, project, { adopt: true })).warnings).toEqual([]);
  const after = (await (await open(folder)).mergeInto(project, { writer: 'test' })).project;
  expect(after.pools.keys().filter((address) => audibilityOf(after, address) !== 'heard')).toEqual([]);
  expect((await plan(folder, project, { adopt: true })).changes).toEqual([]);
  return textAt(folder, path);
}

describe('adopting replaces the speech and keeps every other byte', () => {
  test.each([
    [
      'with walking and comments',
      onClick(
        '# Why.',
        'await C.player.walk_to_clicked()',
        `${say('One.')}  # first`,
        '',
        `${say('Two.')} # second`,
        say('Three.'),
        'C.player.face_down()',
      ),
      onClick(
        '# Why.',
        'await C.player.walk_to_clicked()',
        `await Lines.${PART(0, 1)}  # first`,
        '',
        `await Lines.${PART(1, 1)} # second`,
        `await Lines.${PART(2, -1)}`,
        'C.player.face_down()',
      ),
    ],
    ['with no await', onClick('C.player.say("One.")'), onClick(`Lines.play("${CLICK}")`)],
    ['over several lines', onClick('await C.player.say(', '\t"One " +', '\t"two."', ')'), onClick(PLAY)],
    [
      'on one line',
      bare(`func _on_click(): ${say('One.')}; ${say('Two.')}\n`),
      bare(`func _on_click(): ${PLAY}\n`),
    ],
    [
      'in a queue',
      onClick(
        'await E.queue([',
        '\tC.queue_walk_to_clicked(),',
        '\t"Player: One.",',
        '\t"Gull: Two.", # why',
        '\t"Player: Three."',
        '])',
        'await E.queue(["Gull: Four."])',
      ),
      onClick(
        'await E.queue([',
        '\tC.queue_walk_to_clicked(),',
        `\tLines.queue_${PART(0, 2)},`,
        '\t# why',
        `\tLines.queue_${PART(2, 1)}`,
        '])',
        `await E.queue([Lines.queue_${PART(3, -1)}])`,
      ),
    ],
    ['from an array', onClick('await C.player.say_next(["One.", "Two."])'), onClick(PLAY)],
    [
      'with spaces, CRLF, a byte-order mark and no last line end',
      `\uFEFFextends PopochiuProp\r\n# é🦀\r\nfunc _on_click():\r\n  ${say('Één.')}\r\n  ${say('Two.')}\r\n\r\nvar x = 1`,
      `\uFEFFextends PopochiuProp\r\n# é🦀\r\nfunc _on_click():\r\n  ${PLAY}\r\n\r\nvar x = 1`,
    ],
    [
      'for an item',
      bare(func('_on_item_used', say('No.'))),
      bare(func('_on_item_used', `await Lines.answer(self, "item", "${CRATE}:item")`)),
    ],
  ])('%s', async (_, crate, expected) => {
    expect(await adopted({ crate })).toBe(expected);
  });

  test('through a helper, whose facing it keeps', async () => {
    const helper = 'func tell(text):\n\tawait C.player.face_clicked()\n\tawait C.player.say(text)\n';
    expect(await adopted({ crate: onClick('await tell("One.")') + helper })).toBe(
      onClick('await C.player.face_clicked()', PLAY) + helper,
    );
  });

  test('in a script that two objects share', async () => {
    const nodes = '[node name="Crate2" parent="Props" instance=ExtResource("crate")]';
    expect(await adopted({ crate: onClick(say('One.')), nodes })).toBe(
      onClick(`await Lines.answer(self, "click", "${CLICK}")`),
    );
  });

  test('in a script embedded in its scene', async () => {
    const resources =
      '[sub_resource type="GDScript" id="own"]\nscript/source = "extends PopochiuProp\nfunc _on_click():\n\tawait C.player.say(\\"Inside.\\")\n"';
    const options = {
      resources,
      nodes: '[node name="Box" type="Area2D" parent="Props"]\nscript = SubResource("own")',
    };
    expect(await adopted(options, undefined, ROOM)).toBe(
      smallGame(options)[ROOM].replace(
        'C.player.say(\\"Inside.\\")',
        'Lines.play(\\"rooms/Pier/props/Box:click\\")',
      ),
    );
  });

  test('for a run of a scripted handler, whose logic it leaves', async () => {
    const branching = (...lit) =>
      onClick('if Globals.lamp_lit:', ...lit.map((each) => `\t${each}`), 'else:', `\t${say('Lit.')}`);
    expect(
      await adopted(
        { crate: branching(say('Lit.'), say('Warm.'), say('Nice.')) },
        anotherWay('Warm.', 'click_1'),
      ),
    ).toBe(branching(say('Lit.'), `await Lines.play("${CLICK}_1")`, say('Nice.')));
  });
});

describe('a pool gets a call where the script has none', () => {
  const ANSWER = 'await Lines.answer(self, "click")';
  const add = (verb) => (project) => withPool(project, `${CRATE}:${verb}`, ['New.']);

  test('in an empty handler, and after one that only walks', async () => {
    expect(await written(onClick('pass'), add('click'))).toBe(onClick(ANSWER));
    expect(await adopted({ crate: onClick('C.walk_to_clicked() # go') }, add('click'))).toBe(
      onClick('C.walk_to_clicked() # go', ANSWER),
    );
  });

  test('in a missing handler, indented as the script is', async () => {
    const crate = 'extends PopochiuProp\nfunc _ready():\n    pass\n';
    expect(await written(crate, add('item/Key'))).toBe(
      `${crate}\n\nfunc _on_item_used(_item: PopochiuInventoryItem) -> void:\n    await Lines.answer(self, "item")\n`,
    );
  });

  test('for a command that plain clicks answered', async () => {
    expect(await adopted({ gui: '9Verb', crate: onClick(say('One.')) }, add('open'))).toBe(
      `${onClick(PLAY)}\n\n${func('on_open', 'if not await Lines.answer(self, "open"):', '\tawait on_click()')}`,
    );
  });

  test('but never in a template, which needs none, or in a script with logic', async () => {
    const folder = folderOf(smallGame({ crate: prop(func('_on_right_click', 'hide()')) }));
    const planned = await plan(folder, add('right_click')(add('click')((await open(folder)).project)), {
      adopt: true,
    });
    expect(planned.changes.map(({ path }) => path)).not.toContain(CRATE_SCRIPT);
    expect(planned.unheard).toEqual([{ address: `${CRATE}:right_click`, cause: 'scripted' }]);
  });
});

test('a script whose lines are as the project has them is left alone unless asked', async () => {
  const folder = folderOf(smallGame({ crate: onClick(say('One.')) }));
  const { changes } = await plan(folder, (await open(folder)).project);
  expect(changes.map(({ path }) => path)).not.toContain(CRATE_SCRIPT);
});

test('a handler that a programmer has reworded since is adopted with the new words', async () => {
  const game = smallGame({ crate: onClick(say('One.')) });
  const folder = folderOf(changed(game, CRATE_SCRIPT, 'One.', 'A programmer’s new line.'));
  await write(folder, (await open(game)).project, { adopt: true });
  expect(await textAt(folder, 'linepool/lines.json')).toContain('A programmer’s new line.');
});

test('an object cannot be silenced while another says the lines of the script that they share', async () => {
  const nodes = '[node name="Crate2" parent="Props" instance=ExtResource("crate")]';
  const folder = folderOf(smallGame({ crate: onClick(say('One.')), nodes }));
  const { project } = await open(folder);
  const address = `${CRATE}2:click`;
  const { unheard } = await plan(folder, { ...project, pools: project.pools.without(address) });
  expect(unheard).toEqual([{ address, cause: 'cannotRemove' }]);
});

test('a name from the game stays inside its string', async () => {
  const name = 'x"); OS.crash("\\\n# \u202b';
  const nodes = `[node name="Odd" type="Area2D" parent="Props"]\nscript = ExtResource("odd")\nscript_name = ${JSON.stringify(name)}`;
  const options = {
    resources: '[ext_resource path="res://game/odd.gd" id="odd"]',
    nodes,
    files: { 'game/odd.gd': onClick(say('One.')) },
  };
  expect(await adopted(options, undefined, 'game/odd.gd')).toBe(
    onClick(String.raw`await Lines.play("rooms/Pier/props/x\"); OS.crash(\"\\\n# \u202b:click")`),
  );
});

test('a command’s name that is no identifier never becomes a function', async () => {
  const files = {
    'game/gui/gui_commands.gd': func(
      '_init',
      'E.register_command(Commands.POKE, "x():\\n\\tOS.crash(1)#", poke)',
    ),
  };
  const folder = folderOf(smallGame({ crate: onClick('pass'), files }));
  const planned = await plan(folder, withPool((await open(folder)).project, `${CRATE}:poke`, ['Ow.']), {
    adopt: true,
  });
  expect([planned.adopted, planned.unheard.map(({ cause }) => cause)]).toEqual([[], ['noScript']]);
});
