import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, onTestFinished, test } from 'vitest';
import { diskFolder } from '../../src/cli/gameDisk';
import { exportToGame } from '../../src/cli/gameExport';
import { runCli } from '../support/cli';
import { func, prop, say } from '../support/smallGame';
import { add, all, anotherWay, inFrench, moveTo, remove, reword } from './editing';
import { contentsOf, open, scratchDirectory } from './games';
import { GameCopy } from './playGame';

const GAMES = process.env.LINEPOOL_GAMES ?? '';
const SLOW = 900_000;
const MARK = 'QZX';

const NAMES = [
  'blood-in-the-machine',
  'game-scarebnb',
  'juego',
  'popochiu-sample-game',
  'quarry_ep_4',
  'rat-park',
  'tank-adventure-godot',
  'the-center-station',
];

const STRING_OR_COMMENT = /#[^\n]*|r?("""|'''|"|')(?:\\.|(?!\1).)*\1/gs;
const outsideStrings = (text, path) =>
  text.replace(path.endsWith('.gd') ? STRING_OR_COMMENT : /"(?:\\.|[^"\\])*"/gs, (found) =>
    found.startsWith('#') ? found : '""',
  );

/** The texts that are plainly said, offered or shown. It shares no code with the reader, and leaves out keys. */
function plainLines(files) {
  const SAID =
    /^[^#\n]*?(?:say|show_system_text)\(\s*"((?:\\.|[^"\\])+)"|^\s*"(\w+(?:\(\w+\))?: (?:\\.|[^"\\])+)"/gm;
  const OFFERED = /^text = "((?:\\.|[^"\\])+)"/gm;
  return Object.entries(files)
    .filter(([path]) => /^game\/(?!gui|graphic_interface).*\.(gd|tres)$/.test(path))
    .flatMap(([path, text]) => [...text.matchAll(path.endsWith('.gd') ? SAID : OFFERED)])
    .map(([, one, other]) => one ?? other);
}

/** After the last letter of each bubble, or else at its end. A pause has no words to mark. */
const marked = (text) =>
  text.replace(/^(?!\s*\[[\d.]+\]:\s*$).+$/gm, (bubble) =>
    bubble.replace(/\p{L}(?=[^\p{L}:{}\]]*$)|$/u, `$&${MARK}`),
  );

describe.runIf(GAMES).each(NAMES)('%s', (name) => {
  test('has every line changed through a sheet, inside its strings alone, and is reverted to the byte', {
    timeout: SLOW,
  }, async () => {
    const cwd = scratchDirectory();
    cpSync(join(GAMES, name), join(cwd, 'game'), {
      recursive: true,
      filter: (path) => basename(path) !== '.git',
    });
    const run = (...words) => {
      const { code, stderr } = runCli(words, { cwd });
      expect(code, stderr).toBe(0);
      return stderr;
    };
    const files = () => contentsOf(diskFolder(join(cwd, 'game')));
    const before = await files();
    run('import', 'game', '-o', 'work.linepool.json');
    run('export', 'work.linepool.json', '--format', 'csv', '-o', 'sheet.csv');
    const rows = Papa.parse(readFileSync(join(cwd, 'sheet.csv'), 'utf8'), {
      header: true,
      skipEmptyLines: true,
    }).data;
    writeFileSync(
      join(cwd, 'sheet.csv'),
      Papa.unparse(rows.map((row) => ({ ...row, text: marked(row.text) }))),
    );
    run('import', 'sheet.csv', '--into', 'work.linepool.json', '-o', 'work.linepool.json');
    const write = () => run('export', 'work.linepool.json', '--format', 'godot', '-o', 'game');
    expect(write()).not.toContain('will not be heard');

    const after = await files();
    const lines = plainLines(after);
    expect(lines.length).toBe(plainLines(before).length);
    expect(lines.filter((text) => text.includes(MARK)).length / lines.length).toBeGreaterThan(0.95);
    const isInstalled = (path) => path === 'project.godot' || after[path].includes('linepool_state');
    const changed = Object.keys(before).filter((path) => before[path] !== after[path] && !isInstalled(path));
    // Words after a value that the script joins on need a string of their own.
    const code = (text, path) => outsideStrings(text.replaceAll(` + "${MARK}"`, ''), path);
    for (const path of changed) {
      if (path.endsWith('.csv'))
        expect(after[path].replaceAll(MARK, '').replaceAll('"', '')).toBe(before[path].replaceAll('"', ''));
      else expect(code(after[path], path), path).toBe(code(before[path], path));
    }
    expect(write()).toContain('up to date');
    run('export', 'game', '--format', 'godot', '--revert');
    expect(await files()).toEqual(before);
  });
});

