import { describe, expect, test } from 'vitest';
import { CRATE, CRATE_SCENE, changed, DATA, func, prop, ROOM, say, smallGame } from '../support/smallGame';
import { ownLines, ownTexts, read } from './gameLines';
import { open } from './games';

const quotedAt = (files, { path, start, end }) => [path, files[path].slice(start, end)];

describe('scenes and resources', () => {
  test('a description is a line, in the room and in the scene whose value that hides', async () => {
    const files = smallGame();
    const { project, sites } = await read(files);
    const [line, ...more] = project.pools.get(`${CRATE}:script/description`).lines;
    expect([line.text, line.game.role, more]).toEqual(['Old crate', 'description', []]);
    expect(sites.ofLine.get(line.id).map((site) => quotedAt(files, site))).toEqual([
      [ROOM, '"Old crate"'],
      [CRATE_SCENE, '"Crate"'],
    ]);
  });

  test('a room’s labels, and values that a script says', async () => {
    const crate = prop(
      '@export var remarks: Array[String]\n@export var sound: String\n',
      func('scene', 'C.player.say(remarks.pick_random())'),
    );
    const nodes =
      '[node name="Sign" type="Label" parent="."]\ntext = "No \\"fishing\\""\n\n[node name="Score" type="Label" parent="."]\ntext = "0"';
    const files = changed(
      smallGame({ crate, nodes }),
      CRATE_SCENE,
      'script_name',
      'remarks = Array[String](["Damp.", "Heavy."])\nsound = "Big Thud"\nscript_name',
    );
    const { project, sites } = await read(files);
    expect(
      ownLines(project).map(({ address, id, text }) => [
        address,
        text,
        quotedAt(files, sites.ofLine.get(id)[0])[1],
      ]),
    ).toEqual([
      [`${CRATE}:script/remarks`, 'Damp.', '"Damp."'],
      [`${CRATE}:script/remarks`, 'Heavy.', '"Heavy."'],
      ['rooms/Pier:script/labels', 'No "fishing"', '"No \\"fishing\\""'],
    ]);
  });

  test('a dialog’s options, in its order and from its code, and its script’s lines', async () => {
    const option = (id, text) =>
      `[sub_resource type="Resource" id="${id}"]\nid = "${id}"\ntext = "${text}"\n`;
    const files = {
      'game/dialogs/chat/chat.tres': `[gd_resource type="Resource" format=3]\n[ext_resource type="Script" path="res://game/dialogs/chat/chat.gd" id="1"]\n${option('Bye', 'Bye.')}${option('Hi', 'Hello.')}${option('Old', 'Unlisted.')}[resource]\nscript = ExtResource("1")\noptions = Array[Resource]([SubResource("Hi"), SubResource("Bye")])\n`,
      'game/dialogs/chat/chat.gd': `extends PopochiuDialog\n${func('_on_build_options', 'return [create_option("More Talk", {text = "More?", icon = "Big Star"})]')}${func('_on_start', say('Well?', 'Gull'))}`,
    };
    const { project } = await read(
      changed(
        smallGame({ files }),
        DATA,
        '[rooms]',
        '[dialogs]\nChat="res://game/dialogs/chat/chat.tres"\n[rooms]',
      ),
    );
    expect(ownLines(project).map(({ address, text, game }) => [address, text, game?.role])).toEqual([
      ['dialogs/Chat:script/_on_build_options', 'More?', 'option'],
      ['dialogs/Chat:script/_on_start', 'Gull: Well?', undefined],
      ['dialogs/Chat:script/options', 'Hello.', 'option'],
      ['dialogs/Chat:script/options', 'Bye.', 'option'],
    ]);
  });
});

