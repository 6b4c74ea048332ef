import { CRATE } from '../test/support/projects';
import { expect, test } from './support/app';
import { confirm } from './support/game';
import { openPools } from './support/pools';
import { downloadExport, fileOf } from './support/transfer';

const POOLS = { [CRATE]: { lines: ['A rustey key.', 'Still a key. #note Wearily.', 'Enough.', 'Stop.'] } };

const fieldFor = (app, source) => app.page.getByRole('textbox', { name: `French for “${source}”` });
const progressOf = (app) => app.page.getByRole('button', { name: /^French/ });

test.beforeEach(async ({ app, page }) => {
  await openPools(app, POOLS);
  await app.select('Crate');
  await app.view('Translate');
  await app.button('Add a language').click();
  await app.dialog.getByLabel('Language').fill('French');
  await page.keyboard.press('Enter');
  await fieldFor(app, 'A rustey key.').fill('Une clé rouillée.');
});

test('lines are translated one after another, and the progress follows', async ({ app, page }) => {
  await expect(progressOf(app)).toContainText('25%1 of 4 lines');
  await expect(page.getByText('Note: Wearily.')).toBeVisible();
  await page.getByRole('radio', { name: 'To translate' }).check();
  await expect(fieldFor(app, 'A rustey key.')).toBeHidden();
  await fieldFor(app, 'Still a key.').click();
  await page.keyboard.type('Encore.\nAssez.');
  await expect(fieldFor(app, 'Still a key.')).toHaveValue('Encore.');
  await expect(fieldFor(app, 'Enough.')).toHaveValue('Assez.');
  await expect(progressOf(app)).toContainText('75%3 of 4 lines');
  await app.expectAccessible();

  await app.saved();
  await page.reload();
  await app.view('Translate');
  await expect(fieldFor(app, 'Enough.')).toHaveValue('Assez.');
});

test('a corrected source keeps its translation, marked until it is reviewed', async ({ app, page }) => {
  await app.view('Write');
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+Home');
  for (const _ of 'A rust') await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Delete');
  await app.view('Translate');
  await expect(progressOf(app)).toContainText('0 of 4 lines, 1 to review');
  await expect(fieldFor(app, 'A rusty key.')).toHaveValue('Une clé rouillée.');
  await expect(page.locator('.translate-review del')).toHaveText('rustey');
  await app.expectAccessible();
  await app.button('Still right').click();
  await expect(progressOf(app)).toHaveText(/1 of 4 lines$/);
  await expect(page.getByText('Source changed')).toBeHidden();
});

test('a translation is checked as markup, and fixed in place', async ({ app, page }) => {
  await fieldFor(app, 'Enough.').fill('[i]Assez.');
  await fieldFor(app, 'Stop.').fill('{@halte}');
  await expect(fieldFor(app, 'Stop.')).toHaveAttribute('aria-invalid', 'true');
  await page.getByRole('radio', { name: 'Problems' }).check();
  await expect(page.getByRole('textbox', { name: /^French for/ })).toHaveCount(2);
  await expect(page.getByRole('button', { name: '[i] is never closed' })).toBeVisible();
  await app.expectAccessible();
  await app.button('Close it at the end').click();
  await expect(fieldFor(app, 'Enough.')).toBeHidden();
  await page.getByRole('radio', { name: 'All' }).check();
  await expect(fieldFor(app, 'Enough.')).toHaveValue('[i]Assez.[/i]');
});

test('the stage plays a language, keeps its place, and falls back to the source', async ({ app, page }) => {
  await fieldFor(app, 'Enough.').fill('Assez.');
  await app.button('Pier › Crate · Click').click();
  await app.play(2);
  await page.getByLabel('Language on the stage').selectOption({ label: 'Source' });
  await app.play();
  await expect(app.heard).toHaveText(['Une clé rouillée.', 'Still a key.', 'Enough.']);
});

test('a PO file goes out and comes back, and earlier work stays', async ({ app, page }) => {
  await app.button('File for a translator').click();
  await app.dialog.getByRole('combobox', { name: 'File' }).selectOption('po');
  const { name, text } = await downloadExport(app);
  expect(name).toBe('Test fr.po');
  expect(text).toContain('#. Note: Wearily.');
  await page.keyboard.press('Escape');

  const returned = text
    .replace('msgstr "Une clé rouillée."', 'msgstr ""')
    .replace('msgid "Stop."\nmsgstr ""', 'msgid "Stop."\nmsgstr "Arrête."');
  await app.drop([fileOf(name, returned)]);
  await expect(app.dialog.getByRole('status')).toHaveText('1 translation added');
  await confirm(app, 'Import');
  await expect(fieldFor(app, 'Stop.')).toHaveValue('Arrête.');
  await expect(fieldFor(app, 'A rustey key.')).toHaveValue('Une clé rouillée.');
});

test('a language that is removed comes back with undo', async ({ app, page }) => {
  await app.menu('More for this language', 'Remove French');
  await expect(page.getByText('No languages yet')).toBeVisible();
  await app.expectAccessible();
  await app.button('Undo').click();
  await expect(fieldFor(app, 'A rustey key.')).toHaveValue('Une clé rouillée.');
});
