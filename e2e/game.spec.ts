import { strFromU8, unzipSync, zipSync } from 'fflate';
import {
  CRATE_SCRIPT,
  changed,
  func,
  GLOBALS,
  prop,
  ROOM,
  say,
  smallGame,
  writeFiles,
} from '../test/support/smallGame';
import { expect, test } from './support/app';
import { confirm, dropFolder, GameFolder, openGame } from './support/game';
import { Scene } from './support/scene';

const CRATE = prop(
  func('_on_click', 'await C.player.walk_to_clicked()', say('A crate.')),
  func(
    '_on_right_click',
    'if Globals.lamp_lit:',
    `\t${say('It says rum.')}`,
    `\t${say('Mine.', 'Gull')}`,
    'else:',
    `\t${say('Too dark.')}`,
  ),
);
const GAME = smallGame({ crate: CRATE });
const zipOf = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([path, content]) => [`jam/${path}`, Buffer.from(content)]),
      ),
    ),
  );

/** The sizes of the pictures on the stage, as the browser decodes them. */
const artOf = (app) =>
  app.stage.locator('image').evaluateAll((images) =>
    Promise.all(
      images.map(async (image) => {
        const picture = Object.assign(new Image(), { src: image.getAttribute('href') });
        await picture.decode();
        return `${picture.width}×${picture.height}`;
      }),
    ),
  );

test('a writer opens a folder, writes a pool, gives another a second response, sees the diff, writes, and reverts', async ({
  app,
  page,
}) => {
  const folder = new GameFolder(page);
  await folder.answerPicker();
  await app.open();
  await folder.write(GAME);
  const original = await folder.texts();
  await app.menu('Game', 'Open a game’s folder');
  await expect(app.dialog.getByRole('list', { name: 'What came in' })).toContainText(
    '1 room1 prop1 hotspot2 characters1 item',
  );
  await app.expectAccessible();
  await confirm(app, 'Open the game');

  await app.select('Sea', /^Click/);
  await app.write('Wet.');
  await app.pool.getByRole('checkbox', { name: 'Walk to it' }).check();
  await app.select('Crate', /^Click/);
  await expect.poll(app.rows).toEqual(['A crate.']);
  await app.write('A fine crate.\nThe same crate.');

  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('This write also installs Linepool’s addon');
  await app.dialog.getByRole('tab', { name: /^Files/ }).click();
  await app.dialog.getByRole('listbox', { name: 'Files' }).selectOption(CRATE_SCRIPT);
  await expect(app.dialog.locator('.diff-row.removed')).toHaveText([`-\t${say('A crate.')}`]);
  await app.expectAccessible();
  expect(await folder.texts()).toEqual(original);
  await confirm(app, /^Write \d+ files/);

  const written = await folder.texts();
  expect(written[CRATE_SCRIPT]).toBe(
    CRATE.replace(say('A crate.'), 'await Lines.play("rooms/Pier/props/Crate:click")'),
  );
  expect(written['project.godot']).toContain('Lines="*res://addons/linepool/lines.gd"');
  expect(written['addons/linepool/lines.gd']).toContain('func say_random');
  expect(JSON.parse(written['linepool/lines.json']).pools).toMatchObject({
    'rooms/Pier/props/Crate:click': { lines: ['A fine crate.', 'The same crate.'] },
    'rooms/Pier/hotspots/Sea:click': { lines: ['Wet.'], walk: true },
  });

  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('The game is up to date.');
  await confirm(app, 'Cancel');
  await app.menu('Game', 'Revert the last write');
  await confirm(app, /^Revert \d+ files/);
  expect(await folder.texts()).toEqual(original);
});

test('a typo in a branch is typed over, shown before and after, and written with nothing installed', async ({
  app,
}) => {
  const folder = await openGame(app, GAME);
  const original = await folder.texts();
  const scene = new Scene(app);
  await app.choose('Pier');
  await scene.goTo('Too dark.');
  await app.page.keyboard.type(' Far too dark.');
  await app.button('Write to game').click();
  await expect(app.dialog.getByRole('region', { name: /^Changed words/ }).locator('p')).toHaveText([
    'Crate · Right click',
    'Too dark.',
    'Too dark. Far too dark.',
  ]);
  await expect(app.dialog).not.toContainText(/adopt|also installs/i);
  await app.expectAccessible();
  await confirm(app, 'Write 1 file');
  const changes = Object.entries(await folder.texts()).filter(
    ([path, text]) => text !== original[path] && !path.startsWith('.linepool/'),
  );
  expect(changes).toEqual([[CRATE_SCRIPT, CRATE.replace('Too dark.', 'Too dark. Far too dark.')]]);
});

test('an edit that cannot be heard is named at the top of the write, and leads to its line', async ({
  app,
}) => {
  await openGame(app, GAME);
  const scene = new Scene(app);
  await app.choose('Pier');
  await scene.goTo('Old crate');
  await app.page.keyboard.insertText(' {here|there}');
  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('1 edit will not be heard as written.');
  await expect(app.dialog).not.toContainText('up to date');
  await app.expectAccessible();
  await app.dialog.getByRole('button', { name: 'Crate · Description' }).click();
  await expect(scene.focused).toHaveValue('Old crate {here|there}');
});

