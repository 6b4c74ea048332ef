import { describe, expect, test } from 'vitest';
import { CRATE, CRATE_SCENE, CRATE_SCRIPT, func, GLOBALS, ROOM, say, smallGame } from '../support/smallGame';
import {
  add,
  all,
  anotherWay,
  bare,
  find,
  inBranch,
  inFrench,
  moveTo,
  onClick,
  refusals,
  remove,
  reword,
  written,
} from './editing';
import { folderOf, open, plan, write } from './games';

const CHARACTER = 'addons/popochiu/engine/objects/character/popochiu_character.gd';
const in22 = (crate) => ({
  crate,
  files: { [CHARACTER]: 'func say(dialog: String, params: Variant = null) -> void:\n\tpass\n' },
});
const queue = (...elements) => ['await E.queue([', ...elements.map((each) => `\t${each}`), '])'];
const PLACES = { 'a handler that only speaks': onClick, 'a branch': inBranch };

describe.each(Object.entries(PLACES))('in %s', (_, place) => {
  test.each([
    ['double quotes', '"Old."', 'Old.', 'It’s "new" \\o/', String.raw`"It’s \"new\" \\o/"`],
    ['single quotes', "'Old.'", 'Old.', `It's "new".`, String.raw`'It\'s "new".'`],
    ['triple quotes', '"""A "b" c"""', 'A "b" c', 'A "b"', String.raw`"""A "b\""""`],
    ['a raw string', String.raw`r"C:\old"`, String.raw`C:\old`, String.raw`C:\new`, String.raw`r"C:\new"`],
    ['a raw string that cannot hold it', 'r"Old."', 'Old.', '"New."', String.raw`"\"New.\""`],
    [
      'escapes that it keeps',
      String.raw`"Caf\u00e9 one."`,
      'Café one.',
      'Café two.',
      String.raw`"Caf\u00e9 two."`,
    ],
    [
      'joined strings',
      '"One two " + "three four."',
      'One two three four.',
      'One 2 three 4.',
      '"One 2 " + "three 4."',
    ],
    [
      'a % format',
      '"%d coins." % Globals.coins',
      '{$coins} coins.',
      '{$coins} is 5%.',
      '"%d is 5%%." % Globals.coins',
    ],
    [
      'a % format whose gaps swap',
      '"%s has %d." % [name, z_index]',
      '{$name} has {$z_index}.',
      '{$z_index} for {$name}.',
      '"%d for %s." % [z_index, name]',
    ],
    [
      'braces',
      '"Hi, {who}.".format({"who": name})',
      'Hi, {$who}.',
      '{$who}! Hello.',
      '"{who}! Hello.".format({"who": name})',
    ],
    ['a joined value', '"Hi, " + name + "!"', 'Hi, {$name}!', 'Bye, {$name}.', '"Bye, " + name + "."'],
    [
      'a joined value that gains words',
      '"Hi, " + name',
      'Hi, {$name}',
      'Hi, {$name}!',
      '"Hi, " + name + "!"',
    ],
  ])('a reworded line changes the inside of %s', async (_, before, text, to, after) => {
    const saying = (code) => place(`await C.player.say(${code}) # why`);
    expect(await written(saying(before), reword(text, to))).toBe(saying(after));
  });

  test.each([
    ['a speaker', say('A b.'), 'A b.', 'Gull: A b.', say('A b.', 'Gull')],
    [
      'an emotion',
      "await C.Gull.say('A b.')",
      'Gull: A b.',
      'Gull(sad): A b.',
      "await C.Gull.say('A b.', 'sad')",
    ],
    ['no emotion', 'await C.Gull.say("A b.", "sad")', 'Gull(sad): A b.', 'A b.', say('A b.')],
    ['system text', say('A b.'), 'A b.', 'System: A b.', 'await G.show_system_text("A b.")'],
    [
      'a speaker for system text',
      'G.show_system_text("A b.")',
      'System: A b.',
      '(sad): A b.',
      'C.player.say("A b.", "sad")',
    ],
    [
      'a speaker by the long name',
      'await PopochiuUtils.c.player.say("A b.")',
      'A b.',
      'Gull: A b.',
      'await PopochiuUtils.c.Gull.say("A b.")',
    ],
    [
      'words in a queue, whose cue stays',
      'E.queue(["player(sad)[2]:A b."])',
      '(sad)[2]: A b.',
      '(sad)[2]: Note: c.',
      'E.queue(["player(sad)[2]:Note: c."])',
    ],
    [
      'a cue in a queue',
      'E.queue(["Player: A b."])',
      'A b.',
      'Gull(sad): A b.',
      'E.queue(["Gull(sad): A b."])',
    ],
    [
      'a colon in a queue’s system text',
      'E.queue(["A b."])',
      'System: A b.',
      'System: Hint: b.',
      'E.queue([G.queue_show_system_text("Hint: b.")])',
    ],
    [
      'a line break in a queue',
      'E.queue(["Gull: A b."])',
      'Gull: A b.',
      'Gull: A[br]b.',
      'E.queue([C.Gull.queue_say("A\\nb.")])',
    ],
    ['a note, which is not written', say('A b.'), 'A b.', 'Player: A c. #note Softly.', say('A c.')],
  ])('a line is given %s', async (_, before, text, to, after) => {
    expect(await written(place(before), reword(text, to))).toBe(place(after));
  });

  test('Popochiu 2.2 has its emotion set, changed and cleared round the call', async () => {
    const feeling = (who, emotion) => [
      `C.${who}.emotion = "${emotion}"`,
      say('A b.', who),
      `C.${who}.emotion = ""`,
    ];
    const sad = place(...feeling('player', 'sad'));
    expect(await written(in22(place(say('A b.'))), reword('A b.', '(sad): A b.'))).toBe(sad);
    expect(await written(sad, reword('(sad): A b.', 'Gull(cross): A b.'))).toBe(
      place(...feeling('Gull', 'cross')),
    );
    expect(await written(in22(sad), reword('(sad): A b.', 'A b.'))).toBe(place(say('A b.')));
  });

  test('Popochiu 2.2’s values stay with their line', async () => {
    const saying = (who, text) => place(`await C.${who}.say("${text}", [Globals.coins])`);
    expect(
      await written(in22(saying('player', '%d left.')), reword('{$coins} left.', 'Gull: Only {$coins}.')),
    ).toBe(saying('Gull', 'Only %d.'));
  });

  test('a second bubble is a second call, and the first is waited for', async () => {
    expect(await written(place("C.player.say('A b.') # why"), reword('A b.', 'A b.\nGull(sad): C d.'))).toBe(
      place("await C.player.say('A b.') # why", "C.Gull.say('C d.', 'sad')"),
    );
  });

  test('a lost gap is refused', async () => {
    expect(
      await refusals(
        place('await C.player.say("%d coins." % Globals.coins)'),
        reword('{$coins} coins.', 'Some coins.'),
      ),
    ).toEqual(['lostGap']);
  });

  test('a character that the game lacks is never named in a script', async () => {
    const invent = (project) => ({ ...project, objects: project.objects.with('characters/Seal', {}) });
    expect(await refusals(place(say('A b.')), all(invent, reword('A b.', 'Seal: A b.')))).toEqual([
      'noSpeaker',
    ]);
  });
});

