import { writeProjectFile } from '../../src/formats/projectFile';
import { CRATE, GULL, harbour, plain, textsOf } from '../../test/storage/projects';
import { expect, test } from '../support/app';
import {
  anotherTab,
  CRATE_ROWS,
  damage,
  downloadedProject,
  FILE,
  notices,
  openHarbour,
  withoutFileAccess,
} from './support';

test('a reload straight after a keystroke loses nothing', async ({ app, page }) => {
  await openHarbour(app);
  for (const word of ['One', 'Two', 'Three']) {
    await app.type(`\n${word}.`);
    await page.reload();
    await expect.poll(async () => (await app.rows()).at(-1)).toBe(`${word}.`);
  }
  expect(await app.rows()).toEqual([...CRATE_ROWS, 'One.', 'Two.', 'Three.']);
});

test('a crash in mid-typing loses nothing that was shown as saved', async ({ app, page, context }) => {
  await openHarbour(app);
  await app.type('\nShown as saved');
  await app.saved();
  const session = await context.newCDPSession(page);
  await page.keyboard.type(', and then');
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
  const after = await anotherTab(context);
  await expect.poll(after.rows).toEqual([...CRATE_ROWS, expect.stringMatching(/^Shown as saved/)]);
});

test('a keystroke writes only the record of its pool', async ({ app, page }) => {
  await openHarbour(app);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.written = [];
    IDBObjectStore.prototype.put = function (value, key) {
      if (this.name === 'records') window.written.push(key.slice(key.indexOf('/') + 1));
      return put.call(this, value, key);
    };
    navigator.storage.persist = async () => {
      window.askedToPersist = true;
    };
  });
  await app.type('!');
  await app.saved();
  expect(await page.evaluate(() => [window.written, window.askedToPersist])).toEqual([
    [`pools/${CRATE}`],
    true,
  ]);
});

test('fifty lines in no file get a standing notice, and one click saves a file that opens again', async ({
  app,
  page,
  context,
}) => {
  await withoutFileAccess(context);
  await openHarbour(app);
  await expect(notices(app)).toBeEmpty();
  const lines = Array.from({ length: 50 }, (_, index) => `Line ${index}.`);
  await app.write(...lines);
  await expect(app.saveStatus).toHaveText('Saved in this browser only');
  await page.reload();
  await expect(notices(app)).toContainText('It lives only in this browser');
  await app.expectAccessible();

  const file = await app.downloaded(() => app.button('Save to a file').click());
  expect(file.name).toBe(FILE);
  await expect(notices(app)).toBeEmpty();
  await app.newProject();
  await app.picking(file.path, () => page.keyboard.press('ControlOrMeta+O'));
  await expect(page).toHaveTitle(/^Harbour/);
  expect(textsOf(await downloadedProject(app), CRATE)).toEqual(lines);
});

test('a file that is not ours, cut off or newer is refused, and the open project is untouched', async ({
  app,
}) => {
  await openHarbour(app);
  const file = writeProjectFile({ ...harbour(), name: 'Other' });
  for (const [text, message] of [
    ['Dear diary', 'not a Linepool file'],
    [file.slice(0, 900), 'is cut off'],
    [file.replace('"version": 2', '"version": 3'), 'newer version of Linepool'],
  ]) {
    await app.drop([{ name: FILE, buffer: Buffer.from(text) }]);
    await expect(app.messages).toContainText(message);
  }
  expect(plain(await downloadedProject(app))).toEqual(plain(harbour()));
});

test('full storage is said at once, offers a download, and saving resumes when there is room', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  const origin = new URL(baseURL).origin;
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 });
  await openHarbour(app);
  await app.type('\nSaved before.');
  await app.saved();
  await page.evaluate(async () => {
    const filler = await new Promise((resolve) => {
      const request = indexedDB.open('filler');
      request.onupgradeneeded = () => request.result.createObjectStore('bytes', { autoIncrement: true });
      request.onsuccess = () => resolve(request.result);
    });
    const add = (size) =>
      new Promise((resolve) => {
        const transaction = filler.transaction('bytes', 'readwrite');
        transaction.objectStore('bytes').add(crypto.getRandomValues(new Uint8Array(size)));
        transaction.oncomplete = () => resolve(true);
        transaction.onabort = () => resolve(false);
      });
    for (const size of [32_768, 2048, 64]) while (await add(size));
  });

  await app.type('\nWritten after.');
  await expect(app.saveStatus).toHaveText('Not saved: storage is full');
  await app.expectAccessible();
  const rows = [...CRATE_ROWS, 'Saved before.', 'Written after.'];
  expect(
    textsOf(await downloadedProject(app, () => app.button('Download the project').click()), CRATE),
  ).toEqual(rows);

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await app.saved();
  await page.reload();
  await expect.poll(app.rows).toEqual(rows);
});

