import { strToU8, zipSync } from 'fflate';
import { writeProjectFile } from '../src/formats/projectFile';
import { emptyProject } from '../src/project/project';
import { CRATE } from '../test/support/projects';
import { expect, test } from './support/app';
import { openPools } from './support/pools';
import { fileOf } from './support/transfer';

const underlines = (page) => page.locator('.monaco-editor .squiggly-info');
const unknown = (app) => app.dialog.locator('.unknown-word mark');

async function quickFix(app, title) {
  const option = app.page.locator('.action-widget').getByText(title);
  // The list ignores the pointer until it has moved.
  await option.hover({ force: true });
  await option.click();
}

test('a slip is underlined and corrected, while cues, tags and names are left alone', async ({
  app,
  page,
}) => {
  const lines = [
    'Zorblax(grumpee): Zorblax’s harbour isn’t a harbor. #if $xyzzy #note qwrty',
    'Oof. Hmm. A {red|[b]blue[/b]} lobstr.',
  ];
  await openPools(app, { [CRATE]: { lines } }, { cast: ['Zorblax'] });
  await expect(underlines(page)).toHaveCount(1);
  await app.editor.click();
  for (const key of ['ControlOrMeta+End', 'ArrowLeft', 'ArrowLeft', 'ControlOrMeta+.'])
    await page.keyboard.press(key);
  await quickFix(app, 'Change to “lobster”');
  await expect.poll(async () => (await app.rows()).at(-1)).toBe('Oof. Hmm. A {red|[b]blue[/b]} lobster.');
  await expect(underlines(page)).toHaveCount(0);

  await app.type(' Flurb.');
  await expect(underlines(page)).toHaveCount(1);
  await underlines(page).click({ button: 'right', force: true });
  await quickFix(app, 'Add “Flurb” to the word list');
  await expect(underlines(page)).toHaveCount(0);
});

test('the whole project is checked, and its word list is kept', async ({ app, page }) => {
  await openPools(app, { [CRATE]: { lines: ['Flurb, flurb.'] }, 'phrases/fish': { lines: ['a mackrel'] } });
  await page.keyboard.press('F7');
  await expect(unknown(app)).toHaveText(['mackrel', 'Flurb', 'flurb']);
  await app.button('Add flurb to the word list').click();
  await expect(unknown(app)).toHaveText(['mackrel']);
  await app.expectAccessible();
  await app.saved();
  await page.reload();
  await app.editor.waitFor();
  await page.keyboard.press('F7');
  await expect(unknown(app)).toHaveText(['mackrel']);
  await app.button('Remove flurb').click();
  await expect(unknown(app)).toHaveCount(3);
  await unknown(app).first().click();
  await expect.poll(app.rows).toEqual(['a mackrel']);
});

test('a Hunspell dictionary is loaded and kept, and a wrong file is refused with the cause', async ({
  app,
  page,
}) => {
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text, 'latin1') });
  const aff = file('de_XX.aff', 'SET ISO8859-1\nCOMPOUNDFLAG X\nSFX S Y 1\nSFX S 0 en .\n');
  const dic = file('de_XX.dic', '2\nhaus/X\ntür/XS\n');
  const load = (files) => app.picking(files, () => app.button('Load a dictionary…').click());
  await openPools(app, { [CRATE]: { lines: ['Haustüren, house.'] } });
  await page.keyboard.press('F7');
  await expect(unknown(app)).toHaveText(['Haustüren']);
  await load([dic]);
  await expect(app.dialog.getByRole('alert')).toContainText('.aff and its .dic together');
  await load([aff, file('de_XX.dic', '<html>')]);
  await expect(app.dialog.getByRole('alert')).toContainText('not a Hunspell dictionary');
  await load([aff, dic]);
  await expect(unknown(app)).toHaveText(['house']);
  await app.saved();
  await page.reload();
  await expect(underlines(page)).toHaveCount(1);
  await page.keyboard.press('F7');
  await expect(unknown(app)).toHaveText(['house']);
  await app.dialog.getByLabel('Dictionary').selectOption({ label: 'None: do not check spelling' });
  await expect(underlines(page)).toHaveCount(0);
});

test('a Spanish project is checked in Spanish, and each translation in its own language', async ({
  app,
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(/dictionaries\/(\w+)/.exec(request.url())?.[1]));
  await app.open();
  await app.openProject(writeProjectFile(emptyProject('Tetera')));
  const sheet =
    'object,text,fr,de\nTetera,Es una tetera muy bieja y no silba.,Une vieille bouilloire cabosée.,Ein alter Kesel.';
  await app.drop([fileOf('a.csv', sheet)]);
  await expect(app.dialog).toContainText('The lines seem to be in Spanish');
  await app.button('Import', app.dialog).click();
  await expect(underlines(page)).toHaveCount(1);
  await page.keyboard.press('F7');
  await expect(unknown(app)).toHaveText(['bieja']);
  expect([...new Set(fetched.filter(Boolean))]).toEqual(['es']);

  await app.dialog.getByLabel('Check', { exact: true }).selectOption('de');
  await expect(app.dialog).toContainText('Spelling is not checked');
  const pair = {
    'de_DE_frami.aff': strToU8('SET UTF-8\n'),
    'de_DE_frami.dic': strToU8('3\nein\nalter\nKessel\n'),
  };
  await app.drop([
    fileOf('dict-de.oxt', Buffer.from(zipSync({ de: pair, 'hyph_de_DE.dic': strToU8('UTF-8') }))),
  ]);
  await expect(unknown(app)).toHaveText(['Kesel']);
  await app.expectAccessible();

  await app.dialog.getByLabel('Check', { exact: true }).selectOption('');
  await app.dialog.getByLabel('Written in').selectOption('it');
  await expect(app.dialog).toContainText('To check Italian');
  await expect(underlines(page)).toHaveCount(0);
  const italian = {
    'it.aff': strToU8('SET UTF-8\n'),
    'it.dic': strToU8('6\nes\nuna\ntetera\nbieja\ny\nno\n'),
  };
  await app.drop([fileOf('it.xpi', Buffer.from(zipSync({ dictionaries: italian })))]);
  await expect(unknown(app)).toHaveText(['muy', 'silba']);

  await app.dialog.getByLabel('Check', { exact: true }).selectOption('fr');
  await expect(unknown(app)).toHaveText(['cabosée']);
  await unknown(app).click();
  await expect(page.locator('.translate-target .under-spelling')).toHaveText(['cabosée']);
});
