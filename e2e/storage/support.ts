import { readProjectFile, writeProjectFile } from '../../src/formats/projectFile';
import { harbour } from '../../test/storage/projects';
import { App, expect } from '../support/app';

export const CRATE_ROWS = ['A crate.', 'Still a crate.', 'It has not changed.'];
export const FILE = 'Harbour.linepool.json';

/** Opens a small project, with the crate's pool in the editor. */
export async function openHarbour(app) {
  await app.open();
  await app.openProject(writeProjectFile(harbour()));
  await expect.poll(app.rows).toEqual(CRATE_ROWS);
  await app.saved();
}

export async function anotherTab(context) {
  const tab = new App(await context.newPage());
  await tab.open();
  return tab;
}

export const notices = (app) => app.page.locator('.app-notices');

export async function statusMenu(app, item) {
  await app.saveStatus.click();
  await app.page.getByRole('menuitem', { name: item }).click();
}

export async function downloadedProject(app, act = () => statusMenu(app, 'Download a copy')) {
  return readProjectFile((await app.downloaded(act)).bytes);
}

/** As in Firefox and Safari. */
export const withoutFileAccess = (context) =>
  context.addInitScript(() => {
    for (const name of ['showSaveFilePicker', 'showOpenFilePicker', 'showDirectoryPicker'])
      window[name] = undefined;
  });

/**
 * No test can click in the system's own dialogs, so the pickers answer with real handles from the
 * browser's private file system, and `localStorage.permission` stands for the writer's answer.
 */
export const withPickers = (context) =>
  context.addInitScript((name) => {
    const root = () => navigator.storage.getDirectory();
    window.showDirectoryPicker = root;
    window.showSaveFilePicker = async ({ suggestedName }) =>
      (await root()).getFileHandle(suggestedName, { create: true });
    window.showOpenFilePicker = async () => [await (await root()).getFileHandle(name)];
    if (!window.FileSystemHandle) return;
    FileSystemHandle.prototype.queryPermission = async () => localStorage.permission ?? 'granted';
    FileSystemHandle.prototype.requestPermission = async () => {
      if (localStorage.permission === 'prompt') localStorage.permission = 'granted';
      return localStorage.permission ?? 'granted';
    };
  }, FILE);

/** The file as another program would read and write it. */
export const outside = (page, name = FILE) => ({
  read: () =>
    page
      .evaluate(
        async (file) =>
          (await (await (await navigator.storage.getDirectory()).getFileHandle(file)).getFile()).text(),
        name,
      )
      .catch(() => undefined),
  write: (text) =>
    page.evaluate(
      async ([file, content]) => {
        const handle = await (await navigator.storage.getDirectory()).getFileHandle(file, { create: true });
        const stream = await handle.createWritable();
        await stream.write(content);
        await stream.close();
      },
      [name, text],
    ),
  remove: () =>
    page.evaluate(async (file) => (await navigator.storage.getDirectory()).removeEntry(file), name),
});

/** Replaces every value of a store whose key matches. */
export const damage = (page, store, pattern) =>
  page.evaluate(
    ([name, source]) =>
      new Promise((resolve) => {
        indexedDB.open('linepool').onsuccess = ({ target: { result: database } }) => {
          const transaction = database.transaction(name, 'readwrite');
          transaction.objectStore(name).openCursor().onsuccess = ({ target: { result: cursor } }) => {
            if (cursor && new RegExp(source).test(cursor.key))
              cursor.update(String(cursor.value).slice(0, 40));
            cursor?.continue();
          };
          transaction.oncomplete = () => resolve(database.close());
        };
      }),
    [store, pattern.source],
  );
