import { describe, expect, test } from 'vitest';
import { hearingOf } from '../../src/project/hearing';
import { poolFromLines } from '../../src/project/scriptedLines';
import { CRATE, CRATE_SCRIPT, changed, func, prop, ROOM, say, smallGame } from '../support/smallGame';
import { folderOf, open, plan, textAt, withPool, write } from './games';

const CLICK = `${CRATE}:click`;
const PLAY = `await Lines.play("${CLICK}")`;
const bare = (...parts) => `extends PopochiuProp\n\n${parts.join('\n')}`;
const onClick = (...statements) => bare(func('_on_click', ...statements));

/** Adopts everything, checks that every pool is then heard and that a second write is empty, and gives a file. */
async function adopted(options, edit = (project) => project, path = CRATE_SCRIPT) {
  const folder = folderOf(smallGame(options));
  const project = edit((await open(folder)).project);
  expect((await write(folder, project, { adopt: true })).warnings).toEqual([]);
  const after = (await open(folder)).mergeInto(project).project;
  expect(after.pools.keys().filter((address) => hearingOf(after, address) !== 'heard')).toEqual([]);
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
        `${PLAY}  # first`,
        '',
        '# second',
        'C.player.face_down()',
      ),
    ],
    ['with no await', onClick('C.player.say("One.")'), onClick(`Lines.play("${CLICK}")`)],
    ['over several lines', onClick('await C.player.say(', '\t"One " +', '\t"two."', ')'), onClick(PLAY)],
    [
      'on one line',
      bare(`func _on_click(): ${say('One.')}; ${say('Two.')}\n`),
      bare(`func _on_click(): ${PLAY}; pass\n`),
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
        `\tLines.queue_play("${CLICK}"),`,
        '\t# why',
        '])',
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
      bare(func('_on_item_used', 'await Lines.answer(self, "item")')),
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
      onClick('await Lines.answer(self, "click")'),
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
        poolFromLines(CLICK, 0, 1),
      ),
    ).toBe(branching(`await Lines.play("${CLICK}_1")`, say('Nice.')));
  });
});

describe('adopting gives a pool a call where the script has none', () => {
  const ANSWER = 'await Lines.answer(self, "click")';
  const add = (verb) => (project) => withPool(project, `${CRATE}:${verb}`, ['New.']);

  test('in an empty handler, and after one that only walks', async () => {
    expect(await adopted({ crate: onClick('pass') }, add('click'))).toBe(onClick(ANSWER));
    expect(await adopted({ crate: onClick('C.walk_to_clicked() # go') }, add('click'))).toBe(
      onClick('C.walk_to_clicked() # go', ANSWER),
    );
  });

  test('in a missing handler, indented as the script is', async () => {
    const crate = 'extends PopochiuProp\nfunc _ready():\n    pass\n';
    expect(await adopted({ crate }, add('item/Key'))).toBe(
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
    expect([...planned.unheard]).toEqual([[`${CRATE}:right_click`, 'scripted']]);
  });
});

describe('adopting leaves a script alone', () => {
  const GAME = smallGame({
    crate: bare(func('_on_click', say('One.')), func('_on_right_click', say('Two.'))),
  });

  test('unless asked, and then only for the pools asked for', async () => {
    const { project } = await open(GAME);
    expect((await plan(folderOf(GAME), project)).changes.map(({ path }) => path)).not.toContain(CRATE_SCRIPT);
    const planned = await plan(folderOf(GAME), project, { adopt: [CLICK] });
    expect([planned.adopted, [...planned.unheard]]).toEqual([[CLICK], [[`${CRATE}:right_click`, 'ownCopy']]]);
  });

  test('when its lines have changed since the project read them', async () => {
    const folder = folderOf(changed(GAME, CRATE_SCRIPT, 'One.', 'A programmer’s new line.'));
    const { warnings } = await write(folder, (await open(GAME)).project, { adopt: true });
    expect(warnings).toEqual([expect.stringContaining('has changed since it was read')]);
    expect(await textAt(folder, CRATE_SCRIPT)).toContain('A programmer’s new line.');
  });

  test('when an object that shares it has no pool', async () => {
    const folder = folderOf(
      smallGame({
        crate: onClick(say('One.')),
        nodes: '[node name="Crate2" parent="Props" instance=ExtResource("crate")]',
      }),
    );
    const { project } = await open(folder);
    const planned = await plan(
      folder,
      { ...project, pools: project.pools.without(`${CRATE}2:click`) },
      { adopt: true },
    );
    expect([planned.adopted, planned.warnings]).toEqual([
      [],
      [expect.stringContaining('Crate2:click, which has no pool')],
    ]);
  });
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
  expect([planned.adopted, planned.warnings.length]).toEqual([[], 1]);
});
