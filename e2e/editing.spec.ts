import { expect, test } from './support/app';
import { fromPalette } from './support/pools';

test.beforeEach(async ({ app }) => {
  await app.open();
  await app.editor.click();
});

const words = async (app) => (await app.rows()).map((row) => row.trim());

test('lines stay selected while one cue after another is set', async ({ app, page }) => {
  await app.write('One.', 'Two.', 'Three.');
  await page.keyboard.press('ControlOrMeta+A');
  await app.pool.getByLabel('Speaker').selectOption('Gull');
  await app.pool.getByLabel('Emotion').selectOption('smug');
  await app.pool.getByLabel('Seconds').fill('2');
  await page.keyboard.press('Enter');
  await expect.poll(app.rows).toEqual(['One.', 'Two.', 'Three.'].map((text) => `Gull(smug)[2]: ${text}`));
});

test('Alt and an arrow move a whole response, over a whole exchange', async ({ app, page }) => {
  await app.write('One.', 'Knock.', '\tGull: Who?', 'Last.');
  await page.keyboard.press('Alt+ArrowUp');
  await expect.poll(() => words(app)).toEqual(['One.', 'Last.', 'Knock.', 'Gull: Who?']);
  for (const key of ['ArrowDown', 'Alt+ArrowUp', 'Alt+ArrowUp', 'Alt+ArrowUp', 'Alt+ArrowDown', 'End', '!'])
    await page.keyboard.press(key);
  await expect.poll(() => words(app)).toEqual(['One.', 'Knock.!', 'Gull: Who?', 'Last.']);
});

test('a pasted list that is indented all through is a response a line', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() =>
    navigator.clipboard.writeText('    One.\n    Two.\n      Gull: Mine.\n    Three.'),
  );
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+V');
  await expect.poll(app.rows).toEqual(['One.', 'Two.', '  Gull: Mine.', 'Three.']);
  await expect(app.pool.getByRole('tab', { name: /^Click/ })).toContainText('3');
});

test('redo shows the pool that it changes', async ({ app, page }) => {
  for (const [name, text] of Object.entries({ Bell: 'Brass.', Sea: 'Wet.' })) {
    await app.select(name, 'Sniff');
    await app.write(text);
  }
  for (const key of ['Z', 'Z', 'Shift+Z']) await page.keyboard.press(`ControlOrMeta+${key}`);
  await expect.poll(app.rows).toEqual(['Brass.']);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect.poll(app.rows).toEqual(['Wet.']);
});

test('a snapshot compares a renamed object’s lines with its own', async ({ app, page }) => {
  await app.menu('More', 'Rename');
  await app.dialog.getByLabel('Name').fill('Box');
  await page.keyboard.press('Enter');
  await expect(async () => {
    await page.keyboard.press('Escape');
    await app.projectMenu('Snapshots');
    await expect(app.dialog).toContainText('Every line is the same', { timeout: 3000 });
  }).toPass({ timeout: 20_000 });
});

test('a dialog gives the focus back to the stage', async ({ app, page }) => {
  const crate = app.button('Crate', app.stage);
  await page.keyboard.press('Alt+3');
  await expect(crate).toBeFocused();
  await page.keyboard.press('F1');
  await expect(app.dialog).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(crate).toBeFocused();
});

test('in a small window, no pane covers another’s controls', async ({ app, page }) => {
  await page.setViewportSize({ width: 820, height: 560 });
  await app.type('\nTobin: {Hello. #if $nobody');
  await app.panel('Variables');
  await app.pool.getByLabel('Seconds').click();
  await app.button('Reset', app.stage).click();
  await expect(app.button('Reset', app.stage)).toBeFocused();
});

test('at tablet widths, every panel’s tab shows whole', async ({ app, page }) => {
  await app.type('\nTobin: {Hello.');
  await expect(app.panels.getByRole('tab', { name: /^Problems.*\d/ })).toBeVisible();
  for (const width of [768, 820, 1024]) {
    await page.setViewportSize({ width, height: 1024 });
    await expect(app.panels.getByRole('tab')).toHaveCount(5);
    for (const tab of await app.panels.getByRole('tab').all())
      await expect(tab).toBeInViewport({ ratio: 0.99 });
  }
});

test('while another view shows, the editor takes no keys and no focus', async ({ app, page }) => {
  await app.write('Kept.');
  await fromPalette(app, 'Show word and line counts');
  await expect(page.getByRole('tab', { name: 'Word counts' })).toBeVisible();
  await expect(app.editor).toBeHidden();
  for (let presses = 0; presses < 25; presses++) {
    expect(await page.evaluate(() => document.activeElement.closest('.write'))).toBeNull();
    await page.keyboard.press('x');
    await page.keyboard.press('Tab');
  }
  await app.view('Write');
  await expect.poll(app.rows).toEqual(['Kept.']);
});
