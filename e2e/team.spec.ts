import { CRATE_SCENE, CRATE_SCRIPT, func, prop, say, smallGame } from '../test/support/smallGame';
import { expect, test } from './support/app';
import { confirm, openGame } from './support/game';
import { fromPalette } from './support/pools';
import { Scene } from './support/scene';

const LINES = 'linepool/lines.json';
const GAME = smallGame({
  crate: prop(
    func('_on_click', say('A crate.')),
    func(
      '_on_right_click',
      'if Globals.lamp_lit:',
      `\t${say('It says rum.')}`,
      'else:',
      `\t${say('Too dark.')}`,
    ),
  ),
});

async function write(app) {
  await app.button('Write to game').click();
  await confirm(app, /^Write \d+ files?/);
}

/** Opens the game, and writes a pool into it. `replace` is someone else's edit to one of its files. */
async function writtenGame(app) {
  const folder = await openGame(app, GAME);
  await app.select('Sea', /^Click/);
  await app.write('Wet.', 'Salty.', 'Cold.');
  await write(app);
  const text = async (path) => (await folder.texts())[path];
  const replace = async (path, from, to) => {
    expect(await text(path)).toContain(from);
    await folder.write({ [path]: (await text(path)).replace(from, to) });
  };
  return { folder, text, replace };
}

test('a write shows both wordings of a conflict, and keeps and lists the game’s other changes', async ({
  app,
  page,
}) => {
  const { folder, text, replace } = await writtenGame(app);
  await replace(LINES, 'Cold.', 'Cold as the grave.');
  await replace(LINES, 'Wet.', 'Very wet.');
  await replace(CRATE_SCRIPT, 'Too dark.', 'Too dark to read.');
  await app.type(' Bitterly.');
  await app.choose('Pier');
  await new Scene(app).goTo('Too dark.');
  await page.keyboard.type(' Far too dark.');
  const before = await folder.texts();

  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('2 conflicts');
  for (const words of [
    'Cold. Bitterly.',
    'Cold as the grave.',
    'Too dark. Far too dark.',
    'Too dark to read.',
    'Very wet.',
  ])
    await expect(app.dialog).toContainText(words);
  await app.expectAccessible();
  expect(await folder.texts()).toEqual(before);
  await app.button('All yours').click();
  await app.button('Continue').click();
  await expect(app.dialog.getByRole('button', { name: /^Write \d+ files/ })).toBeVisible();
  await confirm(app, /^Write \d+ files/);
  expect(await text(LINES)).toMatch(/Very wet\..*Salty\..*Cold\. Bitterly\./s);
  expect(await text(CRATE_SCRIPT)).toContain(say('Too dark. Far too dark.'));
});

test('reading the game again lists what came in, and can keep both wordings for later', async ({ app }) => {
  const { text, replace } = await writtenGame(app);
  await replace(LINES, 'Cold.', 'Icy.');
  await replace(LINES, 'Wet.', 'Very wet.');
  await replace(CRATE_SCRIPT, say('Too dark.'), `${say('Too dark.')}\n\t\t${say('Where is the lamp?')}`);
  await app.type(' Bitterly.');
  await app.menu('Game', 'Read the game again');
  for (const words of [
    '1 line added',
    '1 line reworded',
    'Where is the lamp?',
    'Very wet.',
    'Icy.',
    'Cold. Bitterly.',
  ])
    await expect(app.dialog).toContainText(words);
  await app.expectAccessible();
  await confirm(app, 'Update the project');
  await expect.poll(app.rows).toEqual(['Very wet.', 'Salty.', 'Icy.', 'Cold. Bitterly.']);
  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('1 line changed twice');
  expect(await text(LINES)).not.toContain('Bitterly');
});

test('a lines.json with a stray comma stops the write, which names the place', async ({ app }) => {
  const { folder, replace } = await writtenGame(app);
  await replace(LINES, '"Cold."', '"Cold.",');
  const before = await folder.texts();
  await app.button('Write to game').click();
  await expect(app.dialog.getByRole('alert')).toContainText(/lines\.json.*line \d+/);
  expect(await folder.texts()).toEqual(before);
});

test('an object renamed in the app and then in Godot is called by its new name', async ({ app, page }) => {
  const { text, replace } = await writtenGame(app);
  await app.select('Crate', /^Click/);
  await app.write('A crate.', 'The same crate.');
  await write(app);
  await app.outline.getByRole('treeitem', { name: 'Crate', exact: true }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await app.dialog.getByRole('textbox').fill('Box');
  await confirm(app, 'Rename');
  await replace(CRATE_SCENE, 'script_name = "Crate"', 'script_name = "Box"');
  await write(app);
  expect(await text(CRATE_SCRIPT)).toContain('Lines.play("rooms/Pier/props/Box:click")');
  expect(JSON.parse(await text(LINES)).pools['rooms/Pier/props/Box:click'].lines).toEqual([
    'A crate.',
    'The same crate.',
  ]);
});

test('reading again sees a change that leaves a script’s size as it was', async ({ app, page }) => {
  const folder = await openGame(app, GAME);
  const readAgain = () => fromPalette(app, 'Read the game again');
  // Only files that have been still for a while are kept between readings.
  await page.clock.setFixedTime(Date.now() + 60_000);
  await readAgain();
  await app.dialog.getByRole('radio', { name: 'As its own project' }).check();
  await expect(app.button('Open the game')).toBeVisible();
  await page.keyboard.press('Escape');
  await folder.write({ [CRATE_SCRIPT]: GAME[CRATE_SCRIPT].replace('says rum', 'says gin') });
  await readAgain();
  await expect(app.dialog).toContainText('gin');
});
