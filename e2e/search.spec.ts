import { CRATE } from '../test/support/projects';
import { expect, test } from './support/app';
import { fromPalette, openPools } from './support/pools';

const POOLS = {
  [CRATE]: { lines: ['(sad): A sad crate.', 'Gull: So sad.', 'Not sad at all.'] },
  'rooms/Shop/props/OldNet:right_click': { speaker: 'Gull', lines: ['A sad net.'] },
  'phrases/greeting': { lines: ['Hello'] },
};
const results = (app) => app.dialog.locator('.hit .prose');

async function search(app, text) {
  await app.page.keyboard.press('ControlOrMeta+Shift+F');
  await app.dialog.getByLabel('Find').fill(text);
}

test('search is filtered by speaker, emotion and room, and opens a line at its match', async ({
  app,
  page,
}) => {
  await openPools(app, POOLS);
  await search(app, 'sad');
  await expect(results(app)).toHaveCount(4);
  await app.expectAccessible();
  await app.dialog.getByLabel('Emotion').selectOption('sad');
  await expect(results(app)).toHaveText(['(sad): A sad crate.']);
  await app.dialog.getByLabel('Emotion').selectOption('');
  await app.dialog.getByLabel('Speaker').selectOption('Gull');
  await expect(results(app)).toHaveText(['Gull: So sad.', 'A sad net.']);
  await app.dialog.getByLabel('Room').selectOption('Shop');
  await expect(results(app)).toHaveText(['A sad net.']);
  await results(app).click();
  await expect(page.getByRole('textbox', { name: /^Lines/ })).toBeFocused();
  await page.keyboard.type('torn');
  await expect.poll(app.rows).toEqual(['A torn net.']);
});

test('a replacement is previewed, spares cues and unticked lines, and is one undo step', async ({
  app,
  page,
}) => {
  await openPools(app, POOLS);
  await search(app, 'sad');
  await app.button('Replace…').click();
  await page.keyboard.type('glum');
  await expect(app.dialog.locator('ins')).toHaveText(['glum', 'glum', 'glum', 'glum']);
  await app.dialog.getByLabel('Replace in “Not sad at all.”').uncheck();
  await app.expectAccessible();
  await app.button('Replace in 3 lines').click();
  await expect.poll(app.rows).toEqual(['(sad): A glum crate.', 'Gull: So glum.', 'Not sad at all.']);
  await search(app, 'glum');
  await expect(results(app)).toHaveCount(3);
  await page.keyboard.press('Escape');
  await app.button('Undo').click();
  await search(app, 'glum');
  await expect(app.dialog).toContainText('No line matches');
});

test('the field keeps taking keys while “e” is sought in 30,000 lines', async ({ app, page }) => {
  const lines = (pool) => Array.from({ length: 10 }, (_, line) => `(sad): Here e${pool}x${line} ends.`);
  await openPools(
    app,
    Object.fromEntries(
      Array.from({ length: 3000 }, (_, n) => [`rooms/R${n % 30}/props/P${n}:click`, { lines: lines(n) }]),
    ),
  );
  await search(app, '');
  const field = app.dialog.getByLabel('Find');
  const status = app.dialog.getByRole('status');
  // The first results are drawn while the search still runs, which proves that it gives way to the page.
  const shownWhileSearching = await app.dialog.evaluateHandle((dialog) => ({
    status: new Promise((resolve) => {
      const look = () =>
        dialog.querySelector('.hit') && resolve(dialog.querySelector('[role=status]').textContent);
      new MutationObserver(look).observe(dialog, { childList: true, subtree: true });
    }),
  }));
  await field.press('e');
  expect(await shownWhileSearching.evaluate(({ status }) => status)).toBe('Searching…');
  await expect(status).toHaveText('30,000 lines found');
  expect(await results(app).count()).toBeLessThan(60);
  await page.keyboard.type('2999x9');
  await expect(field).toHaveValue('e2999x9');
  await expect(results(app)).toHaveText(['(sad): Here e2999x9 ends.']);
});

test('the palette reaches objects, their verbs, phrases, commands and the search', async ({ app, page }) => {
  await openPools(app, POOLS);
  await fromPalette(app, 'net');
  await expect.poll(app.rows).toEqual(['A sad net.']);
  await expect(page.getByRole('textbox', { name: /^Lines/ })).toBeFocused();
  await fromPalette(app, 'crate right');
  await expect(app.pool.getByRole('heading', { name: 'Crate' })).toBeVisible();
  await expect(app.pool.getByRole('tab', { name: 'Right click' })).toHaveAttribute('aria-selected', 'true');
  await fromPalette(app, 'greet');
  await expect.poll(app.rows).toEqual(['Hello']);
  await fromPalette(app, 'light dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  await app.button('Go to anything').click();
  const options = app.dialog.getByRole('option');
  await expect(options.filter({ hasText: 'Search and replace' })).toContainText('Shift');
  await app.expectAccessible();
  await page.keyboard.press('ArrowDown');
  await expect(options.nth(1)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.type('sad crate');
  await expect(options).toHaveText([/Search the lines for “sad crate”/]);
  await page.keyboard.press('Enter');
  await expect(results(app)).toHaveText(['(sad): A sad crate.']);
});
