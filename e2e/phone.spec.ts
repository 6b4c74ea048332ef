import { DIALOG_SCRIPT, sceneGame } from '../test/support/sceneGame';
import { expect, test } from './support/app';
import { confirm, openGame } from './support/game';
import { Scene } from './support/scene';

const PHONE = { width: 390, height: 780 };
test.use({ viewport: PHONE, hasTouch: true });

const part = (app, name) =>
  app.button(name, app.page.getByRole('navigation', { name: 'Parts of this view' }));

/** The names of the header's buttons that leave the window, or lie over another. */
const misplacedButtons = (page) =>
  page.locator('.app-header button:visible').evaluateAll((buttons) => {
    const boxes = buttons.map((button) => button.getBoundingClientRect());
    const overlap = (a, b) =>
      a !== b && a.left < b.right - 1.5 && b.left < a.right - 1.5 && a.top < b.bottom && b.top < a.bottom;
    return buttons
      .filter((_, index) => {
        const box = boxes[index];
        return box.left < 0 || box.right > innerWidth || boxes.some((other) => overlap(box, other));
      })
      .map((button) => button.ariaLabel ?? button.textContent);
  });

test('a line is found in the outline, fixed, played and exported', async ({ app, page }) => {
  await app.open();
  expect(await misplacedButtons(page)).toEqual([]);
  await part(app, 'Outline').tap();
  await app.expectAccessible();
  await app.outline.getByRole('treeitem', { name: 'Logbook' }).tap();
  await expect(app.outline).toBeHidden();

  const scene = new Scene(app);
  const line = scene.region.locator('.scene-line:not(.blank) textarea').first();
  await line.tap();
  expect((await line.boundingBox()).width).toBeGreaterThan(PHONE.width * 0.8);
  await line.fill('Every page is damp.');
  await app.expectAccessible();
  await app.button('Play Click').tap();
  await expect(app.stage).toBeVisible();
  await expect(app.heard.first()).toBeVisible();
  await app.expectAccessible();
  await part(app, 'Lines').tap();
  await expect(line).toHaveValue('Every page is damp.');

  await app.button('Export').tap();
  const download = app.dialog.getByRole('button', { name: /^Download/ });
  await expect(download).toBeInViewport({ ratio: 1 });
  expect(
    await app.dialog.locator('.dialog-body').evaluate((body) => body.scrollWidth - body.clientWidth),
  ).toBe(0);
  expect((await app.downloaded(() => download.tap())).bytes.length).toBeGreaterThan(0);
});

test('a search leads from the stage to a game’s typo, which is fixed and written', async ({ app, page }) => {
  const folder = await openGame(app, sceneGame());
  await part(app, 'Stage').tap();
  await app.button('Search').tap();
  await app.dialog.getByLabel('Find', { exact: true }).fill('hering');
  await app.dialog.getByRole('button', { name: /hering/ }).tap();
  await expect(new Scene(app).focused).toBeInViewport();
  await page.keyboard.type('herring');
  await app.button('Write to game').tap();
  await confirm(app, /^Write/);
  expect((await folder.texts())[DIALOG_SCRIPT]).toContain('I ate the herring.');
});

test('at no width do the header’s buttons overlap or leave the window', async ({ app, page }) => {
  await openGame(app, sceneGame());
  for (const width of [360, 390, 600, 701, 861, 1000, 1101, 1271, 1341, 1501]) {
    await page.setViewportSize({ ...PHONE, width });
    await expect.poll(() => misplacedButtons(page), { message: `${width} px` }).toEqual([]);
  }
});
