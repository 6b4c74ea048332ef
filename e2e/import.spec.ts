import { readFileSync } from 'node:fs';
import { CRATE, projectOf } from '../test/support/projects';
import { expect, test } from './support/app';
import { confirm } from './support/game';
import { openPools } from './support/pools';
import { fileOf } from './support/transfer';

const POOLS = { [CRATE]: { lines: ['A crate.', 'A rustey crate.'] } };
const sample = (name) => readFileSync(`test/cases/${name}`);
const changesOf = (app) => app.dialog.getByRole('region', { name: 'Changes' });

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeEach(({ app }) => openPools(app, POOLS));

async function paste(app, text) {
  await app.button('Import').click();
  await app.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await app.dialog.getByLabel('Or paste').press('ControlOrMeta+V');
}

test('a picked sheet is previewed, imported, and undone in one step', async ({ app }) => {
  await app.button('Import').click();
  await expect(app.dialog).toContainText('Drop a file here');
  await app.expectAccessible();
  await app.picking(fileOf('lines.csv', sample('lines.csv')), () => app.button('Choose a file…').click());
  await expect(app.dialog.getByRole('status')).toHaveText('6 lines added, 2 pools added, 2 objects added');
  await expect(changesOf(app)).toContainText('Stamped Café du Port.');
  await app.expectAccessible();
  await confirm(app, 'Import');
  await expect
    .poll(app.rows)
    .toEqual([
      'A crate.',
      'A rustey crate.',
      '(bored)[1.5]: Still a crate, and still "heavy".',
      'Gull(smug): Told you.',
    ]);
  await expect(app.outline).toContainText('Lamp');

  const undo = app.button('Undo', app.page.getByRole('banner'));
  await undo.click();
  await expect.poll(app.rows).toEqual(POOLS[CRATE].lines);
  await expect(app.outline).not.toContainText('Lamp');
  await expect(undo).toBeDisabled();
});

test('a dropped sheet rewords the line whose id it has', async ({ app }) => {
  const { id } = projectOf(POOLS).pools.get(CRATE).lines[1];
  await app.drop([fileOf('edited.csv', `id,room,object,text\n${id},Pier,Crate,A rusty crate.\n`)]);
  await expect(app.dialog.getByRole('status')).toHaveText('1 line changed');
  await expect(changesOf(app).locator('del')).toHaveText('A rustey crate.');
  await confirm(app, 'Import');
  await expect.poll(app.rows).toEqual(['A crate.', 'A rusty crate.']);
});

test('a long sheet comes in to its last row', async ({ app }) => {
  const rows = Array.from({ length: 3000 }, (_, index) => `Thing${index >> 2},Line ${index}.`);
  await app.drop([fileOf('long.csv', ['object,text', ...rows].join('\n'))]);
  await expect(app.dialog.getByRole('status')).toContainText('3,000 lines added');
  await expect(changesOf(app).getByRole('listitem').first()).toHaveAttribute('aria-setsize', '4501');
  await confirm(app, 'Import');
  await app.select('Thing749');
  await expect.poll(async () => (await app.rows()).at(-1)).toBe('Line 2999.');
});

test('a dropped script brings its arrays, with the verb and mode of their calls', async ({ app }) => {
  await app.drop([fileOf('prop_barrel.gd', sample('arrays.gd.txt'))]);
  await confirm(app, 'Import');
  await app.select('Barrel', 'Right click');
  await expect(app.pool.getByRole('radio', { name: 'Next' })).toBeChecked();
  await expect.poll(async () => (await app.rows())[0]).toBe('(angry): Not that!');
});

test('pasted lines go into the open pool, and pasted cells where they say', async ({ app }) => {
  await app.select('Crate');
  await paste(app, 'One more.\n(sad): And another.');
  await confirm(app, 'Import');
  await expect.poll(app.rows).toEqual([...POOLS[CRATE].lines, 'One more.', '(sad): And another.']);

  await paste(app, '\tLook at\tTalk to\nRope\tFrayed.\t"It has no ears.\nNor a mouth."\n');
  await confirm(app, 'Import');
  await app.select('Rope', 'Talk to');
  await expect.poll(app.rows).toEqual(['It has no ears.', 'Nor a mouth.']);
});