describe('bubbles in a run', () => {
  const [A, B, C] = [say('A a.'), say('B b.', 'Gull'), say('C c.')];
  test.each([
    ['added after', [A, B], add('A a.', 'C c.'), [A, C, B]],
    ['added before', [A], add('A a.', 'Gull: B b.', 0), [B, A]],
    ['removed', [A, B, C], remove('Gull: B b.'), [A, C]],
    ['all removed', [A, B], all(remove('A a.'), remove('Gull: B b.')), ['pass']],
    [
      'removed on both sides of a comment',
      [A, '# why', B],
      all(remove('A a.'), remove('Gull: B b.')),
      ['pass', '# why'],
    ],
    ['moved', [A, B, C], moveTo('A a.', 2), [B, C, A]],
    ['added where all are removed', [A], all(add('A a.', 'C c.'), remove('A a.')), [C]],
    ['added on one line', [`${A}; ${B}`], add('Gull: B b.', 'C c.'), [`${A}; ${B}; ${C}`]],
    ['removed on one line', [`${A}; ${B}; ${C}`], all(remove('A a.'), remove('C c.')), [B]],
    [
      'added to a queue',
      queue('"Player: A a.", # why', 'C.queue_walk_to_clicked()'),
      add('A a.', 'Gull: B b.'),
      queue('"Player: A a.", # why', '"Gull: B b.",', 'C.queue_walk_to_clicked()'),
    ],
    [
      'added at a queue’s end',
      queue('"Player: A a." # why'),
      add('A a.', 'Gull: B b.'),
      queue('"Player: A a.", # why', '"Gull: B b."'),
    ],
    [
      'added beside queued calls',
      ['E.queue([C.player.queue_say("A a.")])'],
      add('A a.', 'Gull: B b.'),
      ['E.queue([C.player.queue_say("A a."), C.Gull.queue_say("B b.")])'],
    ],
    [
      'removed from a queue',
      ['E.queue(["Player: A a.", "Gull: B b."])'],
      remove('Gull: B b.'),
      ['E.queue(["Player: A a."])'],
    ],
    [
      'moved in a queue',
      queue('"Player: A a.",', '"Gull: B b."'),
      moveTo('A a.', 1),
      queue('"Gull: B b.",', '"Player: A a."'),
    ],
  ])('are %s', async (_, before, edit, after) => {
    expect(await written(inBranch(...before), edit)).toBe(inBranch(...after));
  });

  test('of a handler that only speaks stay on their side of a walk', async () => {
    const WALK = 'await C.player.walk_to_clicked()';
    const edited = (to) => written(onClick(A, WALK, B), reword('A a.\nGull: B b.', to));
    expect(await edited('A a.\nC c.\nGull: B b.')).toBe(onClick(A, C, WALK, B));
    expect(await edited('Gull: B b.')).toBe(onClick(WALK, B));
    expect(await edited('C c.\nGull: D d.')).toBe(onClick(C, WALK, say('D d.', 'Gull')));
  });

  test('are added through the game’s own helper, as their neighbours are', async () => {
    const helper = 'func tell(text):\n\tawait C.player.say(text)\n';
    expect(await written(inBranch('await tell("A a.")') + helper, add('A a.', 'C c.'))).toBe(
      inBranch('await tell("A a.")', 'await tell("C c.")') + helper,
    );
  });

  test('keep a script’s CRLF, spaces and byte-order mark', async () => {
    const saved = (...lines) =>
      `\uFEFF${inBranch(...lines)
        .replaceAll('\n', '\r\n')
        .replaceAll('\t', '  ')}`;
    expect(await written(saved(A, B), all(add('A a.', 'C c.'), remove('Gull: B b.')))).toBe(saved(A, C));
  });
});

