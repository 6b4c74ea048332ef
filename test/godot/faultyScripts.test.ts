import { describe, expect, test } from 'vitest';
import { leftOutNote } from '../../src/project/game/leftOut';
import { CRATE_SCRIPT, func, prop, say, smallGame } from '../support/smallGame';
import { ownLines, ownTexts } from './gameLines';
import { folderOf, open, reasons, textAt, write } from './games';

const withRows = (rows) =>
  smallGame({
    crate: prop(func('_on_click', say('One.'), ...rows, say('Two.')), func('_on_right_click', say('Three.'))),
  });

describe.each([
  ['a bracket left open', ['if (:']],
  ['a quote left open', ['print("Bad)']],
  ['no colon', ['if Globals.lamp_lit', '\thide()']],
  ['two mistakes', ['if (:', 'x = = 3']],
])('a script with %s', (_, rows) => {
  test('shows its other lines, names the row, and is counted as left out', async () => {
    const game = await open(withRows(rows));
    expect(ownTexts(game.project)).toEqual(['One.', 'Two.', 'Three.']);
    expect(ownLines(game.project).every((line) => line.game.readOnly)).toBe(true);
    const row = withRows(rows)[CRATE_SCRIPT].split('\n').indexOf(`\t${rows[0]}`) + 1;
    expect(reasons(game, 'unreadable')).toEqual([expect.stringContaining(`has a mistake at line ${row},`)]);
    expect(leftOutNote(game.project)).toContain('1 file that could not be read');
  });

  test('gives the game no verbs that it does not use', async () => {
    const { project } = await open(withRows(rows));
    expect(project.verbs.map(({ id }) => id)).toEqual(['click', 'right_click']);
  });

  test('is never written', async () => {
    const folder = folderOf(withRows(rows));
    const { project } = await open(folder);
    const [{ address, ...line }] = ownLines(project);
    const pool = project.pools.get(address);
    const lines = pool.lines.with(0, { ...line, text: 'Changed.' });
    await write(
      folder,
      { ...project, pools: project.pools.with(address, { ...pool, lines }) },
      { adopt: true },
    );
    expect(await textAt(folder, CRATE_SCRIPT)).toBe(withRows(rows)[CRATE_SCRIPT]);
  });
});

test('a line that is said later, or in the plural, comes in', async () => {
  const { project } = await open(
    withRows([
      'C.player.say.call_deferred("Soon.")',
      'tree_exited.connect(C.Gull.say.bind("Gone."))',
      'await C.player.say(tr_n("An egg.", "Eggs.", 2))',
    ]),
  );
  expect(ownTexts(project)).toEqual(['One.', 'Soon.', 'Gull: Gone.', 'An egg.', 'Eggs.', 'Two.']);
});

test('a script that only the editor or the command line runs has no lines, and none left out', async () => {
  const tool =
    'extends SceneTree\nfunc _init():\n\tfail("The room is missing.")\n\t$Label.text = "Checking rooms"\n';
  const { project } = await open({ ...smallGame(), 'tools/check.gd': tool });
  expect([ownTexts(project), leftOutNote(project)]).toEqual([[], undefined]);
});
