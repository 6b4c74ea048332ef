import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { encoded, wav } from '../test/support/audio';
import { scratchFolder } from '../test/support/cli';
import { sceneGame } from '../test/support/sceneGame';
import { outside, withPickers } from './storage/support';
import { expect, test } from './support/app';
import { openGame } from './support/game';
import { Scene } from './support/scene';
import { downloadExport, fileOf } from './support/transfer';
import { openVoice, withMicrophone } from './support/voice';

test.use(withMicrophone('--use-fake-ui-for-media-stream=deny'));

test('a refused microphone gets a message that says what to do', async ({ app, page }) => {
  const { statuses } = await openVoice(app);
  await app.button('Record').click();
  await expect(app.messages).toContainText('did not let Linepool use the microphone');
  await expect(statuses).toHaveText(Array(4).fill('Missing'));
  await expect(page.getByText('Asking for the microphone')).toHaveCount(0);
});

test('a folder finds its lines, the rest are matched by hand, and takes are chosen, deleted and brought back', async ({
  app,
  page,
}) => {
  test.slow();
  const { list, statuses, takes, characters } = await openVoice(app);
  const folder = scratchFolder({
    'MARA_A1.wav': wav(0.4),
    'mara_a1_take2.mp3': await encoded('mp3'),
    'gull_a1.wav': wav().subarray(0, 60),
    'still a blue.wav': wav(0.3),
  });
  mkdirSync(join(folder, 'French'));
  writeFileSync(join(folder, 'French/gull_a1_fr_2.ogg'), await encoded('ogg'));
  await app.picking(folder, () => app.menu('Add recordings', 'A folder'));
  await expect(app.dialog).toContainText('3 takes added, 1 file matches no line, 1 file cannot be used.');
  await expect(app.dialog).toContainText('gull_a1.wavIt is damaged or cut off.');
  await page.keyboard.press('Escape');

  await app.button('Match by hand…').click();
  await expect(
    app.dialog.getByRole('region', { name: /likeliest first/ }).locator('.selected'),
  ).toContainText('Still a blue crate.');
  await app.expectAccessible();
  await app.button('Use for this line').click();
  await expect(statuses).toHaveText(['Missing', 'Final', 'Missing', 'Final']);
  await expect(characters).toContainText('2 final, 1 missing');

  await list.getByText('A crate.', { exact: true }).click();
  await expect(takes.getByRole('radio', { name: 'Take 2' })).toBeChecked();
  await takes.getByRole('radio', { name: 'Take 1' }).check();
  await takes.last().getByText('Scratch').click();
  await expect(statuses.nth(1)).toHaveText('Scratch');
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await app.expectAccessible();
  }
  await app.button('Delete take 1').click();
  await expect(takes).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(takes.locator('.voice-wave').filter({ has: page.locator('canvas') })).toHaveCount(2);

  await app.button('Script for actors').click();
  await app.dialog.getByRole('combobox', { name: 'Lines', exact: true }).selectOption('Still to record');
  await app.dialog.getByRole('combobox', { name: 'File' }).selectOption('CSV');
  expect((await downloadExport(app)).text.match(/\w+\.wav/g)).toHaveLength(3);
  await page.keyboard.press('Escape');

  await characters.getByLabel('Language').selectOption('French');
  await expect(statuses).toHaveText(['Final', 'Missing', 'Missing', 'Missing']);
});

test('the stage holds a bubble for its recording, and a rewording shows both wordings', async ({
  app,
  page,
}) => {
  const { list, statuses, panel } = await openVoice(app);
  await app.drop([fileOf('takes.zip', zipSync({ 'mara_a1.wav': wav(1.5) }))]);
  await expect(app.messages).toContainText('1 take added.');
  await list.getByText('A crate.', { exact: true }).click();
  await app.button('Edit this line').click();
  await page.evaluate(() => {
    window.shown = {};
    new MutationObserver(() => {
      window.shown[document.querySelector('.bubble strong')?.textContent] ??= performance.now();
    }).observe(document.body, { childList: true, characterData: true, subtree: true });
  });
  await page.keyboard.press('ControlOrMeta+Enter');
  // With no recording, the first bubble would wait for a click.
  await expect(page.locator('.bubble')).toContainText('Mine!');
  expect(await page.evaluate(() => window.shown.Gull - window.shown.Mara)).toBeGreaterThan(1400);

  await app.drop([fileOf('edit.csv', 'id,object,text\na1,Crate,"A big crate.\nGull: Mine!"\n')]);
  await app.dialog.getByRole('button', { name: /^Import/ }).click();
  await app.view('Voice');
  await expect(statuses.nth(1)).toHaveText('Changed');
  await expect(panel).toContainText(/A big crate\..*recorded as:A crate\./);
  await app.button('The take still fits').click();
  await expect(statuses.nth(1)).toHaveText('Final');
});

