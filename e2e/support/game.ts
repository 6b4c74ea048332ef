import { expect } from './app';

/**
 * A game's folder in the browser's private file system, which the folder picker then gives.
 * The picker is the only stand-in: the handle, and all reading and writing, are the browser's own.
 */
export class GameFolder {
  constructor(page, name = 'harbour') {
    this.page = page;
    this.name = name;
  }

  /** Call it before the page opens. */
  async answerPicker() {
    await this.page.addInitScript((name) => {
      window.showDirectoryPicker = async () =>
        (await navigator.storage.getDirectory()).getDirectoryHandle(name);
    }, this.name);
  }

  async write(files) {
    const encoded = Object.entries(files).map(([path, content]) => [
      `${this.name}/${path}`,
      Buffer.from(content).toString('base64'),
    ]);
    await this.page.evaluate(async (all) => {
      for (const [path, base64] of all) {
        const parts = path.split('/');
        let folder = await navigator.storage.getDirectory();
        for (const part of parts.slice(0, -1))
          folder = await folder.getDirectoryHandle(part, { create: true });
        const stream = await (await folder.getFileHandle(parts.at(-1), { create: true })).createWritable();
        await stream.write(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
        await stream.close();
      }
    }, encoded);
  }

  /** The text of every file that is not a picture, by path. */
  texts() {
    return this.page.evaluate(async (name) => {
      const texts = {};
      const waiting = [['', await (await navigator.storage.getDirectory()).getDirectoryHandle(name)]];
      for (const [path, folder] of waiting) {
        for await (const entry of folder.values()) {
          if (entry.kind === 'directory') waiting.push([`${path}${entry.name}/`, entry]);
          else if (!entry.name.endsWith('.png'))
            texts[path + entry.name] = await (await entry.getFile()).text();
        }
      }
      return texts;
    }, this.name);
  }
}

/** Presses the main button of the dialog, and waits for it to close. */
export async function confirm(app, name) {
  await app.dialog.getByRole('button', { name }).click();
  await expect(app.dialog).toBeHidden();
}

/** Opens the app, and in it a game made of `files`. */
export async function openGame(app, files) {
  const folder = new GameFolder(app.page);
  await folder.answerPicker();
  await app.open();
  await folder.write(files);
  await app.menu('Game', 'Open a game’s folder');
  await confirm(app, 'Open the game');
  return folder;
}

/** Drops a folder of the real disk on the page, which is the one way to hand it over without a picker. */
export async function dropFolder(page, directory) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [directory], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 20, data });
}
