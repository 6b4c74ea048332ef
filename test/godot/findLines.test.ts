import { describe, expect, test } from 'vitest';
import { voiceScript } from '../../src/formats/voice/script';
import { textOf } from '../../src/godot/script/syntax';
import { checkProject } from '../../src/project/check';
import { leftOutNote } from '../../src/project/game/leftOut';
import { CRATE, CRATE_SCRIPT, changed, func, GLOBALS, prop, say, smallGame } from '../support/smallGame';
import { ownLines, ownTexts, read } from './gameLines';

const withCrate = (...parts) => read(smallGame({ crate: prop(...parts) }));
const inFunction = async (...statements) => (await withCrate(func('scene', ...statements))).project;
const withAutoload = (name, source, crate) =>
  changed(
    smallGame({ crate: prop(crate), files: { 'lib/auto.gd': source } }),
    'project.godot',
    'E="',
    `${name}="*res://lib/auto.gd"\nE="`,
  );

describe('what comes in', () => {
  test.each([
    [
      'a call',
      ['await C.Gull.say("Mine.", "sad")', 'G.show_system_text("Saved")'],
      ['Gull(sad): Mine.', 'System: Saved'],
    ],
    [
      'a queue, without its pauses',
      ['await E.cutscene(["Gull: One", "..", C.player.queue_say("Two"), "Three"])'],
      ['Gull: One', 'Two', 'System: Three'],
    ],
    ['both sides of a choice', ['C.player.say("yes" if Globals.lamp_lit else "no")'], ['yes', 'no']],
    [
      'an array',
      ['var all = ["One.", "Two."]', 'all.append("Three.")', 'for each in all:', '\tC.Gull.say(each)'],
      ['Gull: One.', 'Gull: Two.', 'Gull: Three.'],
    ],
    [
      'a stored queue',
      ['var steps = ["Gull: One"]', 'steps += ["Player: Two"]', 'E.queue(steps)'],
      ['Gull: One', 'Two'],
    ],
    [
      'only the entry that is said',
      ['var cards = {"a": {"words": "Read me.", "art": "Big Card"}}', 'C.player.say(cards[name].words)'],
      ['Read me.'],
    ],
    ['an inline dialog', ['await D.show_inline_dialog(["Yes", "No"])'], ['Yes', 'No']],
    [
      'a label and a description',
      ['$Sign.text = "Closed"', 'description = "Open crate"'],
      ['Closed', 'Open crate'],
    ],
    ['a lambda', ['ready.connect(func(): C.player.say("Later."))'], ['Later.']],
  ])('%s', async (_, statements, texts) => {
    expect(ownTexts(await inFunction(...statements))).toEqual(texts);
  });

  test.each([
    ['"%d coins, 100%%" % Globals.coins', '{$coins} coins, 100%', ['coins']],
    ['"%s and %5.2f" % [a.name, b.name]', '{$name} and {$name2}', ['name', 'name2']],
    ['"Hi, " + R.Pier.state.who + "!"', 'Hi, {$who}!', ['who']],
    ['"{who} left {it}".format({"who": a, "it": b})', '{$who} left {$it}', ['who', 'it']],
    ['"It has %d teeth.", [teeth]', 'It has {$teeth} teeth.', ['teeth']],
    ['"{who} left it.", {"who": someone}', '{$who} left it.', ['who']],
    ['"50% of {it}"', '50% of \\{it\\}', undefined],
  ])('%s is one line, with its gaps', async (parameters, text, gaps) => {
    const lines = ownLines(await inFunction(`await C.player.say(${parameters})`));
    expect(lines.map((line) => [line.text, line.game?.gaps])).toEqual([[text, gaps]]);
  });

  test.each([
    ['"It is " + ("lit" if on else "dark") + "."', ['lit', 'dark']],
    ['"It is %s." % ("lit" if on else "dim" if low else "dark")', ['lit', 'dim', 'dark']],
    ['"%s is %s." % [name, "lit" if mode == "bright" else "dark"]', ['lit', 'dark']],
    ['"Some coin" + ("s" if many else "")', []],
    ['"It is [color=%s]hot[/color]." % ("red" if on else "blue")', []],
    ['"It is " + look_up("lit" if on else "dark")', []],
    ['"It is " + pick_word("lit" if on else "dark")', []],
  ])('the words that %s chooses between', async (parameters, words) => {
    expect(ownTexts(await inFunction(`await C.player.say(${parameters})`)).slice(1)).toEqual(words);
  });

  test('what is handed to an autoload, and kept there until it is said', async () => {
    const source = `extends Node\nvar hints := {}\nfunc load_hints(given):\n\thints = given\nfunc hint(key):\n\t${'await C.Gull.say(hints[key])'}\n`;
    const { project } = await read(
      withAutoload(
        'Hints',
        source,
        func('scene', 'Hints.load_hints({"first hint": "Look up."})', 'Hints.hint("first hint")'),
      ),
    );
    expect(ownLines(project)).toMatchObject([
      { address: `${CRATE}:script/scene`, text: 'Gull: Look up.', game: { role: 'words' } },
    ]);
  });

  test('what an autoload with a say of its own says, under its name', async () => {
    const source =
      'extends Node\nsignal said\nfunc say(text):\n\tsaid.emit(text)\nfunc warn():\n\tsay("Stand back.")\n';
    const { project } = await read(
      withAutoload('Intercom', source, func('scene', 'await Intercom.say("Denied.")')),
    );
    expect(ownLines(project).map(({ address, text, game }) => [address, text, game.voice])).toEqual([
      [`${CRATE}:script/scene`, 'Denied.', 'Intercom'],
      ['scripts/Intercom:script/warn', 'Stand back.', 'Intercom'],
    ]);
    const { parts, notes } = voiceScript(project, { character: 'Intercom' });
    expect(parts.get('Intercom').map(({ clip }) => [clip.words, clip.name.split('_')[0]])).toEqual([
      ['Denied.', 'intercom'],
      ['Stand back.', 'intercom'],
    ]);
    expect(notes).toContainEqual(expect.stringContaining('Some voices are no character'));
  });

  test('the text, and not the name, that a say of the game’s own takes', async () => {
    const source = 'extends Node\nfunc say(who, text):\n\tC.get_character(who).say(text)\n';
    expect(
      ownTexts(
        (await read(withAutoload('Talk', source, func('scene', 'Talk.say("Gull", "Mine.")')))).project,
      ),
    ).toEqual(['Mine.']);
  });

  test('a script that is built into a scene', async () => {
    const resources = `[sub_resource type="GDScript" id="s"]\nscript/source = "extends Node\nfunc ring():\n\tC.player.say(\\"Ding.\\")\n"`;
    const nodes = '[node name="Bell" type="Node" parent="."]\nscript = SubResource("s")';
    expect(ownTexts((await read(smallGame({ resources, nodes }))).project)).toEqual(['Ding.']);
  });
});

