import { expect, test } from './support/app';

test('a menu opens and closes by mouse and by keyboard, and gives the focus back', async ({ app, page }) => {
  await app.open();
  const [button, menu, items] = [
    app.button('Stage settings'),
    page.getByRole('menu'),
    page.getByRole('menuitem'),
  ];
  for (const close of [() => button.click(), () => app.pool.getByRole('heading').first().click()]) {
    await button.click();
    await expect(menu).toBeVisible();
    await close();
    await expect(menu).toBeHidden();
  }
  for (const [open, close] of [
    ['Enter', 'Escape'],
    ['ArrowDown', 'Tab'],
    [' ', 'Enter'],
  ]) {
    await button.press(open);
    await expect(items.first()).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(items.nth(1)).toBeFocused();
    await page.keyboard.press('End');
    await page.keyboard.press(close);
    await expect(menu).toBeHidden();
    await expect(button).toBeFocused();
  }
  await button.click();
  await expect(page.getByRole('menuitem', { name: 'Instant' })).toHaveAttribute('aria-current', 'true');
});
