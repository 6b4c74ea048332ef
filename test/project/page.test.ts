import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { diskFolder } from '../../src/cli/gameDisk';
import { rememberReplaced } from '../../src/godot/sync/remember';
import { checkProject } from '../../src/project/check';
import { addAnotherWay } from '../../src/project/edits/anotherWay';
import {
  addBubble,
  moveBubble,
  removeBubble,
  setBubbleCue,
  startPool,
  typeInBubble,
} from '../../src/project/edits/bubbles';
import { rivalOf } from '../../src/project/game/rivals';
import { addressLabel } from '../../src/project/labels';
import { onlyWordsChanged } from '../../src/project/page/layOutPage';
import { whyUnheard } from '../../src/project/page/unheard';
import { folderOf, open, textAt, write } from '../godot/games';
import { misplaced, pageOf, rowWith } from '../support/page';
import { CRATE as CLICK, projectOf, textsOf } from '../support/projects';
import { DIALOG_SCRIPT, ROOM_SCRIPT, sceneGame } from '../support/sceneGame';
import { CRATE, CRATE_SCRIPT, func, GLOBALS, prop, say, script, smallGame } from '../support/smallGame';

const PIER = 'rooms/Pier';
const { project: GAME } = await open(sceneGame());
const typed = ({ project, place }, words) => typeInBubble(place, words)(project);

describe('the layout', () => {
  test('a room has its own script, then its things, with conditions in plain words', () => {
    expect(pageOf(GAME, PIER, { blanks: true })).toMatchInlineSnapshot(`
      [
        "## Once the room shows",
        "Fog again.",
        "Gull: Good.",
        "(The dialog Chat starts)",
        "# Crate",
        "Old crate",
        "## Click",
        "A crate.",
        "## Right click",
        "(If coins is more than 0)",
        "  I have {$coins} coins.",
        "  (coins goes down by 1)",
        "(Otherwise)",
        "  Too dark.",
        "  Gull: Mine.",
        "Use any item: ____",
        "# Sea",
        "Click: ____",
        "Right click: ____",
        "Use any item: ____",
        "# Anything else in Pier",
        "Click: ____",
        "Right click: ____",
        "Use any item: ____",
      ]
    `);
  });

  test('a dialog’s options head their answers', () => {
    expect(pageOf(GAME, 'dialogs/Chat')).toMatchInlineSnapshot(`
      [
        "## Choices",
        "Seen any fish?",
        "  Gull: I ate the hering.",
        "  (This option is taken away)",
        "Goodbye.",
        "  (The dialog ends)",
      ]
    `);
  });

  test('a character’s lines come from the whole game, and the player’s include those that name nobody', () => {
    expect(pageOf(GAME, 'characters/Gull')).toMatchInlineSnapshot(`
      [
        "# What Gull says elsewhere",
        "## Chat · Choices",
        "Gull: I ate the hering.",
        "## Pier · Crate · Right click",
        "Gull: Mine.",
        "## Pier · Once the room shows",
        "Gull: Good.",
      ]
    `);
    expect(pageOf(GAME, 'characters/Mara').join()).toMatch(/A crate.*Too dark.*Fog again/);
    expect(pageOf(GAME, 'characters/Mara')).not.toContain('Goodbye.');
  });

  test('a call leads to the lines that it says, wherever they stand', async () => {
    const crate = prop(
      func('_on_click', 'await self.inspect()'),
      func('_on_right_click', 'Globals.complain()'),
      func('_on_item_used', 'A.creak.play()', 'Globals.count()'),
      func('inspect', 'await describe()'),
      func('describe', say('A crate.')),
    );
    const globals = script('Node', func('complain', say('No.')), func('count', 'count()'));
    const { project } = await open(smallGame({ crate, files: { [GLOBALS]: globals } }));
    expect(pageOf(project, CRATE, { blanks: true })).toMatchInlineSnapshot(`
      [
        "Old crate",
        "## Click",
        "(See “Inspect”)",
        "## Right click",
        "(See “Complain” in Globals)",
        "## Use any item",
        "(Nothing is said)",
        "## Inspect",
        "(See “Describe”)",
        "## Describe",
        "A crate.",
      ]
    `);
  });

  test('an option that a script makes heads its answer', async () => {
    const made = func(
      '_on_build_options',
      'return [create_option("Sea", {text = "Cold?"}), create_option("Sky").with_text("Rain?")]',
    );
    const answers = `func _option_selected(opt: PopochiuDialogOption) -> void:
\tmatch opt.id:
\t\t"Sea":
\t\t\t${say('Freezing.', 'Gull')}
\t\t"Sky":
\t\t\tstop()
`;
    const { project } = await open({
      ...sceneGame(),
      [DIALOG_SCRIPT]: script('PopochiuDialog', made, answers),
    });
    expect(pageOf(project, 'dialogs/Chat').slice(0, 5)).toEqual([
      '## Choices',
      'Cold?',
      '  Gull: Freezing.',
      'Rain?',
      '  (The dialog ends)',
    ]);
  });

  test('a line that was changed twice has the writer’s wording right under the game’s', () => {
    const { address } = rowWith(GAME, PIER, 'Too dark.');
    const pool = GAME.pools.get(address);
    const lines = pool.lines.flatMap((line) =>
      line.text === 'Too dark.' ? [line, rivalOf({ ...line, text: 'Pitch black.' }, true)] : [line],
    );
    const project = { ...GAME, pools: GAME.pools.with(address, { ...pool, lines }) };
    expect(pageOf(project, CRATE).slice(-3)).toEqual(['  Too dark.', '  Pitch black.', '  Gull: Mine.']);
  });

  test('walks are shown only when asked for', () => {
    expect(pageOf(GAME, CRATE)).not.toContain('  (Mara turns)');
    expect(pageOf(GAME, CRATE, { staging: true })).toContain('  (Mara turns)');
  });

  test('lines that no tree places are still on the page', () => {
    expect(misplaced({ ...GAME, scripts: projectOf({}).scripts })).toEqual([]);
  });

  test('typing leaves the rows standing, and a new bubble does not', () => {
    const row = rowWith(GAME, PIER, 'Too dark.');
    expect(onlyWordsChanged(GAME, typeInBubble(row, 'Dark.')(GAME))).toBe(true);
    expect(onlyWordsChanged(GAME, addBubble(GAME, row, 'after').project)).toBe(false);
  });

  const games = process.env.LINEPOOL_GAMES ?? '';
  test.each(existsSync(games) ? readdirSync(games) : [])(
    'every line of %s stands once on its page',
    async (name) => {
      const { project } = await open(diskFolder(join(games, name)));
      expect(misplaced(project)).toEqual([]);
    },
    120_000,
  );
});

