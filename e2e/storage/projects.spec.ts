import { CRATE, GULL, textsOf } from '../../test/storage/projects';
import { expect, test } from '../support/app';
import { CRATE_ROWS, downloadedProject, notices, openHarbour } from './support';

test('the first visit opens the sample, and an empty project is one command away', async ({ app, page }) => {
  await app.open();
  await app.saved();
  await expect(notices(app)).not.toContainText('only in this browser');
  expect((await downloadedProject(app)).pools.size).toBeGreaterThan(10);
  await app.newProject();
  await app.saved();
  await page.reload();
  expect((await downloadedProject(app)).pools.size).toBe(0);
  await page.getByRole('button', { name: /^Project: / }).click();
  await expect(page.getByRole('menuitem', { name: 'Untitled game' })).toBeVisible();
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await app.saveStatus.click();
  await expect(page.getByRole('menuitem', { name: 'Download a copy' })).toBeVisible();
  await app.expectAccessible();
});

test('a project duplicated, the copy edited and the page reloaded leaves both whole', async ({
  app,
  page,
}) => {
  await openHarbour(app);
  await app.projectMenu('Duplicate');
  await expect(page).toHaveTitle(/^Harbour copy/);
  await app.type('\nOnly in the copy.');
  await page.reload();
  await expect.poll(app.rows).toEqual([...CRATE_ROWS, 'Only in the copy.']);
  await app.projectMenu(/^Harbour$/);
  await expect.poll(app.rows).toEqual(CRATE_ROWS);
});

test('a deleted project can be brought back, until it is deleted for ever', async ({ app, page }) => {
  await openHarbour(app);
  await app.type('\nLast words.');
  await app.projectMenu('Move to the bin');
  await expect(app.messages).toContainText('is in the bin');
  await page.reload();
  await app.projectMenu('All projects');
  await expect(app.dialog.getByRole('list', { name: 'Bin' })).toContainText('Harbour');
  await app.expectAccessible();
  await app.button('Bring back').click();
  await expect.poll(app.rows).toEqual([...CRATE_ROWS, 'Last words.']);

  await app.projectMenu('All projects');
  await app.button('Move Harbour to the bin').click();
  await app.button('Delete for ever…').click();
  await app.button('Delete for ever').click();
  await expect(app.dialog).toContainText('The bin is empty');
  await expect(app.dialog).not.toContainText('Harbour');
});

test('snapshots are taken by themselves, compared, and restored by the pool or whole', async ({
  app,
  page,
}) => {
  await openHarbour(app);
  await app.write('A box.');
  await app.select('Gull', 'Talk to');
  await app.write('Yours.');
  await page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 11 * 60_000;
  });
  const snapshots = app.dialog.getByRole('radiogroup').locator('label');
  await expect(async () => {
    await page.keyboard.press('Escape');
    await app.projectMenu('Snapshots');
    await expect(snapshots).toHaveText([/Automatic · 2 lines/, /Automatic · 5 lines/], { timeout: 3000 });
  }).toPass();
  await expect(app.dialog).toContainText('Every line is the same');

  await snapshots.last().click();
  await expect(app.dialog).toContainText('2 pools differ');
  await expect(app.dialog.getByRole('region', { name: 'Differences' })).toContainText('Still a crate.');
  await app.expectAccessible();
  await app.button('Restore this pool').first().click();
  await expect(app.dialog).toContainText('1 pool differs');
  await app.button('Restore everything').click();
  await expect(app.messages).toContainText('restored');
  expect(textsOf(await downloadedProject(app), CRATE)).toEqual(CRATE_ROWS);

  await app.button('Undo', page.getByRole('banner')).click();
  const undone = await downloadedProject(app);
  expect([textsOf(undone, CRATE), textsOf(undone, GULL)]).toEqual([['A box.'], ['Mine.', 'Also mine.']]);
});
