import { CRATE } from '../test/support/projects';
import { expect, test } from './support/app';
import { openPools } from './support/pools';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const LINES = ['A crate.', 'Gull(smug): A lit crate. #if $lit', 'Still a {pine|oak|teak|elm} crate.'];
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function playRun(app) {
  await openPools(app, { [CRATE]: { lines: LINES } }, { variables: { lit: false } });
  await app.setSeed(7);
  await app.panel('Variables');
  await app.panels.getByRole('checkbox').first().check();
  await app.panel('Transcript');
  await app.play(3);
  await expect(app.heard).toHaveCount(3);
}

test('a run is stepped back through, and copied as text', async ({ app, page }) => {
  await playRun(app);
  await app.button('Go back to before step 3').click();
  await expect(app.heard).toHaveText(['A crate.']);
  await app.play();
  await app.button('Copy as text').click();
  await expect
    .poll(() => clipboard(page))
    .toBe(
      'Test: Transcript (seed 7)\n\n1. Set $lit to true\n2. Crate · Click\n   A crate.\n3. Crate · Click\n   Gull(smug): A lit crate.\n',
    );
});

test('a saved run survives a reload, shows what an edit changed, and takes the change', async ({
  app,
  page,
}) => {
  await playRun(app);
  const heard = await app.heard.allTextContents();
  await app.button('Save as a playtest').click();
  await app.dialog.getByLabel('Name').fill('Opening');
  await page.keyboard.press('Enter');
  const row = page.locator('.playtest');
  await expect(row).toContainText('3 clicks · run number 7');
  await app.saved();
  await page.reload();
  await app.panel('Playtests');
  await expect(row).toContainText('Unchanged');

  await app.write('A box.', ...LINES.slice(1));
  await expect(row).toContainText('1 changed');
  await app.expectAccessible();
  await app.button('Replay Opening').click();
  await expect(app.dialog.locator('del')).toHaveText(['crate']);
  await expect(app.dialog.locator('ins')).toHaveText(['box']);
  await app.expectAccessible();
  await app.dialog.getByLabel('Only the changes').check();
  await expect(app.dialog.getByRole('listitem')).toHaveCount(1);
  await app.button('Copy as text', app.dialog).click();
  await expect.poll(() => clipboard(page)).toContain('   was: A crate.\n   now: A box.\n');
  await app.button('Accept the changes').click();
  await expect(row).toContainText('Unchanged');

  await app.button('Replay Opening').click();
  await app.button('Play it on the stage').click();
  await expect(app.heard).toHaveText(['A box.', ...heard.slice(1)]);
  await app.panel('Playtests');
  await app.menu('More for Opening', 'Delete');
  await expect(page.getByText('No playtests yet')).toBeVisible();
});