test('a game’s own line gets a mark on the scene page that plays its take, once there is one', async ({
  app,
  page,
}) => {
  await openGame(app, sceneGame());
  await app.choose('Crate');
  const scene = new Scene(app);
  const marks = scene.region.locator('.take-mark');
  await expect(scene.line('Too dark.')).toBeVisible();
  await expect(marks).toHaveCount(0);

  await app.view('Voice');
  await page.getByRole('searchbox', { name: 'Find a line' }).fill('Too dark.');
  await page.locator('.voice-row').getByText('Too dark.', { exact: true }).click();
  const panel = page.getByRole('region', { name: 'Line to record', exact: true });
  await expect(panel).toContainText('Too dark.');
  await app.drop([fileOf(await panel.locator('code').textContent(), wav(2))]);
  await expect(app.messages).toContainText('1 take added.');
  await app.button('Edit this line').click();
  await expect(marks).toHaveCount(1);
  await app.expectAccessible();
  await app.button('Play the final take', scene.line('Too dark.')).click();
  await expect(marks).toHaveAccessibleName('Stop the take');
  await expect(marks).toHaveAccessibleName('Play the final take');
  await expect(app.messages).not.toContainText('cannot be played');

  await scene.goTo('Too dark.');
  await page.keyboard.type(' Much.');
  await expect(marks).toHaveAccessibleName('Play the take of earlier words');
});

test('a file past the limit is refused, and a take that replaced another is undone', async ({
  app,
  page,
}) => {
  const { takes, statuses } = await openVoice(app);
  const folder = scratchFolder({ 'gull_a1.wav': Buffer.alloc(65 * 2 ** 20) });
  await app.picking(join(folder, 'gull_a1.wav'), () => app.menu('Add recordings', 'Files or a zip'));
  await expect(app.dialog).toContainText('It is 65 MB, and the limit is 64 MB.');
  await page.keyboard.press('Escape');

  await app.drop([fileOf('gull_a1_scratch.wav', wav())]);
  await expect(statuses.first()).toHaveText('Scratch');
  await app.drop([fileOf('gull_a1.wav', wav(0.2))]);
  await expect(takes.getByRole('radio', { name: 'Take 2' })).toBeChecked();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(takes).toHaveCount(1);
  await expect(statuses.first()).toHaveText('Scratch');
});

const storedIn = (page, path) =>
  page.evaluate(async (parts) => {
    let folder = await navigator.storage.getDirectory();
    for (const part of parts) folder = await folder.getDirectoryHandle(part, { create: true });
    return (await Array.fromAsync(folder.keys())).filter((name) => name.endsWith('.wav'));
  }, path.split('/'));

test('takes go beside the project file, into a zip with it, and into the game', async ({
  app,
  page,
  context,
}) => {
  await withPickers(context);
  const { takes, list } = await openVoice(app);
  await app.drop([fileOf('gull_a1.wav', wav())]);
  const zip = await app.downloaded(() => app.button('Download a zip').click());
  const [project, take] = Object.entries(unzipSync(zip.bytes));
  expect([project[0], Buffer.from(take[1])]).toEqual(['Test.linepool.json', wav()]);

  await app.button('Save in a folder…').click();
  await expect(app.saveStatus).toHaveText('Saved to file');
  expect(await storedIn(page, 'linepool-recordings')).toEqual([take[0].split('/')[1]]);
  await expect(page.getByText('only in this browser')).toHaveCount(0);

  await app.openProject(Buffer.from(project[1]).toString());
  await app.view('Voice');
  await expect(page.getByText('The audio of 1 take is not in this browser.')).toBeVisible();
  await app.drop([fileOf(take[0].split('/')[1], take[1])]);
  await expect(takes.locator('canvas').first()).toBeVisible();

  await app.newProject();
  await app.drop([fileOf(zip.name, zip.bytes)]);
  await expect(app.messages).toContainText('Opened Test.linepool.json');
  await app.projectMenu('Duplicate');
  await expect(app.messages).toContainText('You are now in');
  await app.view('Voice');
  await expect(list).toContainText('Final');
  await expect(takes.locator('canvas').first()).toBeVisible();

  await outside(page, 'project.godot').write('config_version=5\n');
  await page.keyboard.press('ControlOrMeta+K');
  await app.dialog.getByRole('combobox').fill('Write to the game');
  await page.keyboard.press('Enter');
  await app.dialog.getByRole('button', { name: /^Write/ }).click();
  await expect(app.messages).toContainText('Wrote');
  expect(await storedIn(page, 'linepool/voice')).toEqual(['gull_a1.wav']);
});

test('when the browser has no room, a take is refused and the project stays as it was', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(baseURL).origin,
    quotaSize: 300_000,
  });
  const { statuses } = await openVoice(app);
  await app.drop([fileOf('gull_a1.wav', wav(30))]);
  await expect(app.messages).toContainText('no room left');
  await expect(statuses).toHaveText(Array(4).fill('Missing'));
});