describe('the game’s translations', () => {
  const translatedGame = (files, listed, ...statements) => {
    const game = smallGame({ crate: prop(func('scene', ...statements)), files });
    const paths = listed.map((path) => `"res://${path}"`).join(', ');
    return {
      ...game,
      'project.godot': `${game['project.godot']}\n[internationalization]\nlocale/translations=PackedStringArray(${paths})\n`,
    };
  };

  test.each([',', ';', '\t'])(
    'a key shows its words from a CSV (%j), and is one line however often it is asked for',
    async (separator) => {
      const csv = '\uFEFFkeys|de|en\r\nCOINS|"%d Münzen| „ja“"|%d coins\\nleft\r\n'.replaceAll(
        '|',
        separator,
      );
      const asking = 'await C.Gull.say(tr("COINS") % coins)';
      const { project, sites } = await read(
        translatedGame({ 't.csv': csv }, ['t.de.translation', 't.en.translation'], asking, asking),
      );
      const text = `Gull: {$coins} Münzen${separator} „ja“`;
      const [line, ...more] = ownLines(project);
      expect(line).toMatchObject({
        key: 'COINS',
        text,
        translations: [{ locale: 'en', text: 'Gull: {$coins} coins[br]left', source: text }],
      });
      expect([more, project.language, project.locales]).toEqual([[], 'de', ['en']]);
      expect(sites.ofLine.get(line.id)).toEqual([
        { kind: 'table', path: 't.csv', key: 'COINS', locale: 'de' },
      ]);
    },
  );

  test('a PO file translates lines, descriptions and handlers’ pools by their words', async () => {
    const entries = { 'Hello there.': 'Salut.', 'Old crate': 'Vieille caisse', One: 'Un', Two: 'Deux' };
    const po = `msgid ""\nmsgstr "Language: fr\\n"\n\n${Object.entries(entries)
      .map(([id, text]) => `msgid "${id}"\nmsgstr "${text}"\n`)
      .join('\n')}\n#, fuzzy\nmsgid "Bye."\nmsgstr "Peut-être."\n`;
    const game = translatedGame({ 'fr.po': po }, ['fr.po'], say('Hello there.'), say('Bye.'));
    const crate = prop(
      func('scene', say('Hello there.'), say('Bye.')),
      func('_on_click', say('One'), say('Two', 'Gull')),
    );
    const { project } = await read({
      ...game,
      ...Object.fromEntries(Object.entries(smallGame({ crate })).filter(([path]) => path.endsWith('.gd'))),
    });
    const french = project.pools
      .values()
      .flatMap(({ lines }) => lines.map(({ translations }) => translations?.[0].text));
    expect(french).toEqual(['Un\nGull: Deux', 'Vieille caisse', 'Salut.', undefined]);
    expect([ownTexts(project), project.locales]).toEqual([['Hello there.', 'Bye.'], ['fr']]);
  });
});

describe('a game that keeps its files in popochiu/', () => {
  const game = (version, name) => ({
    'project.godot': `config_version=${version}\n`,
    [`popochiu/${name}`]: '',
  });

  test.each(['popochiu_data.cfg', 'PopochiuData.cfg'])(
    'is an early build of 2 when it is for Godot 4 (%s)',
    async (name) => {
      await expect(open(game(5, name))).rejects.toThrow('early build of Popochiu 2');
    },
  );

  test('is Popochiu 1 when it is for Godot 3', async () => {
    await expect(open(game(4, 'PopochiuData.cfg'))).rejects.toThrow('Popochiu 1 game, for Godot 3');
  });
});

test('a label of several rows is the same line with Windows line ends', async () => {
  const files = smallGame({
    nodes: '[node name="Sign" type="Label" parent="."]\ntext = "No fishing\nNo swimming"',
  });
  const windows = Object.entries(files).map(([path, content]) => [
    path,
    path.endsWith('.tscn') ? content.replaceAll('\n', '\r\n') : content,
  ]);
  const [clean, other] = [await read(files), await read(Object.fromEntries(windows))];
  expect(ownLines(clean.project)).toMatchObject([{ text: 'No fishing[br]No swimming' }]);
  expect(ownLines(other.project)).toEqual(ownLines(clean.project));
});

test.each([
  ['t.csv', 'Our lines\nkeys,en\nDOOR_SHUT,It is shut.\n', 'first row'],
  ['t.csv', 'en,keys,fr\nIt is shut.,DOOR_SHUT,Fermée.\n', 'first row'],
  ['t.po', 'msgid "DOOR_SHUT"\nmsgstr "It is shut."\n', 'no Language line'],
])('translations in %s that Godot could not use are reported: %j', async (path, text, cause) => {
  const files = smallGame();
  const listed = `\n[internationalization]\nlocale/translations=PackedStringArray("res://${path}")\n`;
  const { omissions } = await read({
    ...files,
    [path]: text,
    'project.godot': files['project.godot'] + listed,
  });
  expect(omissions).toEqual([{ kind: 'unreadable', reason: expect.stringContaining(cause) }]);
});
