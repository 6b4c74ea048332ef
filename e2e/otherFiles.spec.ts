import { readFileSync } from 'node:fs';
import { CRATE } from '../test/support/projects';
import { expect, test } from './support/app';
import { confirm } from './support/game';
import { openPools } from './support/pools';
import { fileOf } from './support/transfer';

const caseFile = (name) =>
  fileOf(name, readFileSync(`test/cases/files/${name}${name.endsWith('.gd') ? '.txt' : ''}`));

test.beforeEach(({ app }) => openPools(app, { [CRATE]: { lines: ['A crate.'] } }));

async function bring(app, name, counts) {
  await app.drop([caseFile(name)]);
  await expect(app.dialog.getByRole('status')).toContainText(counts);
  await confirm(app, 'Import');
}

test('each kind of file is previewed with no choice to make', async ({ app, page }) => {
  test.slow();
  for (const [name, counts, shown] of [
    ['speaker-text.csv', '3 lines added, 2 pools', 'Each speaker has a pool.'],
    ['one-column.csv', '2 lines added, 1 pool', 'Fine morning, friend.'],
    ['godot-keys.csv', '2 lines added, 2 translations added, 1 pool', 'Aún silba.'],
    ['id-text-en.tsv', '2 lines added', 'A dented kettle.'],
    ['line-columns.csv', '3 lines added, 2 pools', 'Rusted solid.'],
    ['objects-only.csv', '5 objects added', 'Bread bin'],
    ['line-number-column.csv', '2 lines added', 'Columns that were not read: A “Line”.'],
    ['bg-column.csv', 'added, 1 pool', 'Columns that were not read: C “BG”.'],
    ['indonesian-column.csv', '4 translations added', 'C “id” as Indonesian'],
    ['merged-title.xlsx', '2 lines added', 'Stone cold.'],
    ['quote-over-rows.tsv', '3 lines added', 'rows 2 to 4'],
    ['dict-beside-array.gd', '6 lines added, 3 pools', 'Who goes there?'],
    ['dict-of-arrays.gd', '4 lines added, 2 pools', 'Who goes there?'],
    ['local-array.gd', '4 lines added, 2 pools', 'I am coiling rope.'],
    ['tr-array.gd', '6 lines added, 3 pools', 'Safe tides.'],
    ['assigned-in-ready.gd', '2 lines added, 1 pool', 'Two for a penny.'],
    ['barks.json', '3 lines added, 2 pools', 'The pools that the file names'],
    ['tracery.json', '8 lines added, 4 pools', '.a in #snack.a#'],
    ['locale-zh-script.csv', '3 translations added', 'Caliente.'],
  ]) {
    await app.drop([caseFile(name)]);
    await expect(app.dialog.getByRole('status'), name).toContainText(counts);
    await expect(app.dialog, name).toContainText(shown);
    await page.keyboard.press('Escape');
    await expect(app.dialog).toBeHidden();
  }
});

test('two sheets that both count from 1 keep all their lines', async ({ app }) => {
  await bring(app, 'numbered-ids-a.csv', '2 lines added');
  await bring(app, 'numbered-ids-b.csv', '2 lines added');
  await app.select('Kettle');
  await expect.poll(app.rows).toEqual(['A dented kettle.', 'It still whistles.']);
});

test('a context sends each translation of one text to its own object', async ({ app }) => {
  await bring(app, 'context-base.csv', '2 lines added');
  await app.drop([caseFile('two-contexts.po')]);
  await expect(app.dialog.getByRole('status')).toHaveText('2 translations added');
  await expect(app.dialog).toContainText(/Kettle.*Ouverte\./);
});

test('markup that players would read, and a closing line that may come first, are problems', async ({
  app,
  page,
}) => {
  await bring(app, 'other-tools-markup.txt', '7 lines added');
  await bring(app, 'backslash-n.csv', '1 line added');
  await bring(app, 'once-then-else.csv', '3 lines added');
  await expect(page.getByRole('tab', { name: /Problems/ })).toContainText('9');
});