describe.runIf(GAMES)('Popochiu’s sample game in Godot', () => {
  const HOUSE = 'game/rooms/house';
  const scriptOf = (name) => `${HOUSE}/props/${name}/prop_${name}.gd`;
  const textsAt = ({ said }, step) => said.filter((line) => line.step === step).map(({ text }) => text);

  async function edited(files, edit, options = {}) {
    const game = new GameCopy(join(GAMES, 'popochiu-sample-game'));
    onTestFinished(() => game.remove());
    game.write(files(game));
    const { notes } = await exportToGame(
      edit((await open(diskFolder(game.folder))).project),
      game.folder,
      options,
    );
    expect(notes.join('\n')).not.toContain('will not be heard');
    return game;
  }

  const TOY = "Maybe if you played with your toy car a little bit, you wouldn't feel hungry.";
  const EDITS = all(
    reword('What a lazy day!', 'What a "slow" day: 100% idle!'),
    reword('Going get you some food, hold on.', 'Off to the shops.'),
    reword('Popsy: * sniff *', 'Popsy: * sob *'),
    reword('Popsy: Yay! My toy car! Vrooom!!!', 'Popsy(sad): Wheels!'),
    anotherWay(TOY, 'item_1', 'Have it again.'),
    inFrench('What a "slow" day: 100% idle!', 'Quelle journée !'),
    inFrench('Off to the shops.', 'Je vais aux courses.'),
    inFrench('Popsy(sad): Wheels!', 'Des roues !'),
    inFrench(TOY, 'Joue un peu.'),
    inFrench('Have it again.', 'La revoilà.'),
  );

  test.each([
    [
      'en',
      ['What a "slow" day: 100% idle!', '* sob *', TOY, 'Wheels!', 'Have it again.'],
      'Off to the shops.',
    ],
    [
      'fr',
      ['Quelle journée !', '* sob *', 'Joue un peu.', 'Des roues !', 'La revoilà.'],
      'Je vais aux courses.',
    ],
  ])(
    'shows a reworded cutscene, option and branch, and a second response, in %s',
    { timeout: SLOW },
    async (locale, bubbles, option) => {
      const watched = ({ folder }) => ({
        'on_screen.gd': readFileSync(new URL('../fixtures/game/on_screen.gd', import.meta.url), 'utf8'),
        'project.godot': `${readFileSync(join(folder, 'project.godot'), 'utf8')}\n[autoload]\nOnScreen="*res://on_screen.gd"\n\n[internationalization]\nlocale/test="${locale}"\n`,
      });
      const game = await edited(watched, EDITS);
      const give = ['take:ToyCar', 'item:ToyCar:Popsy'];
      const played = await game.play([
        'room:House',
        'click:Popsy',
        'choose:StopWhining',
        'choose:Bye',
        ...give,
        ...give,
      ]);
      expect(played.errors).toEqual([]);
      const shown = textsAt(played, 'bubble');
      expect(
        bubbles.filter((text) => !shown.includes(text)),
        shown.join('\n'),
      ).toEqual([]);
      expect(textsAt(played, 'menu')).toContain(option);
    },
  );

  test('keeps all that stands round the lines that a pool takes over', { timeout: SLOW }, async () => {
    const SHARED = 'game/shared/locked.gd';
    const derived = (...parts) => [`@tool\nextends "res://${SHARED}"\n`, ...parts].join('\n');
    const files = () => ({
      [SHARED]: `@tool\nextends PopochiuProp\n\n${func('_on_click', say('It is locked.'))}\n${func('_on_item_used', say('That does not fit.'))}`,
      [scriptOf('door')]: derived(),
      [scriptOf('background')]: derived(),
      [scriptOf('drawer')]: derived(
        func('_on_click', 'await super()', 'z_index += 0', say('But a coin fell out.')),
        func(
          '_on_item_used',
          'if z_index > 99:',
          `\t${say('It takes it.')}`,
          'else:',
          '\tawait super(_item)',
        ),
      ),
      [scriptOf('table')]: prop(
        func('_ready', 'super()', 'if not Engine.is_editor_hint(): C.character_spoke.connect(_watch)'),
        `func _watch(_who: PopochiuCharacter, text: String) -> void:
	if text == "Part one.":
		var key := InputEventAction.new()
		key.action = "popochiu-skip"
		Input.parse_input_event(key)
	if text in ["Far.", "Near."]:
		print("PLAYED ", JSON.stringify({step = "place", text = str(C.player.position.round())}))
`,
        func(
          '_on_click',
          say('Watch this.'),
          'await E.cutscene(["Player: Part one.", "Player: Part two.", "Player: Part three."])',
        ),
        func('_on_right_click', say('Far.'), 'await C.player.walk_to_prop("Door")', say('Near.')),
        func(
          '_on_middle_click',
          'if z_index < 99:',
          ...['One.', 'Two.', 'Three.'].map((text) => `\t${say(text)}`),
          '\tawait C.player.say("%d left." % 3)',
        ),
        func('_on_double_click', 'pass'),
      ),
    });
    const written = (project) => ({
      ...project,
      pools: project.pools.with('rooms/House/props/Table:double_click', {
        mode: 'next',
        lines: [{ id: 'twice001', text: 'Twice.' }],
      }),
    });
    const edit = all(
      moveTo('Three.', 0),
      remove('Two.'),
      add('One.', 'Popsy(sad): Added.'),
      reword('{$value} left.', '{Only|Only} {$value}.'),
      written,
    );
    const game = await edited(files, edit, { adopt: true });
    const steps = [
      'click:props/Door',
      'click:Drawer',
      'item:Key:Drawer',
      'right_click:Table',
      'click:Table',
      'middle_click:Table',
      'double_click:Table',
    ];
    const played = await game.play(['room:House', ...steps]);
    expect(played.errors).toEqual([]);
    expect(readFileSync(join(game.folder, SHARED), 'utf8')).not.toContain('.say(');
    expect(steps.map((step) => textsAt(played, step))).toEqual([
      ['It is locked.'],
      ['It is locked.', 'But a coin fell out.'],
      ['That does not fit.'],
      ['Far.', 'Near.'],
      ['Watch this.', 'Part one.'],
      ['Three.', 'One.', 'Added.', 'Only 3.'],
      ['Twice.'],
    ]);
    expect(new Set(textsAt(played, 'place')).size).toBe(2);
  });
});