describe('editing a script', () => {
  test('a bubble that is added, given a speaker and moved is written where the page shows it', async () => {
    const folder = folderOf(sceneGame());
    let project = typed(addBubble(GAME, rowWith(GAME, PIER, 'Good.'), 'after'), 'Is it?');
    project = setBubbleCue(rowWith(project, PIER, 'Is it?'), { speaker: 'Mara' })(project);
    const row = rowWith(project, PIER, 'Is it?');
    project = moveBubble(project, row, -1, row.previous).project;
    project = removeBubble(rowWith(project, PIER, 'Fog again.'))(project);
    expect(pageOf(project, PIER).slice(1, 3)).toEqual(['Mara: Is it?', 'Gull: Good.']);
    expect((await write(folder, project)).unheard).toEqual([]);
    expect(await textAt(folder, ROOM_SCRIPT)).toContain(
      `:\n\t${say('Is it?', 'Mara')}\n\t${say('Good.', 'Gull')}\n`,
    );
  });

  test('a line cannot be moved out of its run', () => {
    const row = rowWith(GAME, PIER, 'Too dark.');
    expect(moveBubble(GAME, row, -1, row.previous)).toBeUndefined();
  });

  test('another way to say a line makes a pool in its place, and the line keeps its id', () => {
    const row = rowWith(GAME, PIER, 'Too dark.');
    const made = addAnotherWay(GAME, row);
    const project = typed(made, 'Far too dark.');
    expect(pageOf(project, CRATE).slice(-5)).toEqual([
      '(Otherwise)',
      '  One of these',
      '  1. Too dark.',
      '  2. Far too dark.',
      '  Gull: Mine.',
    ]);
    expect(rowWith(project, PIER, '1. Too dark.').lineId).toBe(row.lineId);
    expect(addressLabel(project, made.place.address)).toBe('Crate · Right click');
    expect(pageOf(removeBubble(made.place)(project), CRATE)).toEqual(pageOf(GAME, CRATE));
    expect(misplaced(project)).toEqual([]);
  });

  test.each(['Far too dark.', 'Gloomy.', 'Too dark.'])(
    'the other way, “%s”, is written with no conflict',
    async (words) => {
      const folder = folderOf(sceneGame());
      const { project } = await open(folder);
      const made = addAnotherWay(project, rowWith(project, PIER, 'Too dark.'));
      // The app remembers each wording that undo could bring back.
      const planned = await write(folder, rememberReplaced(made.project, typed(made, words)));
      expect(planned.conflicts).toEqual([]);
      expect(await textAt(folder, CRATE_SCRIPT)).toContain(`await Lines.play("${CRATE}:right_click_1")`);
    },
  );

  test('a line that the game does not have yet varies where it stands', () => {
    const added = addBubble(GAME, rowWith(GAME, PIER, 'Good.'), 'after');
    const { project } = addAnotherWay(typed(added, 'Very.'), added.place);
    expect(pageOf(project, PIER)).toContain('Gull: {Very.|}');
  });

  test('words change round a gap, which cannot be lost or broken', () => {
    const row = rowWith(GAME, PIER, 'coins.');
    expect(pageOf(typeInBubble(row, 'Only {$coins} left.')(GAME), PIER)).toContain('  Only {$coins} left.');
    for (const words of [
      'I have coins.',
      'I have {$coins coins.',
      'I have {$coin} coins.',
      'I have \\{$coins} coins.',
      'None. #note {$coins}',
    ])
      expect(() => typeInBubble(row, words)(GAME)).toThrow('has to stay');
  });

  test('a gap is no unknown variable, though any other name is', async () => {
    const crate = prop(func('_on_click', 'var count := randi()', 'await C.player.say("%d nails." % count)'));
    const { project } = await open(smallGame({ crate }));
    expect(checkProject(project)).toEqual([]);
    const changed = typeInBubble(rowWith(project, CRATE, 'nails'), '{$count} nails, {$hue}.')(project);
    expect(checkProject(changed).map(({ message }) => message)).toEqual([expect.stringContaining('$hue')]);
  });

  test('an option has only words: a name before a colon stays text', () => {
    const row = rowWith(GAME, 'dialogs/Chat', 'Goodbye.');
    expect(pageOf(typeInBubble(row, 'Gull: bye.')(GAME), 'dialogs/Chat')).toContain('Gull\\: bye.');
    expect(() => addBubble(GAME, row, 'after')).toThrow('Only the words can change');
    expect(() => removeBubble(row)(GAME)).toThrow('Only the words can change');
  });

  test('an edit that the game cannot say is told at once', () => {
    const row = rowWith(GAME, 'dialogs/Chat', 'Goodbye.');
    expect(whyUnheard(GAME, row)).toBeUndefined();
    expect(whyUnheard(typeInBubble(row, '{Bye|Later}.')(GAME), row)).toMatch(/only one wording/);
  });
});

