import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { CRATE, GULL, harbour, textsOf } from '../../test/storage/projects';
import { expect, test } from '../support/app';
import {
  CRATE_ROWS,
  damage,
  downloadedProject,
  FILE,
  notices,
  openHarbour,
  outside,
  statusMenu,
  withPickers,
} from './support';

const ORIGINAL = writeProjectFile(harbour());
const inFile = async (page, address = CRATE) => textsOf(readProjectFile(await outside(page).read()), address);
const savedToFile = (app) => expect(app.saveStatus).toHaveText('Saved to file');
const setPermission = (page, answer) =>
  page.evaluate((value) => localStorage.setItem('permission', value), answer);

async function openLinked(app, how = 'Save to a file') {
  await openHarbour(app);
  await statusMenu(app, how);
  await savedToFile(app);
}

test.beforeEach(({ context }) => withPickers(context));

for (const how of ['Save to a file', 'Save in the game’s folder']) {
  test(`after “${how}” the project saves itself there, also after a reload`, async ({ app, page }) => {
    await openLinked(app, how);
    expect(await outside(page).read()).toBe(ORIGINAL);
    await page.reload();
    await app.type('\nBy itself.');
    await savedToFile(app);
    expect(await inFile(page)).toEqual([...CRATE_ROWS, 'By itself.']);
    await expect(notices(app)).toBeEmpty();

    await statusMenu(app, 'Stop saving');
    await app.type('\nNot there.');
    await expect(notices(app)).toContainText('only in this browser');
    expect(await inFile(page)).toHaveLength(4);
  });
}

test('an opened file is left as it is until there is an edit, and opens the same project again', async ({
  app,
  page,
}) => {
  await app.open();
  const crlf = ORIGINAL.replaceAll('\n', '\r\n');
  await outside(page).write(crlf);
  await app.projectMenu('Open a project file');
  await savedToFile(app);
  expect(await outside(page).read()).toBe(crlf);
  await app.newProject();
  await app.projectMenu('Open a project file');
  await expect(page).toHaveTitle(/^Harbour/);
  await app.projectMenu('All projects');
  await expect(app.dialog.getByText('Harbour', { exact: true })).toHaveCount(1);
});

test('a denied permission is said, loses nothing, and the file catches up once it is given', async ({
  app,
  page,
}) => {
  await openLinked(app, 'Save in the game’s folder');
  await setPermission(page, 'denied');
  await app.type('\nWhile denied.');
  await expect(notices(app)).toContainText('needs your permission');
  await app.button('Allow saving').click();
  await expect(app.saveStatus).toHaveText('Saved in this browser only');
  await app.expectAccessible();
  expect(await outside(page).read()).toBe(ORIGINAL);

  await setPermission(page, 'prompt');
  await page.reload();
  await app.button('Allow saving').click();
  await savedToFile(app);
  expect(await inFile(page)).toEqual([...CRATE_ROWS, 'While denied.']);
});

test('a change from outside is merged with what is being typed, and undo leaves it', async ({
  app,
  page,
}) => {
  await openLinked(app);
  await setPermission(page, 'prompt');
  await app.type('!');
  await outside(page).write(ORIGINAL.replace('"A crate."', '"A box."').replace('"Mine."', '"Pulled."'));
  await setPermission(page, 'granted');
  await expect(app.messages).toContainText('changed outside Linepool');
  await savedToFile(app);
  const merged = ['A box.', 'Still a crate.', 'It has not changed.!'];
  expect([await app.rows(), await inFile(page), await inFile(page, GULL)]).toEqual([
    merged,
    merged,
    ['Pulled.', 'Also mine.'],
  ]);
  await app.button('Undo').click();
  await expect.poll(app.rows).toEqual(['A box.', ...CRATE_ROWS.slice(1)]);
});

test('a true conflict is shown side by side, and the file is left alone until the writer chooses', async ({
  app,
  page,
}) => {
  await openLinked(app);
  await setPermission(page, 'prompt');
  await app.type(' Honestly.');
  const theirs = ORIGINAL.replace('It has not changed.', 'It has changed.');
  await outside(page).write(theirs);
  await setPermission(page, 'granted');
  await page.reload();
  await expect(notices(app)).toContainText('1 conflict');
  await expect(app.saveStatus).toHaveText('Saved in this browser only');
  await app.button('Compare and choose…').click();
  await expect(app.dialog.getByRole('radio', { name: 'Yours It has not changed. Honestly.' })).toBeVisible();
  await expect(app.dialog.getByRole('radio', { name: 'Keep both' })).toBeChecked();
  await app.expectAccessible();
  expect(await outside(page).read()).toBe(theirs);

  await app.dialog.getByRole('radio', { name: 'In the file It has changed.' }).check();
  await app.button('Merge').click();
  await savedToFile(app);
  expect([(await app.rows())[2], await outside(page).read()]).toEqual(['It has changed.', theirs]);
  await app.projectMenu('Snapshots');
  await expect(app.dialog).toContainText('Honestly.');
});

const WITH_MARKERS = ORIGINAL.replace(
  /.*"A crate\."},\n/,
  (row) => `<<<<<<< HEAD\n${row}=======\n${row.replace('crate', 'chest')}>>>>>>> theirs\n`,
);

test('a file with git’s conflict markers opens the same way', async ({ app }) => {
  await app.open();
  await app.drop([{ name: FILE, buffer: Buffer.from(WITH_MARKERS) }]);
  await app.dialog.getByRole('radio', { name: 'Incoming branch A chest.' }).check();
  await app.button('Merge').click();
  await expect.poll(app.rows).toEqual(['A chest.', ...CRATE_ROWS.slice(1)]);
});

test('markers that appear in the linked file are settled and written out', async ({ app, page }) => {
  await openLinked(app);
  await outside(page).write(WITH_MARKERS);
  await app.button('Compare and choose…').click();
  await app.button('All on the left').click();
  await app.button('Merge').click();
  await savedToFile(app);
  expect(await outside(page).read()).toBe(ORIGINAL);
});

test('a linked file that is newer, cut off or gone is never overwritten or made again', async ({
  app,
  page,
}) => {
  await openLinked(app, 'Save in the game’s folder');
  for (const [text, message] of [
    [ORIGINAL.replace('"version": 2', '"version": 3'), 'newer version'],
    [ORIGINAL.slice(0, 500), 'cut off'],
    [undefined, 'moved or deleted'],
  ]) {
    await (text ? outside(page).write(text) : outside(page).remove());
    await app.type('!');
    await page.keyboard.press('ControlOrMeta+S');
    await expect(notices(app)).toContainText(message);
    await expect(app.saveStatus).toHaveText('Saved in this browser only');
    expect(await outside(page).read()).toBe(text);
  }
  await outside(page).write(ORIGINAL);
  await savedToFile(app);
  expect((await inFile(page))[2]).toBe('It has not changed.!!!');
});

test('a pool damaged in the browser is not deleted from the file', async ({ app, page }) => {
  await openLinked(app);
  await damage(page, 'records', /pools\/characters\/Gull:talk_to$/);
  await page.reload();
  await expect(notices(app)).toContainText('brought back');
  await savedToFile(app);
  expect([await outside(page).read(), writeProjectFile(await downloadedProject(app))]).toEqual([
    ORIGINAL,
    ORIGINAL,
  ]);
});