test('blocked storage is said at once, and projects stay in the tab to be downloaded', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    indexedDB.open = refuse;
    Object.defineProperty(window, 'localStorage', { get: refuse });
  });
  await app.open();
  await expect(app.saveStatus).toHaveText('Not saved: storage is blocked');
  await app.openProject(writeProjectFile(harbour()));
  await app.type('\nOnly here.');
  await app.newProject();
  await app.projectMenu('Harbour (not saved)');
  await expect(page).toHaveTitle(/^Harbour/);
  const [warning] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  await warning.dismiss();
  const project = await downloadedProject(app, () => app.button('Download the project').click());
  expect(textsOf(project, CRATE)).toContain('Only here.');
});

test('cleared storage is said at once, and the open project is stored again', async ({
  app,
  page,
  context,
  baseURL,
}) => {
  await openHarbour(app);
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin: new URL(baseURL).origin, storageTypes: 'all' });
  await expect(notices(app)).toContainText('was cleared');
  await expect(app.button('Download the project')).toBeVisible();
  await app.saved();
  await page.reload();
  expect(plain(await downloadedProject(app))).toEqual(plain(harbour()));
});

test('a database from a newer Linepool is refused and left as it is', async ({ app, page }) => {
  await openHarbour(app);
  const versionAndRecords = (version) =>
    new Promise((resolve) => {
      indexedDB.open('linepool', version).onsuccess = ({ target: { result: database } }) => {
        database.transaction('records').objectStore('records').getAll().onsuccess = ({ target }) => {
          database.close();
          resolve([database.version, target.result]);
        };
      };
    });
  const before = await page.evaluate(versionAndRecords, 99);
  await expect(notices(app)).toContainText('A newer version of Linepool');
  await page.reload();
  await expect(app.saveStatus).toHaveText('Not saved: Linepool was updated');
  expect(await page.evaluate(versionAndRecords, undefined)).toEqual(before);
});

test('two tabs that each add a line keep both, and undo takes back only one’s own', async ({
  app,
  context,
}) => {
  await openHarbour(app);
  const other = await anotherTab(context);
  await expect.poll(other.rows).toEqual(CRATE_ROWS);
  await app.editor.click();
  await app.page.keyboard.press('ControlOrMeta+End');
  await other.editor.click();
  await other.page.keyboard.press('ControlOrMeta+End');
  await Promise.all([
    app.page.keyboard.insertText('\nFrom one.'),
    other.page.keyboard.insertText('\nFrom two.'),
  ]);
  const added = async (tab) => (await tab.rows()).slice(3).sort();
  for (const tab of [app, other]) await expect.poll(() => added(tab)).toEqual(['From one.', 'From two.']);

  await app.button('Undo').click();
  for (const tab of [app, other]) await expect.poll(() => added(tab)).toEqual(['From two.']);
  await app.page.reload();
  await expect.poll(() => added(app)).toEqual(['From two.']);
});

test('a damaged record costs only itself', async ({ app, page }) => {
  await openHarbour(app);
  await damage(page, 'records', /pools\/characters\/Gull:talk_to$/);
  await damage(page, 'projects', /./);
  await page.reload();
  await expect(notices(app)).toContainText('The pool Gull · Talk to could not be read');
  await app.expectAccessible();
  expect(plain(await downloadedProject(app))).toEqual(
    plain({ ...harbour(), pools: harbour().pools.without(GULL) }),
  );
});

test('a damaged pool comes back from a snapshot', async ({ app, page }) => {
  await openHarbour(app);
  await app.type('\nNew.');
  await app.projectMenu('Snapshots');
  await app.button('Take a snapshot').click();
  await expect(app.dialog).toContainText('Taken by you');
  await damage(page, 'records', /\/(pools\/characters\/Gull:talk_to|settings)$/);
  await page.reload();
  await expect(notices(app)).toContainText('brought back from an earlier copy');
  const project = await downloadedProject(app);
  expect(project.pools.get(GULL)).toEqual(harbour().pools.get(GULL));
  expect(textsOf(project, CRATE)).toEqual([...CRATE_ROWS, 'New.']);
});

test('a crash in one panel leaves the others working and the project downloadable', async ({ app, page }) => {
  await page.route('**/assets/Simulation*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Broken.")' }),
  );
  await openHarbour(app);
  await app.panel('Simulation');
  await expect(app.panels).toContainText('stopped working');
  await app.write('Still writing.');
  await app.saved();
  const project = await downloadedProject(app, () => app.button('Download the project', app.panels).click());
  expect(textsOf(project, CRATE)).toEqual(['Still writing.']);
});
