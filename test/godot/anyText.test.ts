import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diskFolder } from '../../src/cli/gameDisk';
import { escapeText } from '../../src/markup/escapeText';
import { castOf } from '../../src/project/library';
import { awkwardText } from '../support/awkwardText';
import { GodotGame, resultOf, TEST_FRAMES } from '../support/godot';
import { smallGame } from '../support/smallGame';
import { open, plan, write } from './games';

const TEXTS_FOR_EACH = 25;
const QUOTING = [
  '"',
  "'",
  '"""',
  "'''",
  '\\',
  '\\n',
  '\\u00e9',
  '%',
  '%s',
  '%%',
  '{',
  '}',
  '\n',
  '\n#',
  '\r\n',
  '\t',
  '...',
  ';',
  ',',
  '\x07',
  '\u2028',
  'Old ',
  ' words',
];
const anyText = fc
  .array(
    fc.oneof(
      awkwardText.map((text) => text.slice(0, 12).toWellFormed()),
      fc.constantFrom(...QUOTING),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
    { minLength: 1, maxLength: 7 },
  )
  .map((pieces) => pieces.join(''))
  .filter((text) => text !== '');

/** Each is the code that says a line, where `@` is its number, with its cue, and its gaps and what fills them. */
const IN_SCRIPTS = {
  double: ['C.player.say("Old \\"@\\" caf\\u00e9 words")'],
  single: ['C.player.say(\'Old "@" words\')'],
  triple: ['C.player.say("""Old "@" words""")'],
  tripleSingle: ["C.player.say('''Old '@' words''')"],
  raw: ['C.player.say(r"Old \\ @ words")'],
  rawTriple: ['C.player.say(r"""Old "@" words""")'],
  joined: ['C.player.say("Old @ " + \'joined \' + "words")'],
  joinedValue: ['C.player.say("Old @ words " + str(who))', '', { who: '41' }],
  percent: ['C.player.say("Old @ %s 5%% %03d words" % [who, count])', '', { count: '007', who: '41' }],
  braces: ['C.player.say("Old @ {who} words".format({"who": who}))', '', { who: '41' }],
  queueCue: ['E.queue(["Gull(sad): Old @: words"])', 'Gull(sad): '],
  queueSystem: ['E.queue(["Old @ words"])', 'System: '],
};

/** They note what is said, and read a queue's strings as Popochiu does. */
const ENGINE = {
  'addons/popochiu/heard.gd': `extends Node
var said := []
var player = self
var Gull = self
func say(text: String, _emotion := "") -> void: said.append(text)
func queue_say(text: String, _emotion := "") -> Callable: return C.say.bind(text)
func queue_show_system_text(text: String) -> Callable: return C.say.bind(text)
func queue(steps: Array) -> void:
	for step in steps:
		if step is Callable: step.call()
		elif RegEx.create_from_string(r"^\\.+$").search(step): C.say("(a pause)")
		elif ":" in step: C.say(RegEx.create_from_string(r"^.+?:\\s*(.+)$").search(step).get_string(1))
		else: C.say(step)
`,
};

const numbers = [...Array(TEXTS_FOR_EACH).keys()];
const each = (make) => numbers.map(make).join('');
const scriptWith = (kind, [code]) =>
  `extends Node\nvar who := 41\nvar count := 7\nfunc speak():\n${each((number) => `\t${code.replace('@', `${kind}${number}`)}\n`)}`;

/** The game's files, and for each kind of string, how Godot reads its texts back. */
function gameSavedAs(folder, save) {
  const files = {};
  const kinds = [];
  for (const [kind, [code, cue = '', gaps = {}]] of Object.entries(IN_SCRIPTS)) {
    const name = `${folder}_${kind}_`;
    files[`game/${folder}/${kind}.gd`] = scriptWith(name, [code]);
    kinds.push({ name, cue, gaps, read: `spoken(load("res://game/${folder}/${kind}.gd").new())` });
  }
  const name = (kind) => `${folder}_${kind}_`;
  const builtIn = scriptWith(name('builtIn'), IN_SCRIPTS.double).replace(/["\\]/g, '\\$&');
  files[`game/${folder}/scene.tscn`] =
    `[gd_scene format=3]\n\n[sub_resource type="GDScript" id="own"]\nscript/source = "${builtIn}"\n\n[node name="Top" type="Node"]\nscript = SubResource("own")\n${each((number) => `\n[node name="L${number}" type="Label" parent="."]\ntext = "Old \\"${name('label')}${number}\\" words"\n`)}`;
  const scene = `load("res://game/${folder}/scene.tscn").instantiate()`;
  kinds.push(
    { name: name('builtIn'), read: `spoken(${scene})` },
    { name: name('label'), read: `${scene}.get_children().map(func(label): return label.text)` },
  );

  files[`game/${folder}/talk.tres`] =
    `[gd_resource type="Resource" format=3]\n\n[ext_resource type="Script" path="res://addons/popochiu/option.gd" id="1"]\n${each((number) => `\n[sub_resource type="Resource" id="o${number}"]\nscript = ExtResource("1")\nid = "o${number}"\ntext = "Old ${name('option')}${number} words"\n`)}\n[resource]\nscript = ExtResource("1")\noptions = [${numbers.map((number) => `SubResource("o${number}")`).join(', ')}]\n`;
  kinds.push({
    name: name('option'),
    read: `load("res://game/${folder}/talk.tres").options.map(func(option): return option.text)`,
  });

  const key = (kind, number) => `${name(kind).toUpperCase()}${number}`;
  files[`game/${folder}/table.csv`] =
    `key,en,fr\n${each((number) => `${key('csv', number)},Old ${name('csv')}${number} words,Mots\n`)}`;
  files[`game/${folder}/table.po`] =
    `msgid ""\nmsgstr "Language: en\\n"\n${each((number) => `\nmsgid "${key('po', number)}"\nmsgstr ""\n"Old ${name('po')}${number} "\n"words"\n`)}`;
  for (const kind of ['csv', 'po']) {
    files[`game/${folder}/${kind}.gd`] =
      `extends Node\nfunc speak():\n${each((number) => `\tC.player.say(tr("${key(kind, number)}"))\n`)}`;
    kinds.push({ name: name(kind), read: `spoken(load("res://game/${folder}/${kind}.gd").new())` });
  }
  return {
    kinds,
    files: Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text, path)])),
  };
}