test('the game’s art and its folder are still there after a reload', async ({ app, page }) => {
  await openGame(app, GAME);
  const ART = expect.arrayContaining(['320×180', '20×20', '16×32']);
  await expect.poll(() => artOf(app)).toEqual(ART);
  await app.saved();
  await page.reload();
  await expect.poll(() => artOf(app)).toEqual(ART);
  await page.evaluate(() =>
    Object.assign(window, { showDirectoryPicker: () => Promise.reject(new Error('Asked again')) }),
  );
  await app.button('Write to game').click();
  await expect(app.dialog).toContainText('The game is up to date.');
});

test('reading the game again flags an object that has gone, and keeps its lines', async ({ app }) => {
  const folder = await openGame(app, GAME);
  await app.select('Crate', /^Use any item/);
  await app.write('No use.');
  await folder.write(changed(GAME, ROOM, 'name="Crate" parent="Props"', 'name="Crate" parent="Nowhere"'));
  await app.menu('Game', 'Read the game again');
  await expect(app.dialog).toContainText('rooms/Pier/props/Crate');
  await confirm(app, 'Update the project');
  await app.select('Crate', /^Use any item/);
  await expect(app.pool).toContainText('Crate is gone from the game.');
  await expect.poll(app.rows).toEqual(['No use.']);
  // Its script is still in the game, and so are that script's own lines.
  await app.choose('PropCrate');
  await expect(new Scene(app).line('A crate.')).toBeVisible();
});

test('a file that changes while the diff is shown is not overwritten', async ({ app }) => {
  const folder = await openGame(app, GAME);
  await app.button('Write to game').click();
  await app.dialog.getByRole('checkbox', { name: 'Install the addon too' }).check();
  await expect(app.dialog.getByRole('tab', { name: /^Files/ })).toBeVisible();
  await folder.write({ [GLOBALS]: 'extends Node\nvar newer := true\n' });
  const before = await folder.texts();
  await app.dialog.getByRole('button', { name: /^Write \d+ files/ }).click();
  await expect(app.dialog.getByRole('alert')).toContainText('has changed since it was read');
  expect(await folder.texts()).toEqual(before);
  await confirm(app, /^Write \d+ files/);
  expect((await folder.texts())[GLOBALS]).toMatch(/var newer.*linepool_state/s);
});

test('a project saved in its game’s folder is the one that the folder opens', async ({ app }) => {
  const folder = new GameFolder(app.page);
  await folder.answerPicker();
  await app.open();
  await folder.write(GAME);
  await app.menu('Game', 'Open a game’s folder');
  await app.dialog.getByRole('checkbox', { name: 'Save the project in the game’s folder' }).check();
  await confirm(app, 'Open the game');
  await app.select('Sea', /^Click/);
  await app.write('Wet.');
  await expect.poll(async () => (await folder.texts())['Harbour.linepool.json']).toContain('Wet.');
  await app.newProject();
  await app.menu('Game', 'Open a game’s folder');
  await confirm(app, 'Open the game');
  await app.select('Sea', /^Click/);
  await expect.poll(app.rows).toEqual(['Wet.']);
});

test('a refused permission is told, and nothing is written', async ({ app, page }) => {
  await openGame(app, GAME);
  await page.evaluate(() =>
    Object.assign(FileSystemHandle.prototype, { requestPermission: async () => 'denied' }),
  );
  await app.button('Write to game').click();
  await expect(app.messages).toContainText('did not allow Linepool to change the folder harbour');
  await expect(app.dialog).toBeHidden();
});

test('a dropped zip opens, and one with no game says so', async ({ app }) => {
  await app.open();
  await app.drop([{ name: 'notes.zip', buffer: zipOf({ 'a.txt': 'Hello' }) }]);
  await expect(app.dialog.getByRole('alert')).toContainText('There is no game in notes');
  await confirm(app, 'Cancel');
  await app.drop([{ name: 'harbour.zip', buffer: zipOf(GAME) }]);
  await confirm(app, 'Open the game');
  await app.select('Crate', /^Click/);
  await expect.poll(app.rows).toEqual(['A crate.']);
});

test('with no folder access, a folder opens as a copy and the changes come as a zip', async ({
  app,
  page,
}, info) => {
  const directory = writeFiles(info.outputPath('harbour'), GAME);
  await page.addInitScript(() => Object.assign(window, { showDirectoryPicker: undefined }));
  await app.open();
  await app.picking(directory, () => app.menu('Game', 'Open a game’s folder'));
  await confirm(app, 'Open the game');
  await app.select('Crate', /^Click/);
  await app.write('A fine crate.');
  await app.picking(directory, () => app.button('Write to game').click());
  const { bytes } = await app.downloaded(() => confirm(app, 'Download 1 file'));
  expect(strFromU8(unzipSync(bytes)[CRATE_SCRIPT])).toContain(say('A fine crate.'));
});

test('a folder dropped from the disk opens', async ({ app, page }, info) => {
  await page.addInitScript(() =>
    Object.assign(DataTransferItem.prototype, { getAsFileSystemHandle: undefined }),
  );
  await app.open();
  await dropFolder(page, writeFiles(info.outputPath('harbour'), GAME));
  await confirm(app, 'Open the game');
  await expect.poll(() => artOf(app)).toContain('320×180');
});
