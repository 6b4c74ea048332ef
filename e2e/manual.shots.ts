// Makes the pictures in docs/images, from the sample and from the tests' own small game.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { wav } from '../test/support/audio';
import { DIALOG_SCRIPT, sceneGame } from '../test/support/sceneGame';
import { App, expect, test } from './support/app';
import { openGame } from './support/game';
import { Scene } from './support/scene';
import { chooseExport, downloadExport } from './support/transfer';

async function shoot(target, name) {
  const page = target.page?.() ?? target;
  for (const button of await page.getByRole('region', { name: 'Messages' }).getByRole('button').all())
    await button.click({ timeout: 1000 }).catch(() => {});
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.fonts.ready);
  await target.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
}

async function openSample(app) {
  await app.open();
  await app.editor.waitFor();
  await app.setSeed(7);
}

test('write a pool', async ({ app, page }) => {
  await openSample(app);
  await app.play(3);
  await expect(app.heard).toHaveCount(4);
  await shoot(page, 'write');
  await app.view('Coverage');
  await page.locator('.grid-row').first().waitFor();
  await shoot(page, 'coverage');
});

test('a page, and a playtest', async ({ app, page }) => {
  await openSample(app);
  await app.choose('Fare');
  await new Scene(app).goTo('He swam');
  await shoot(page, 'page');
  await app.choose('Ferry');
  await app.button('Ferry', app.stage).click();
  await app.button('Why?').click();
  await expect(page.getByRole('group', { name: 'Dialog options' })).toBeVisible();
  await shoot(page, 'playtest');
});

test('fix a line in a game, and meet a teammate’s change', async ({ app }) => {
  const files = sceneGame();
  const folder = await openGame(app, files);
  await app.choose('Chat');
  await new Scene(app).line('hering').getByRole('textbox').fill('I ate the herring.');
  await app.page.setViewportSize({ width: 1280, height: 480 });
  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('herring');
  await shoot(app.dialog, 'write-to-game');
  await app.page.keyboard.press('Escape');
  await folder.write({ [DIALOG_SCRIPT]: files[DIALOG_SCRIPT].replace('the hering', 'the last one') });
  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('the last one');
  await shoot(app.dialog, 'conflict');
});

test('send it to a tester', async ({ app, page, context }, info) => {
  await openSample(app);
  await chooseExport(app, 'Playable page');
  writeFileSync(info.outputPath('page.html'), (await downloadExport(app)).bytes);
  await page.keyboard.press('Escape');
  const tester = new App(await context.newPage());
  await tester.page.goto(`${pathToFileURL(info.outputPath('page.html'))}#seed=7`);
  await tester.page.getByLabel('Room', { exact: true }).selectOption('Pier');
  for (let count = 0; count < 2; count++) await tester.button('Crate').click();
  await tester.button('Comment on this line').last().click();
  await tester.page.getByRole('textbox', { name: 'Comment' }).fill('Isn’t it Monday in the logbook?');
  await tester.page.getByRole('textbox', { name: 'Wording' }).fill('That’s me, as of Monday.');
  await shoot(tester.page, 'tester');
  await tester.button('Add the comment').click();
  const { name, bytes } = await tester.downloaded(() => tester.button('Download comments').click());
  await page.bringToFront();
  await app.drop([{ name, buffer: bytes }]);
  await expect(app.pool.getByRole('article')).toBeVisible();
  await shoot(page, 'comments');
});

test('translate, and record', async ({ app, page }) => {
  await openSample(app);
  await app.view('Translate');
  await page
    .getByRole('textbox', { name: /^French for/ })
    .first()
    .waitFor();
  await shoot(page, 'translate');
  await chooseExport(app, 'Voice script', { File: 'CSV' });
  const [first] = /gull_\w+\.wav/.exec((await downloadExport(app)).text);
  await page.keyboard.press('Escape');
  await app.view('Voice');
  await app.drop([{ name: first, buffer: Buffer.from(wav(2, { silence: 0.3 })) }]);
  await expect(app.messages).toContainText('1 take added.');
  await page.getByRole('list', { name: 'Takes' }).locator('canvas').first().waitFor();
  await shoot(page, 'voice');
});