describe('what never comes in', () => {
  test('ids, keys, paths, animations, logs and comments', async () => {
    const project = await inFunction(
      '# await C.player.say("Commented out.")',
      'print("Entering the scene now")',
      'C.player.play_animation("Big Wave")',
      'R.goto_room("Old Pier")',
      'var sound = load("res://a b/c d.ogg")',
      'if state.mood == "very sad": pass',
      'await E.queue([C.player.queue_walk_to_marker("Far Door")])',
      'await Lines.play("rooms/Pier:old crate")',
    );
    expect(ownTexts(project)).toEqual([]);
    expect(leftOutNote(project)).toBeUndefined();
  });

  test('a key that passes through the same helper as lines do', async () => {
    const { project } = await withCrate(
      'func any(list):\n\treturn list[randi() % list.size()]\n',
      func(
        'scene',
        'C.player.say(any(["Hello", "Go away."]))',
        'C.player.play_animation(any(["idle", "Wave"]))',
      ),
    );
    expect(ownTexts(project)).toContain('Go away.');
    expect(ownTexts(project).filter((text) => /idle|Wave/.test(text))).toEqual([]);
  });

  test('a key with no table, which is counted', async () => {
    const project = await inFunction('C.player.say(tr("DOOR_LOCKED"))', 'C.player.say(tr("It is locked."))');
    expect(ownTexts(project)).toEqual(['It is locked.']);
    expect(project.game.leftOut).toEqual([{ kind: 'unfollowed', count: 1 }]);
  });

  test('an option that the script tests for is shown, and is read-only', async () => {
    const project = await inFunction(
      'var opt = await D.show_inline_dialog(["Yes", "No"])',
      'if opt.text == "Yes": pass',
    );
    expect(ownLines(project).map(({ game }) => game.readOnly)).toEqual([true, undefined]);
  });

  test('other tools’ lines and texts that go astray are counted and named', async () => {
    const files = {
      'talk/a.yarn': 'title: A\n---\nGull: One.\n<<jump B>>\n-> Two\n===\n',
      'b.ink': '=== b ===\nThree.\n-> END\n',
      'C.cs': '',
    };
    const { project, omissions } = await read(
      smallGame({ crate: prop(func('scene', 'told.emit("Is this seen?")')), files }),
    );
    expect(leftOutNote(project)).toBe(
      'Left out of the game’s text: 2 lines written for Yarn Spinner, 1 line written for ink, any text in 1 C# file and 1 text in scripts that players may or may not see.',
    );
    expect(omissions.map(({ reason }) => reason.split(/[: ]/)[0])).toEqual([
      'talk/a.yarn',
      'b.ink',
      'C.cs',
      CRATE_SCRIPT,
    ]);
  });

  test('texts in the data files that a script names are counted and named', async () => {
    const files = {
      'data/barks.json': '{"old gull": ["Mine, all mine.", "idle"], "id": "gull_1"}',
      'notes/day_1.txt': 'Dear diary.\n\nIt rained again.\n',
      'art/licence.txt': 'Free to use.',
    };
    const loading = func('scene', 'open("res://data/barks.json")', 'open("res://notes/%s.txt" % day)');
    const { project, omissions } = await read(smallGame({ crate: prop(loading), files }));
    expect(leftOutNote(project)).toContain('3 texts in data files');
    expect(omissions.map(({ reason }) => reason.split(' text')[0])).toEqual([
      'data/barks.json: 1',
      'notes/day_1.txt: 2',
    ]);
  });

  test('a binary file that may hold words is counted and named, and an animation is not', async () => {
    const binary = (type) => `RSRC${'\0'.repeat(24)}${type}\0`;
    const files = {
      'game/dialogs/chat/graph.res': 'RSCC',
      'barks.res': binary('Resource'),
      'walk.res': binary('Animation'),
    };
    const { project, omissions } = await read(smallGame({ files }));
    expect(leftOutNote(project)).toBe('Left out of the game’s text: 2 files that could not be read.');
    expect(omissions.map(({ reason }) => reason.split(' ')[0])).toEqual([
      'barks.res',
      'game/dialogs/chat/graph.res',
    ]);
  });
});

