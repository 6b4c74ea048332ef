import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

/** Drives the app as a writer would. */
export class App {
  constructor(page) {
    this.page = page;
    this.dialog = page.getByRole('dialog').last();
    this.outline = page.getByRole('tree', { name: 'Objects' });
    this.pool = page.getByRole('region', { name: 'Pool', exact: true });
    this.editor = page.locator('.monaco-editor .view-lines');
    this.stage = page.getByRole('region', { name: 'Stage', exact: true });
    this.panels = page.getByRole('region', { name: 'Panels' });
    /** The text of each bubble in the transcript. */
    this.heard = page.locator('.transcript .said-text');
    this.saveStatus = page.locator('.save-status');
    this.messages = page.getByRole('region', { name: 'Messages' });
  }

  button = (name, within = this.page) => within.getByRole('button', { name, exact: true });

  async open(url = './') {
    await this.page.goto(url);
    await expect(this.page.getByRole('navigation', { name: 'Views' })).toBeVisible();
  }

  async projectMenu(item) {
    await this.page.getByRole('button', { name: /^Project: / }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async newProject() {
    await this.projectMenu('New empty project');
    await expect(this.page).toHaveTitle(/^Untitled game/);
  }

  /** Opens the text of a project file, as a new project. */
  async openProject(text) {
    await this.drop([{ name: 'Game.linepool.json', buffer: Buffer.from(text) }]);
    await expect(this.messages).toContainText('Opened Game.linepool.json');
    await this.button('Dismiss', this.messages).last().click();
  }

  /** Waits until the header says that everything is saved. */
  async saved() {
    await expect(this.saveStatus).toHaveText(/^Saved/);
  }

  async view(name) {
    await this.button(name, this.page.getByRole('navigation', { name: 'Views' })).click();
  }

  async panel(name) {
    await this.panels.getByRole('tab', { name }).click();
  }

  async menu(button, item) {
    await this.button(button).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** `kind` is Room, Prop, Hotspot, Character, Item or Phrase. */
  async add(kind, name) {
    await this.menu('Add', kind);
    await this.dialog.getByLabel('Name').fill(name);
    await this.page.keyboard.press('Enter');
    await expect(this.pool.getByRole('heading', { name, level: 2 })).toBeVisible();
  }

  /** Clicks a row of the outline, by way of its filter. */
  async choose(name) {
    const filter = this.page.getByRole('searchbox', { name: 'Filter' });
    await filter.fill(name);
    await this.outline.getByRole('treeitem', { name, exact: true }).first().click();
    await filter.fill('');
  }

  /** Opens an object of the outline in the pool editor, at one of its verbs. */
  async select(name, verb) {
    await this.choose(name);
    const pools = this.button('Pools', this.pool);
    await expect(pools.or(this.pool.getByRole('tablist'))).toBeVisible();
    if (await pools.isVisible()) await pools.click();
    if (verb) await this.pool.getByRole('tab', { name: verb }).click();
  }

  /** Replaces the open pool's lines. */
  async write(...rows) {
    await this.editor.click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('Delete');
    await this.page.keyboard.insertText(rows.join('\n'));
    await this.page.keyboard.press('Escape');
  }

  /** Types at the end of the open pool, a key at a time. */
  async type(text) {
    await this.editor.click();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.type(text);
  }

  /** The rows in view in the editor. Use it with `expect.poll`. */
  rows = () =>
    this.editor
      .locator('.view-line')
      .evaluateAll((rows) =>
        rows
          .sort((a, b) => Number.parseFloat(a.style.top) - Number.parseFloat(b.style.top))
          .map((row) => row.textContent.replaceAll('\u00a0', ' ')),
      );

  async setSeed(seed) {
    await this.menu('Stage settings', 'Repeat a run by its number');
    await this.dialog.getByLabel('Run number').fill(String(seed));
    await this.page.keyboard.press('Enter');
    await expect(this.dialog).toBeHidden();
  }

  /** Plays the open pool. */
  async play(times = 1) {
    for (let count = 0; count < times; count++) await this.button('Play', this.pool).click();
  }

  /** Runs `act`, and gives the file that it downloads. */
  async downloaded(act) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    const path = await download.path();
    const bytes = await readFile(path);
    return { name: download.suggestedFilename(), path, bytes, text: bytes.toString() };
  }

  /** Runs `act`, and answers the file picker that it opens. */
  async picking(files, act) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), act()]);
    await chooser.setFiles(files);
  }

  /** Drops files, each `{ name, buffer, mimeType }`. */
  async drop(files, target = this.page.locator('body')) {
    const dataTransfer = await this.page.evaluateHandle(
      (all) => {
        const transfer = new DataTransfer();
        for (const { name, bytes, type } of all)
          transfer.items.add(
            new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name, { type }),
          );
        return transfer;
      },
      files.map(({ name, buffer, mimeType }) => ({
        name,
        bytes: buffer.toString('base64'),
        type: mimeType ?? '',
      })),
    );
    await target.dispatchEvent('drop', { dataTransfer });
  }

  async expectAccessible() {
    // A popup's focus guards only pass the focus on, which axe cannot tell.
    const { violations } = await new AxeBuilder({ page: this.page })
      .exclude('[data-base-ui-focus-guard]')
      .analyze();
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`)),
    ).toEqual([]);
  }
}

/** `app` is not yet opened. An error that the page does not catch fails the test. */
export const test = base.extend({
  app: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await use(new App(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
