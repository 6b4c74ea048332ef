import { expect, test } from './support/app';

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the Write view and its dialogs, ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await app.open();
    await app.type('\nGul(smug): {Oh. #if $x');
    await app.play(3);
    await app.button('Why?').last().click();
    await expect(app.pool.getByRole('list', { name: 'Problems in this pool' })).toBeVisible();
    await app.expectAccessible();
    for (const [panel, text] of [
      ['Variables', 'At the start'],
      ['Problems', 'never closed'],
    ]) {
      await app.panel(panel);
      await expect(app.panels).toContainText(text);
      await app.expectAccessible();
    }

    await app.button('More').click();
    await expect(page.getByRole('menu')).toBeVisible();
    await app.expectAccessible();
    await page.keyboard.press('Tab');
    await expect(app.button('More')).toBeFocused();
    for (const open of [
      () => app.button('Cheat sheet').click(),
      () => app.button('Verbs and emotions').click(),
      () => app.menu('Add', 'Prop'),
      () => app.menu('More', 'Details'),
      () => app.menu('More', 'Move to another room'),
      () => app.menu('More', 'Move or copy this pool'),
    ]) {
      await open();
      await expect(app.dialog).toBeVisible();
      await app.expectAccessible();
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
    }

    await app.newProject();
    await app.expectAccessible();
  });
}

test('a line is found, written and heard with the keyboard alone', async ({ app, page }) => {
  await app.open();
  await expect(app.editor).toBeVisible();
  await page.keyboard.press('Alt+1');
  await expect(app.outline).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page.locator('.monaco-editor textarea.inputarea')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('Dong.');
  await page.keyboard.press('Alt+3');
  await expect(app.button('Bell', app.stage)).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Shift+Enter');
  await expect(app.heard).toHaveText(['Dong.', /^“Ring once/]);
});

test('Tab goes round the whole page, and the focus always shows', async ({ app, page }) => {
  await app.open();
  await expect(app.editor).toBeVisible();
  const rows = await app.rows();
  const regions = new Set();
  for (let presses = 0; presses < 70; presses++) {
    await page.keyboard.press('Tab');
    const stop = await page.evaluate(() => {
      const focused = document.activeElement;
      const ringed = [focused, focused.querySelector('#outline-active')].some(
        (each) => each && getComputedStyle(each).outlineStyle !== 'none',
      );
      // The editor shows its cursor, and the stage thickens an outline.
      const shows = ringed || focused.matches('body, .inputarea, .thing');
      return {
        shows,
        html: focused.outerHTML.slice(0, 100),
        region: focused.closest('.write > *')?.ariaLabel,
      };
    });
    expect(stop).toMatchObject({ shows: true });
    regions.add(stop.region);
  }
  expect([...regions].filter(Boolean).sort()).toEqual(['Outline', 'Panels', 'Pool', 'Stage']);
  expect(await app.rows()).toEqual(rows);
});

test('with reduced motion, a bubble is whole at once', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open();
  await app.menu('Stage settings', 'Slow');
  await app.play();
  expect(await page.locator('.bubble .prose').innerText()).toBe(
    'A crate, addressed to the lighthouse keeper.',
  );
});
