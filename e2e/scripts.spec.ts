import { logicGame } from '../test/support/logicGame';
import { expect, test } from './support/app';
import { openGame } from './support/game';
import { Scene } from './support/scene';

test.beforeEach(({ app }) => openGame(app, logicGame()));

const crateOf = (app) => app.button('Crate', app.stage);

test('the game’s start plays its cutscene, and its dialog offers what is left', async ({ app }) => {
  await app.button('Play from the game’s start').click();
  await expect(app.heard).toHaveText(['Fog again.', 'Good.']);
  const options = app.stage.getByRole('group', { name: 'Dialog options' }).getByRole('button');
  await expect(options).toHaveText(['Seen any fish?', 'Goodbye.']);
  await app.expectAccessible();
  await options.first().click();
  await expect(app.heard.last()).toHaveText('I ate the hering.');
  await expect(options).toHaveText(['Goodbye.']);

  await app.button('Step back').click();
  await expect(options).toHaveText(['Seen any fish?', 'Goodbye.']);
  await options.last().click();
  await expect(options).toHaveCount(0);
});

test('a branch is marked on the page, says why, and can be made true', async ({ app, page }) => {
  const scene = new Scene(app);
  const step = (words) => scene.region.locator('.scene-step', { hasText: words });
  const lineMenu = async (text, item) => {
    await scene.line(text).hover();
    await scene.line(text).getByRole('button', { name: /^More/ }).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await app.choose('Pier');
  await crateOf(app).click({ button: 'right' });
  await expect(app.heard.last()).toHaveText('I have 1 coins.');
  await expect(page.locator('.entry-before summary')).toHaveText(/^2 lines came first/);
  await expect(step('coins is more than 0')).toContainText('Taken');
  await app.button('Why?').click();
  const why = page.getByRole('list', { name: 'Why' });
  await expect(why).toContainText(/coins is more than 0: yescoins was 1\./);
  await expect(why).toContainText('Left to the game');

  await crateOf(app).click({ button: 'right' });
  await expect(app.heard.last()).toHaveText('Mine.');
  await expect(step('coins is more than 0')).toContainText('Not this time');

  await lineMenu('I have', 'Make this true');
  await expect(page.locator('.transcript > li').last()).toContainText('$coins = 1');
  await crateOf(app).click({ button: 'right' });
  await expect(app.heard.last()).toHaveText('I have 1 coins.');
  await lineMenu('Mine.', 'Play from here');
  await expect(page.locator('.transcript > li').last().locator('.said-text')).toHaveText(['Mine.']);
});

test('an unknown condition is asked, and a remembered answer is not asked again', async ({ app }) => {
  const question = app.stage.getByRole('group', { name: 'Question' });
  await crateOf(app).click();
  await expect(question).toContainText('Input.is_action_pressed("run")');
  await app.expectAccessible();
  await app.button('Yes', question).click();
  await expect(app.heard.last()).toHaveText('No time.');

  await crateOf(app).click();
  await question.getByLabel('Remember my answer').check();
  await expect(app.button('Key', app.stage)).toHaveClass(/uncarried/);
  await app.button('No', question).click();
  await expect(app.heard.last()).toHaveText('A key!');
  await expect(app.button('Key', app.stage)).not.toHaveClass(/uncarried/);
  await expect(crateOf(app)).toBeHidden();

  await app.button('1 hidden').click();
  await crateOf(app).click();
  await expect(app.heard.filter({ hasText: 'A key!' })).toHaveCount(2);
  await app.panel('Variables');
  await app.button('Forget').click();
  await crateOf(app).click();
  await expect(question).toBeVisible();
});

test('a saved run replays through scripts, and names the lines that no run has reached', async ({
  app,
  page,
}) => {
  await app.button('Play from the game’s start').click();
  await app.button('Seen any fish?').click();
  await crateOf(app).click({ button: 'right' });
  await app.button('Save as a playtest').click();
  await app.button('Save', app.dialog).click();
  await app.button('Reset', app.stage).click();
  await app.button('Replay Playtest 1').click();
  await expect(app.dialog.getByRole('status')).toHaveText(/^Every click says what it said/);
  await expect(app.dialog).toContainText('No run has yet reached 4 of 10 lines.');
  await app.button('Show them').click();
  await expect(app.dialog.locator('.prose')).toHaveText(['No time.', 'A key!', 'Too dark.', 'Gull: Mine.']);
  await page.keyboard.press('Escape');
  await app.button('Play it on the stage').click();
  await expect(app.heard).toHaveText(['Fog again.', 'Good.', 'I ate the hering.', 'I have 1 coins.']);
});

test('the stage fills the window, and its pane is resized from the keyboard', async ({ app, page }) => {
  const width = async () => (await app.stage.boundingBox()).width;
  const before = await width();
  await page.getByRole('separator', { name: 'Width of the stage' }).press('ArrowLeft');
  await expect.poll(width).toBeGreaterThan(before);
  await app.button('Fill the window').click();
  await expect(app.outline).toBeHidden();
  await expect.poll(width).toBeGreaterThan(before * 1.5);
});