const FOLDERS = {
  unix: (text) => text,
  // Godot takes a byte-order mark in a script or a sheet, but in no other file.
  windows: (text, path) => (/\.(gd|csv)$/.test(path) ? '\uFEFF' : '') + text.replaceAll('\n', '\r\n'),
};

function wholeGame(games) {
  const folders = Object.keys(FOLDERS);
  const tables = folders.flatMap((folder) => [
    `"res://game/${folder}/table.en.translation"`,
    `"res://game/${folder}/table.po"`,
  ]);
  return {
    ...ENGINE,
    ...Object.assign({}, ...games.map(({ files }) => files)),
    'addons/popochiu/option.gd':
      'extends Resource\n@export var id := ""\n@export var text := ""\n@export var options := []\n',
    'game/popochiu_data.cfg': `[characters]\nGull="res://game/gull.tres"\n[dialogs]\n${folders.map((folder) => `${folder}="res://game/${folder}/talk.tres"\n`).join('')}`,
    'game/gull.tres': smallGame()['game/characters/gull/character_gull.tres'].replace(/scene = .*/, ''),
    'project.godot': `config_version=5\n[autoload]\n${['C', 'E', 'G'].map((name) => `${name}="*res://addons/popochiu/heard.gd"\n`).join('')}[internationalization]\nlocale/translations=PackedStringArray(${tables.join(', ')})\n`,
  };
}

test('any text written into each kind of string is what Godot reads back', { timeout: 180_000 }, async ({
  onTestFinished,
}) => {
  const games = Object.entries(FOLDERS).map(([folder, save]) => gameSavedAs(folder, save));
  const kinds = games.flatMap((each) => each.kinds);
  const game = new GodotGame(wholeGame(games), { addon: false });
  onTestFinished(() => game.remove());
  const folder = diskFolder(game.folder);
  const { project } = await open(folder);
  const cast = castOf(project);
  const samples = fc.sample(fc.tuple(anyText, anyText), kinds.length * TEXTS_FOR_EACH);

  const wanted = new Map();
  const pools = [...project.pools].map(([address, pool]) => {
    const lines = pool.lines.map((line) => {
      const {
        name,
        cue = '',
        gaps = {},
      } = kinds.find((kind) => line.text.includes(kind.name)) ?? expect.fail(`${address} has ${line.text}`);
      const [one, other] = samples.pop();
      const names = Object.keys(gaps);
      const around = (text, between) =>
        names.length > 0 ? text(one) + names.map(between).join('') + text(other) : text(one);
      wanted.set(line.id, {
        name,
        number: Number(line.text.split(name)[1].match(/\d+/)),
        text: around(String, (gap) => gaps[gap]),
      });
      return {
        ...line,
        text:
          cue +
          around(
            (text) => escapeText(text, cast),
            (gap) => `{$${gap}}`,
          ),
      };
    });
    return [address, { ...pool, lines }];
  });
  expect(wanted.size).toBe(kinds.length * TEXTS_FOR_EACH);
  const edited = { ...project, pools: project.pools.withAll(pools) };
  const { unheard } = await write(folder, edited);
  expect((await plan(folder, edited)).changes).toEqual([]);

  // Godot's importer has no way to read a backslash before certain letters, so that is refused.
  const refused = unheard.map(({ id }) => wanted.get(id));
  expect(refused.filter(({ name, text }) => !name.includes('csv') || !/\\[abfnrtv'"?]/.test(text))).toEqual(
    [],
  );
  await game.godot(['--import']);
  game.setMain(
    `func spoken(node: Node) -> Array:\n\tC.said = []\n\tnode.speak()\n\treturn C.said\n\nfunc run() -> Variant:\n\tTranslationServer.set_locale("en")\n\treturn {${kinds.map(({ name, read }) => `"${name}": ${read}`).join(', ')}}\n`,
  );
  const { result } = resultOf(await game.godot([...TEST_FRAMES, 'res://main.tscn']));
  const wrong = [...wanted.values()]
    .filter((each) => !refused.includes(each))
    .map((each) => ({ ...each, read: result[each.name][each.number] }))
    .filter(({ text, read }) => text !== read);
  expect(wrong).toEqual([]);
});
