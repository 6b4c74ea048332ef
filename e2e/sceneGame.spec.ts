import { DIALOG, DIALOG_SCRIPT, sceneGame } from '../test/support/sceneGame';
import { CRATE_SCRIPT, changed } from '../test/support/smallGame';
import { expect, test } from './support/app';
import { confirm, openGame } from './support/game';
import { Scene } from './support/scene';

const GAME = sceneGame();

async function writeToGame(app) {
  await app.button('Write to game').click();
  await confirm(app, /^Write/);
}

test('a typo in a dialog takes a search, the typing and a write', async ({ app, page }) => {
  const folder = await openGame(app, GAME);
  const before = await folder.texts();
  await app.button('Search').click();
  await app.dialog.getByLabel('Find', { exact: true }).fill('hering');
  await app.dialog.getByRole('button', { name: /hering/ }).click();
  const scene = new Scene(app);
  await expect(scene.focused).toHaveValue('I ate the hering.');
  await page.keyboard.type('herring');
  await scene.expectRows('Option | Seen any fish?', '  Gull | I ate the herring.');
  await app.expectAccessible();
  await writeToGame(app);
  const after = Object.entries(await folder.texts()).filter(([path]) => !path.startsWith('.linepool/'));
  expect(Object.fromEntries(after)).toEqual(changed(before, DIALOG_SCRIPT, 'hering', 'herring'));
});

test('a line in a branch gets another way to be said, in its place, and the write adds that one call', async ({
  app,
  page,
}) => {
  const folder = await openGame(app, GAME);
  await app.choose('Crate');
  const scene = new Scene(app);
  await scene.goTo('Too dark.');
  await app.button('Another way to say this').click();
  await page.keyboard.type('Far too dark.');
  const rows = [
    'Otherwise',
    '  One of these (random)',
    '  1 Mara | Too dark.',
    '  2 Mara | Far too dark.',
    '  Gull | Mine.',
  ];
  await scene.expectRows(...rows);
  await app.expectAccessible();
  await writeToGame(app);
  expect((await folder.texts())[CRATE_SCRIPT]).toBe(
    GAME[CRATE_SCRIPT].replace(
      'await C.player.say("Too dark.")',
      'await Lines.play("rooms/Pier/props/Crate:right_click_1")',
    ),
  );
  await scene.expectRows(...rows);
  await app.button('Pools').click();
  await expect(app.pool.getByRole('tab')).toHaveText([/^Click/, /^Right click/, /^Use any item/]);
});

test('a gap cannot be lost, and an edit that cannot be heard is told as it is typed', async ({
  app,
  page,
}) => {
  const folder = await openGame(app, GAME);
  await app.choose('Pier');
  const scene = new Scene(app);
  await expect(scene.region.locator('.gap')).toHaveText('{$coins}');
  await scene.goTo('I have');
  for (const _ of ' coins.}') await page.keyboard.press('Backspace');
  await expect(scene.region.getByRole('alert')).toContainText('has to stay');
  await page.keyboard.type(' left.');
  await expect(scene.focused).toHaveValue('I have {$coins} left.');

  await scene.region.getByRole('button', { name: 'The dialog Chat starts' }).click();
  await scene.goTo('Goodbye.');
  await page.keyboard.type(' {Now|Soon}');
  await expect(scene.region.getByRole('status')).toContainText('Not heard in the game.');
  await scene.focused.fill('So long.');
  await expect(scene.region.getByRole('status')).toBeHidden();
  await writeToGame(app);
  const written = await folder.texts();
  expect(written[CRATE_SCRIPT]).toContain('say("I have %d left." % Globals.coins)');
  expect(written[DIALOG]).toContain('text = "So long."');

  await app.choose('Room script');
  await expect
    .poll(scene.rows)
    .toEqual(['Once the room shows', 'Mara | Fog again.', 'Gull | Good.', 'The dialog Chat starts']);
});

test('the lines of a script with a mistake are shown, and cannot be changed', async ({ app, page }) => {
  await openGame(app, changed(GAME, DIALOG_SCRIPT, 'opt.turn_off()', 'opt.turn_off(('));
  await app.choose('Chat');
  const scene = new Scene(app);
  await expect(scene.line('hering').getByRole('img', { name: /its script has a mistake/ })).toBeVisible();
  await scene.goTo('hering');
  await page.keyboard.type('!');
  await expect(scene.region.getByRole('alert')).toContainText('Only a programmer can change this line');
  await expect(scene.focused).toHaveValue('I ate the hering.');
  await app.expectAccessible();
});

test('the pool editor opens for a room whose lines all stand in its script', async ({ app }) => {
  await openGame(app, GAME);
  await app.choose('Pier');
  await app.button('Pools').click();
  await expect(app.editor).toBeVisible();
});
