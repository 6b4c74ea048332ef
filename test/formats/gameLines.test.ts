import { describe, expect, it } from 'vitest';
import { readCsv, writeCsv } from '../../src/formats/sheets/csv';
import { bare, find } from '../godot/editing';
import { folderOf, open as openGame, textAt, write } from '../godot/games';
import { CRATE_SCRIPT, func, say, smallGame } from '../support/smallGame';
import { exported, merge } from './support';

const game = smallGame({
  crate: bare(
    func(
      '_on_click',
      'if Globals.lamp_lit:',
      `\t${say('First.')}`,
      `\t${say('Second.')}`,
      'await C.player.say("I have %d coins." % coins)',
    ),
  ),
});
const { project } = await openGame(game);
const { address, line: gapped } = find(project, 'I have {$coins} coins.');
const textsIn = (each) => each.pools.get(address).lines.map(({ text }) => text);
const sheet = await exported(project, 'csv');

/** The exported sheet, with its rows changed as a spreadsheet would. */
function withRows(change) {
  const [headings, ...rows] = readCsv(sheet.slice(1).replaceAll('\r', '').trim()).rows;
  const records = rows.map((row) =>
    Object.fromEntries(headings.map((heading, index) => [heading, row[index]])),
  );
  return writeCsv({
    columns: headings.map((heading) => ({ heading })),
    rows: change(records).map(Object.values),
  });
}

describe('a game’s own lines', () => {
  it.each([
    ['csv', {}],
    ['xlsx', {}],
    ['po', { locale: 'fr' }],
  ])('come back from %s unchanged', async (format, options) => {
    const back = await merge(project, `a.${format}`, await exported(project, format, options));
    expect([back.changes, back.notes]).toEqual([[], []]);
  });

  it('take a changed text, keep what the game says of them, and are written', async () => {
    const { project: after } = await merge(
      project,
      'a.csv',
      sheet.replace('I have', 'I own').replace('First.', 'One.'),
    );
    expect(after.pools.get(address).lines.at(-1)).toEqual({ ...gapped, text: 'I own {$coins} coins.' });
    const folder = folderOf(game);
    await write(folder, after);
    expect(await textAt(folder, CRATE_SCRIPT)).toBe(
      String(game[CRATE_SCRIPT]).replace('I have', 'I own').replace('First.', 'One.'),
    );
  });

  it('are found by id alone', async () => {
    const { project: after } = await merge(project, 'a.csv', `id,text\n${gapped.id},{$coins} coins.`);
    expect(textsIn(after)).toEqual(['First.', 'Second.', '{$coins} coins.']);
  });

  it.each([
    ['object,text', 'Crate,Third.', 'Gull(sad): Third.'],
    ['object,emotion,text', 'Crate,smug,Third.', 'Gull(smug): Third.'],
    ['emotion,text', 'smug,Third.', 'Gull(smug): Third.'],
    ['object,speaker,text', 'Crate,,Third.', '(sad): Third.'],
    ['object,text', 'Crate,Player: Third.', 'Player(sad): Third.'],
    ['object,speaker,emotion,text', 'Crate,,,Third.', 'Third.'],
  ])('keep what a sheet of id,%s has no column for', async (headings, cells, expected) => {
    const { id } = find(project, 'Second.').line;
    const { project: before } = await merge(project, 'a.csv', `id,text\n${id},Gull(sad): Second.`);
    const { project: after } = await merge(before, 'a.csv', `id,${headings}\n${id},${cells}`);
    expect(textsIn(after)[1]).toBe(expected);
  });

  it('refuse a change that loses a gap', async () => {
    await expect(merge(project, 'a.csv', sheet.replace('{$coins}', 'some'))).rejects.toThrow(
      '“I have some coins.”: this line has lost {$coins}, where the game fills in a value.',
    );
  });

  it('keep the game’s order when the rows are sorted', async () => {
    const { project: after, notes } = await merge(
      project,
      'a.csv',
      withRows((rows) => rows.toReversed()),
    );
    expect(textsIn(after)).toEqual(textsIn(project));
    expect(notes).toEqual([expect.stringContaining('kept in the game’s order')]);
  });

  it('take a new row as a bubble beside the one above, once', async () => {
    const longer = withRows((rows) =>
      rows.flatMap((row) => (row.text === 'First.' ? [row, { ...row, id: '', text: 'And.' }] : [row])),
    );
    const { project: after } = await merge(project, 'a.csv', longer);
    expect(textsIn(after).slice(0, 3)).toEqual(['First.', 'And.', 'Second.']);
    expect(find(after, 'And.').line.game).toEqual({ beside: find(after, 'First.').line.id });
    expect((await merge(after, 'a.csv', longer)).changes).toEqual([]);
  });

  it('are translated by id', async () => {
    const po = (await exported(project, 'po', { locale: 'fr' })).replace(
      'coins."\nmsgstr ""',
      'coins."\nmsgstr "{$coins} pièces."',
    );
    const { project: after } = await merge(project, 'fr.po', po);
    expect(after.pools.get(address).lines.at(-1)).toEqual({
      ...gapped,
      translations: [{ locale: 'fr', text: '{$coins} pièces.', source: gapped.text }],
    });
  });
});