describe('a line that needs the addon', () => {
  const PLAY = `Lines.play("${CRATE}:click_1")`;

  test('becomes one call, and its neighbours stay', async () => {
    expect(
      await written(inBranch(say('A a.'), say('B b.'), say('C c.')), anotherWay('B b.', 'click_1', 'D d.')),
    ).toBe(inBranch(say('A a.'), `await ${PLAY}`, say('C c.')));
  });

  test('stays in its queue', async () => {
    expect(
      await written(
        inBranch('await E.cutscene(["Gull: A a.", "Gull: B b."])'),
        anotherWay('Gull: A a.', 'click_1', 'D d.'),
      ),
    ).toBe(inBranch(`await E.cutscene([Lines.queue_play("${CRATE}:click_1"), "Gull: B b."])`));
  });

  test('takes its values along', async () => {
    expect(
      await written(inBranch('await C.player.say("%03d for %s." % [z_index + 1, name])'), (project) => {
        const { text } = project.pools.get(`${CRATE}:script/_on_click`).lines[0];
        return anotherWay(text, 'click_1', 'None.')(project);
      }),
    ).toMatch(/Lines.play\(".*:click_1", \{"\w+": "%03d" % \(z_index \+ 1\), "name": name\}\)/);
  });

  test('is asked for its words where the script stores them', async () => {
    const storing = (value) => inBranch(`var words = ${value}`, 'hide()', 'await C.player.say(words)');
    expect(await written(storing('"A a."'), anotherWay('A a.', 'click_1', 'B b.'))).toBe(
      storing(`Lines.text("${CRATE}:click_1")`),
    );
  });

  test('is reworded in place while its pool has one plain response', async () => {
    expect(
      await written(inBranch(say('A a.')), all(anotherWay('A a.', 'click_1'), reword('A a.', 'B b.'))),
    ).toBe(inBranch(say('B b.')));
  });

  test.each(['{A|B} a.', 'A a. #once', '[2]: A a.'])(
    'gets a pool of its own for %s, which later edits go to',
    async (text) => {
      const folder = folderOf(smallGame({ crate: inBranch(say('A a.')) }));
      const { project } = await open(folder);
      const address = `${CRATE}:line_${find(project, 'A a.').line.id}`;
      const after = async (to) => {
        const { changes } = await write(folder, reword('A a.', to)(project));
        const textOf = (wanted) => changes.find(({ path }) => path === wanted)?.after;
        return [textOf(CRATE_SCRIPT), JSON.parse(textOf('linepool/lines.json')).pools[address].lines];
      };
      expect(await after(text)).toEqual([inBranch(`await Lines.play("${address}")`), [text]]);
      expect(await after('Plain again.')).toEqual([undefined, ['Plain again.']]);
    },
  );
});

