import { expect, test } from './support/app';

test.beforeEach(({ app }) => app.open());

test('speakers, emotions, tags, variables, items and phrases are completed', async ({ app, page }) => {
  await app.select('Crate', 'Sniff');
  const complete = async (typed, label) => {
    await page.keyboard.type(typed);
    await expect(page.locator('.suggest-widget.visible .focused .label-name')).toHaveText(label);
    await page.keyboard.press('Tab');
  };
  await app.editor.click();
  await complete('Tob', 'Tobbin');
  await complete('Hm. (wor', 'worried');
  await complete('{@oa', 'oath');
  await complete(' #i', 'if');
  await complete('$gu', 'gull_fed');
  await complete(' or has Sa', 'Sandwich');
  await expect
    .poll(async () => (await app.rows()).join(''))
    .toBe('Tobbin: Hm. (worried): {@oath} #if $gull_fed or has Sandwich');
});

test('hovering explains the markup and shows some results', async ({ app, page }) => {
  await app.select('Crate', 'Sniff');
  await app.write('A {red|blue} ![x](cup). #once');
  const hover = page.locator('.monaco-hover:visible');
  await app.editor.locator('.mark-form').first().hover();
  await expect(hover).toContainText('Any one of these.');
  await expect(hover.getByRole('listitem')).toHaveText(['A red ![x](cup).', 'A blue ![x](cup).']);
  await page.keyboard.press('Escape');
  await app.editor.locator('.mark-tag').hover();
  await expect(hover).toContainText('Said at most once.');
});

test('a mistake is underlined, listed and fixed, and the other lines play meanwhile', async ({
  app,
  page,
}) => {
  await app.select('Crate', 'Sniff');
  await app.write('Tar. #if $lamp_lt', 'Gul(smug): Fish.');
  await expect(page.locator('.squiggly-warning')).toHaveCount(1);
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await app.play();
  await expect(app.heard).toHaveText(['Gul(smug): Fish.']);

  await app.select('Bell');
  await app.panel('Problems');
  await app.panels.getByRole('button', { name: /^Nobody is called “Gul”/ }).click();
  await expect(page.locator('.monaco-editor textarea.inputarea')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Change to “Gull”');
  await page.keyboard.press('Enter');
  await app.button('Change to “lamp_lit”', app.pool).click();
  await expect.poll(app.rows).toEqual(['Tar. #if $lamp_lit', 'Gull(smug): Fish.']);
  await expect(app.panels).toContainText('No problems');
});

test('a phrase is reached from its use, and renamed everywhere in one undo step', async ({ app, page }) => {
  await app.select('Tobbin');
  await app.editor.getByText('@friend').click();
  await page.keyboard.press('F2');
  await app.dialog.getByLabel('Name').fill('Dr. Vane ($&)');
  await page.keyboard.press('Enter');
  await expect(app.editor).toContainText('{@Dr. Vane ($&)}');

  await app.editor.getByText('@greeting').click();
  await page.keyboard.press('F12');
  await expect(app.pool.getByRole('heading')).toHaveText('greeting');
  await expect.poll(async () => (await app.rows())[0]).toBe('evening, {@Dr. Vane ($&)}');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(app.editor).toContainText('{@friend}');
  await app.editor.getByText('@greeting').click({ modifiers: ['ControlOrMeta'] });
  await expect.poll(async () => (await app.rows())[0]).toBe('evening, {@friend}');
});

test('the cheat sheet is a key away, and is one page', async ({ app, page }) => {
  await app.editor.click();
  await page.keyboard.press('F1');
  await expect(app.dialog).toContainText('Three times as likely.');
  expect(
    await page.locator('.cheat-sheet').evaluate((sheet) => sheet.scrollHeight - sheet.clientHeight),
  ).toBe(0);
});
