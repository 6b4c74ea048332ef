import { readProjectFile } from '../../src/formats/projectFile';
import { DATABASE_VERSION } from '../../src/storage/database';
import { fullProject } from '../../test/storage/fullProject';
import { CRATE, plain, textsOf } from '../../test/storage/projects';
import { wav } from '../../test/support/audio';
import { frozen } from '../../test/support/frozen';
import { expect, test } from '../support/app';
import { CRATE_ROWS, downloadedProject, outside, withPickers } from './support';

/** Runs in the page. The sample spells out what JSON cannot hold, as `$blob`, `$map` and `$folder`. */
async function restore(text) {
  const folder = await navigator.storage.getDirectory();
  const sample = JSON.parse(text, (_, value) => {
    if (value?.$folder) return folder;
    if (value?.$map) return new Map(value.$map);
    if (!value?.$blob) return value;
    return new Blob([Uint8Array.from(atob(value.$blob), (byte) => byte.charCodeAt(0))], { type: value.type });
  });
  Object.assign(localStorage, sample.localStorage);
  const request = indexedDB.open(sample.name, sample.version);
  request.onupgradeneeded = () => {
    for (const [name, rows] of Object.entries(sample.stores)) {
      const store = request.result.createObjectStore(name);
      for (const [key, value] of rows) store.put(value, key);
    }
  };
  await new Promise((resolve) => request.addEventListener('success', resolve));
  request.result.close();
}

test('the database has a frozen sample of its current version', () => {
  expect(JSON.parse(frozen(`database-${DATABASE_VERSION}.json`)).version).toBe(DATABASE_VERSION);
});

for (const version of [1, 2]) {
  test(`a database of version ${version} ${version === 1 ? 'gains room for takes' : 'opens with its take'}`, async ({
    app,
    page,
  }) => {
    await page.goto('./schemas/project.schema.json');
    await page.evaluate(restore, frozen(`database-${version}.json`));
    await app.open();
    await app.view('Voice');
    if (version === 1) await app.drop([{ name: 'mara_a1.wav', buffer: wav() }]);
    await page.getByRole('searchbox', { name: 'Find a line' }).fill('mara_a1');
    await expect(page.getByRole('list', { name: 'Takes' }).locator('canvas').first()).toBeVisible();
  });
}

test('a database of version 1 opens whole, with its last keystrokes, file, snapshots, bin and game', async ({
  app,
  page,
  context,
}) => {
  await withPickers(context);
  await page.goto('./schemas/project.schema.json');
  await page.evaluate(restore, frozen('database-1.json'));
  await outside(page).write(frozen('project-1.linepool.json'));
  await app.open();

  await expect(app.saveStatus).toHaveText('Saved to file');
  const project = await downloadedProject(app);
  expect(textsOf(project, CRATE)).toEqual([...CRATE_ROWS, 'In the database.', 'Typed as the tab closed.']);
  // A download adds the wordings that it gave out to what the project has seen of its game.
  const asStored = (each) => ({
    ...plain(each),
    seen: each.seen
      .values()
      .flatMap((marks) => marks.flatMap(({ mark, print }) => (print ? [mark + print] : [])))
      .sort(),
  });
  const withoutCrate = (each) => asStored({ ...each, pools: each.pools.without(CRATE) });
  expect(withoutCrate(project)).toEqual(withoutCrate(fullProject()));
  expect(asStored(readProjectFile(await outside(page).read()))).toEqual(asStored(project));

  await app.projectMenu('Snapshots');
  await app.dialog.getByText('Taken by you').click();
  await app.button('Restore everything').click();
  await expect(app.messages).toContainText('restored');
  expect(textsOf(await downloadedProject(app), CRATE)).toEqual([...CRATE_ROWS, 'In the database.']);

  await app.projectMenu('All projects');
  await expect(app.dialog.getByRole('list', { name: 'Bin' })).toContainText('Untitled game');
  await page.keyboard.press('Escape');

  await page.evaluate(() => Object.assign(window, { showDirectoryPicker: undefined }));
  await outside(page, 'project.godot').write('config_version=5\n');
  await app.button('Write to game').click();
  await app.dialog.getByRole('tab', { name: /^Files/ }).click();
  await expect(app.dialog.getByRole('listbox', { name: 'Files' })).toContainText('lines.json (new)');
});