describe('editing a pool', () => {
  const project = projectOf({ [CLICK]: { lines: ['Mara: One. #once\nGull(sad): Two.', 'Three.'] } });
  const rowOf = (text) => rowWith(project, CRATE, text);

  test('tags stay on a response’s first row as its bubbles come, go and move', () => {
    expect(textsOf(moveBubble(project, rowOf('Two.'), -1, undefined).project, CLICK)[0]).toBe(
      'Gull(sad): Two. #once\nMara: One.',
    );
    expect(textsOf(removeBubble(rowOf('One.'))(project), CLICK)[0]).toBe('Gull(sad): Two. #once');
  });

  test('a response moves whole past the next', () => {
    const row = rowOf('Two.');
    expect(textsOf(moveBubble(project, row, 1, row.next).project, CLICK)[0]).toBe('Three.');
  });

  test('a cue typed before the words becomes the bubble’s cue', () => {
    const after = (words) => textsOf(typeInBubble(rowOf('Two.'), words)(project), CLICK)[0].split('\n')[1];
    expect(after('(cross)[2]:Two.')).toBe('Gull(cross)[2]: Two.');
    expect(after('mara: Two.')).toBe('Mara: Two.');
    expect(after('Note: two.')).toBe('Gull(sad): Note: two.');
  });

  test('a blank becomes a pool, and goes back to a blank with its last line', () => {
    const started = startPool(project, `${CRATE}:right_click`);
    expect(pageOf(typed(started, 'Four.'), CRATE).slice(-2)).toEqual(['## Right click', 'Four.']);
    expect(removeBubble(started.place)(started.project).pools.keys()).toEqual([CLICK]);
  });
});