describe('sites', () => {
  test('a run ends at a comment, another statement or the end of a block', async () => {
    const { project, sites } = await withCrate(
      func(
        'scene',
        say('A'),
        say('B'),
        '# Why',
        say('C'),
        'await E.wait(1)',
        say('D'),
        'if visible:',
        `\t${say('E')}`,
        say('F'),
        say('G'),
      ),
    );
    const runs = ownLines(project).map(({ id }) => sites.ofLine.get(id)[0].speech.run);
    expect(runs.map((run) => [...new Set(runs)].indexOf(run))).toEqual([0, 0, 1, 2, 3, 4, 4]);
  });

  test('a handler that only speaks is a pool, and its strings are in no other', async () => {
    const { project, sites } = await withCrate(
      func('_on_click', 'await E.queue(["Player: One", "...", "Gull: Two"])'),
    );
    expect(ownTexts(project)).toEqual([]);
    expect(sites.ofPool.get(`${CRATE}:click`).map(({ text, markup }) => [textOf(text), markup])).toEqual([
      ['"Player: One"', 'One'],
      ['"..."', '[1]:'],
      ['"Gull: Two"', 'Gull: Two'],
    ]);
  });
});

describe('whatever Godot accepts', () => {
  const clickOf = ({ project }) => project.pools.get(`${CRATE}:click`)?.lines.map(({ text }) => text);

  test.each([
    ['a name with an umlaut', '@tool\nextends PopochiuProp\nvar geöffnet := false\n'],
    ['names in other scripts', 'extends PopochiuProp\nvar 鍵 := 1\nfunc ключ(𐐷):\n\tGlobals.año += 𐐷\n'],
    [
      'names that were keywords in Godot 3',
      'extends PopochiuProp\nvar remote\nfunc use(tool):\n\tremote.hide()\n\ttool = 1\n',
    ],
    ['a key in quotes before =', 'extends PopochiuProp\nvar sizes = {"a b" = 1, c = 2}\n'],
    ['a header on one line', '@tool extends PopochiuProp\n'],
    ['a longer header on one line', '@tool @icon("res://a.svg") class_name Box extends PopochiuProp\n'],
    ['a header with semicolons', '@tool\nclass_name Box; extends PopochiuProp\n'],
    ['a byte-order mark', '\uFEFF@tool extends PopochiuProp\n'],
  ])('%s', async (_, head) => {
    const reading = await read(
      smallGame({ crate: `${head}\n${func('_on_click', say('Eine Kiste, schön.'))}` }),
    );
    expect(reading.omissions).toEqual([]);
    expect(clickOf(reading)).toEqual(['Eine Kiste, schön.']);
  });

  test('a variable keeps its whole name', async () => {
    const { project } = await read(smallGame({ files: { [GLOBALS]: 'extends Node\nvar año := 3\n' } }));
    expect([...project.variables]).toEqual([['año', 3]]);
  });

  test('Popochiu 2.2’s three statements are one line with an emotion', async () => {
    const sad = ['C.player.emotion = "sad"', say('It was a good rake.'), 'C.player.emotion = ""'];
    const reading = await withCrate(func('_on_click', ...sad, say('Ah well.')), func('scene', ...sad));
    expect(clickOf(reading)).toEqual(['(sad): It was a good rake.\nAh well.']);
    expect(ownTexts(reading.project)).toEqual(['(sad): It was a good rake.']);
  });

  test('a script that is not UTF-8 is named, and counted as left out', async () => {
    const { project, omissions, damaged } = await read(
      smallGame({ crate: Buffer.from(prop(func('_on_click', say('Café.'))), 'latin1') }),
    );
    expect(omissions.map(({ reason }) => reason)).toEqual([
      `${CRATE_SCRIPT} cannot be read. It is not UTF-8 text, which Godot needs.`,
    ]);
    expect([project.game.leftOut, [...damaged]]).toEqual([[{ kind: 'unreadable', count: 1 }], [CRATE]]);
  });
});

test('a script that says the same twice has no problem', async () => {
  expect(checkProject(await inFunction(say('Well.'), 'hide()', say('Well.')))).toEqual([]);
});