describe('what cannot be heard is told, and the rest is written', () => {
  const CONSTANT = bare(
    'const LINES = ["A a.", "B b."]\n',
    func('_on_click', 'hide()', 'await C.player.say(LINES[z_index])'),
  );
  test.each([
    ['variation in a constant', CONSTANT, reword('A a.', '{A|B} a.'), 'fixedWords'],
    ['a speaker for a stored string', CONSTANT, reword('A a.', 'Gull: A a.'), 'fixedCue'],
    ['removing a stored string', CONSTANT, remove('A a.'), 'cannotRemove'],
    ['an emptied line', inBranch(say('A a.')), reword('A a.', ''), 'noWords'],
    [
      'a script with a mistake',
      `${inBranch(say('A a.'))}\nfunc broken(:\n`,
      reword('A a.', 'B b.'),
      'readOnly',
    ],
  ])('%s', async (_, game, edit, cause) => {
    expect(await refusals(game, edit)).toEqual([cause]);
  });
});

describe('scenes', () => {
  test('have a description reworded', async () => {
    expect(await written({}, reword('Old crate', 'The "old" crate'), { path: ROOM })).toBe(
      smallGame()[ROOM].replace('"Old crate"', '"The \\"old\\" crate"'),
    );
  });

  test('have a description reworded that two objects share', async () => {
    const nodes = ['Left', 'Right']
      .map((name) => `[node name="${name}" parent="Props" instance=ExtResource("crate")]`)
      .join('\n');
    expect(await written({ nodes }, reword('Crate', 'Chest'), { path: CRATE_SCENE })).toContain(
      'description = "Chest"',
    );
  });

  test('have each of two equal built-in scripts edited by itself', async () => {
    const source = (id, text) =>
      `[sub_resource type="GDScript" id="${id}"]\nscript/source = "${inBranch(say(text)).replace(/["\\]/g, '\\$&')}"\n`;
    const node = (id) => `[node name="${id}" type="Area2D" parent="Props"]\nscript = SubResource("${id}")\n`;
    const game = (text) => ({
      resources: source('Box', 'A a.') + source('Tub', text),
      nodes: node('Box') + node('Tub'),
    });
    const edit = (project) => {
      const address = 'rooms/Pier/props/Tub:script/_on_click';
      const pool = project.pools.get(address);
      return {
        ...project,
        pools: project.pools.with(address, { ...pool, lines: [{ ...pool.lines[0], text: '"B" b.' }] }),
      };
    };
    expect(await written(game('A a.'), edit, { path: ROOM })).toBe(smallGame(game('"B" b.'))[ROOM]);
  });
});

describe('a write', () => {
  test.each([inBranch, onClick])('lists a translation once, and edits no script for it', async (place) => {
    expect(await written(place(say('A a.')), inFrench('A a.', 'Un un.'))).toBe(place(say('A a.')));
  });

  test('rewords the starting value of a variable that is said, in one go', async () => {
    const files = { [GLOBALS]: 'extends Node\nvar motto := "Never mind."\n' };
    const game = { crate: inBranch('await C.player.say(Globals.motto)'), files };
    expect(await written(game, reword('Never mind.', 'Mind.'), { path: GLOBALS })).toContain('"Mind."');
  });

  const GAME = smallGame({ crate: inBranch(say('A a.'), say('B b.')) });
  const planned = async (edit, options?) => plan(folderOf(GAME), edit((await open(GAME)).project), options);
  const pathsOf = ({ changes }) => changes.map(({ path }) => path);

  test('lists the words that change', async () => {
    const { words } = await planned(all(reword('A a.', 'A b.'), add('B b.', 'C c.'), remove('B b.')));
    expect(words.map(({ before, after }) => [before, after])).toEqual([
      ['A a.', 'A b.'],
      [undefined, 'C c.'],
      ['B b.', undefined],
    ]);
  });

  test('that only rewords can do without the addon', async () => {
    const options = { installs: 'ifNeeded' };
    expect(pathsOf(await planned(reword('A a.', 'A b.'), options))).toEqual([CRATE_SCRIPT]);
    expect(pathsOf(await planned(anotherWay('A a.', 'click_1', 'C c.'), options))).toEqual(
      expect.arrayContaining(['addons/linepool/lines.gd', 'project.godot', GLOBALS]),
    );
  });

  test('takes nothing out of a script for an object that the project no longer has', async () => {
    const without = (project) => ({
      ...project,
      objects: project.objects.without(CRATE),
      pools: project.pools.withAll(
        project.pools.keysStartingWith(CRATE).map((address) => [address, undefined]),
      ),
    });
    expect(pathsOf(await planned(without))).not.toContain(CRATE_SCRIPT);
  });
});