test('columns with unknown headings are chosen in the preview', async ({ app }) => {
  await app.drop([fileOf('regels.csv', 'Ding;Zin\nRope;Frayed, and wet.\n')]);
  await expect(app.dialog).toContainText('Choose the columns to go on.');
  await expect(app.button('Import', app.dialog)).toBeDisabled();
  await app.expectAccessible();
  await app.dialog.getByLabel('Column A').selectOption('object');
  await expect(app.dialog).toContainText('No column was found for the text.');
  await app.dialog.getByLabel('Column B').selectOption('text');
  await confirm(app, 'Import');
  await expect.poll(app.rows).toEqual(['Frayed, and wet.']);
});

test('a sheet of speakers says how it was read, and its guesses can be changed', async ({ app }) => {
  await app.drop([fileOf('ferry.csv', 'Who,Msg,fr\nFerryman,All aboard.,En voiture.\nEelwife,Fresh eels!,')]);
  await expect(app.dialog).toContainText('A “Who” as the speaker; B “Msg” as the text; C “fr” as French');
  await app.dialog.getByRole('tab', { name: 'Columns' }).click();
  await app.dialog.getByLabel('Column C').selectOption('not read');
  await expect(app.dialog.getByRole('status')).toHaveText('2 lines added, 2 pools added, 2 objects added');
  await app.dialog.getByLabel('Add the lines to').selectOption('An object that I name…');
  await app.dialog.getByLabel('Object', { exact: true }).fill('Kettle');
  await expect(app.dialog.getByRole('status')).toContainText('2 lines added, 1 pool added');
  await app.expectAccessible();
  await confirm(app, 'Import');
  await expect.poll(app.rows).toEqual(['Ferryman: All aboard.', 'Eelwife: Fresh eels!']);
});

test('of two columns that could be the text, the likelier is offered', async ({ app }) => {
  await app.drop([fileOf('a.csv', 'Ding,Eerst,Dan\nRope,It is wet.,It is dry.\nPot,It is hot.,It is cold.')]);
  await app.button('Use A as the object and B as the text', app.dialog).click();
  await expect(app.dialog.getByRole('status')).toContainText('2 lines added');
  await app.dialog.getByLabel('Column C').selectOption('more text');
  await expect(app.dialog.getByRole('status')).toContainText('4 lines added');
  await confirm(app, 'Import');
  await expect.poll(app.rows).toEqual(['It is wet.', 'It is dry.']);
});

test('an encoding that cannot be told is chosen by how the text reads', async ({ app }) => {
  const polish = Buffer.from('object,text\nRope,Za\xbf\xf3\xb3\xe6 g\xea\x9cl\xb9\n', 'latin1');
  await app.drop([fileOf('polish.csv', polish)]);
  const reading = app.dialog.getByRole('button', { name: /^Central European .*Zażółć gęślą/ });
  await expect(reading).toBeVisible();
  await expect(app.button('Import', app.dialog)).toBeDisabled();
  await app.expectAccessible();
  await reading.click();
  await confirm(app, 'Import');
  await expect.poll(app.rows).toEqual(['Zażółć gęślą']);
});

test('a bad row or a bad file is explained, and the project is untouched', async ({ app, page }) => {
  const refusals = [
    [
      'bad.csv',
      'object,seconds,text\nCrate,1,Fine.\nCrate,soon,Not fine.\n',
      'Row 3, column B (seconds): “soon” is not a number of seconds',
    ],
    ['other.json', '{"name": "something else"}', 'not a Linepool'],
    ['cut.json', '{"format": "linepool-lines", "version": 1, "pools": {"a', 'cut off'],
    ['newer.json', '{"format": "linepool-lines", "version": 99, "pools": {}}', 'newer'],
    ['cut.xlsx', 'PK\x03\x04 and no more', 'cut off'],
  ];
  for (const [name, content, message] of refusals) {
    await app.drop([fileOf(name, content)]);
    await expect(app.dialog).toContainText(message);
    await expect(app.button('Import', app.dialog)).toBeDisabled();
    await page.keyboard.press('Escape');
    await expect(app.dialog).toBeHidden();
  }
  await expect(app.button('Undo')).toBeDisabled();
});

test('imported brackets are shown as written, in the editor and on the stage', async ({ app, page }) => {
  await app.drop([fileOf('Cheese.txt', '[sighs] That is [i]not[/i] cheese.')]);
  await confirm(app, 'Import');
  await expect.poll(app.rows).toEqual(['[sighs] That is [i]not[/i] cheese.']);
  await app.play();
  await expect(page.locator('.bubble')).toContainText('[sighs] That is not cheese.');
});
