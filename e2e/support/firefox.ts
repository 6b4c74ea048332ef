import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test as base, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../scripts/findBrowser';

/** Playwright drives only its own build of Firefox. Puppeteer drives the one that people have. */
class Firefox {
  constructor(page, downloads) {
    this.page = page;
    this.downloads = downloads;
  }

  click = (role, name) => this.page.locator(`::-p-aria([role="${role}"][name="${name}"])`).click();

  texts = (selector) =>
    this.page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.replaceAll('\u00a0', ' ')));

  expectTexts = (selector, texts) => expect.poll(() => this.texts(selector)).toEqual(texts);

  async typeAtTheEnd(text) {
    await this.page.locator('.monaco-editor .view-lines').click();
    await this.page.keyboard.down('Control');
    await this.page.keyboard.press('End');
    await this.page.keyboard.up('Control');
    await this.page.keyboard.type(text);
  }

  /** Answers the folder picker that has just opened. No driver can, so the files are put in its place. */
  async pickFolder(folder) {
    const files = readdirSync(folder, { recursive: true })
      .map((path) => join(folder, path))
      .filter((path) => statSync(path).isFile())
      .map((path) => [relative(join(folder, '..'), path), readFileSync(path).toString('base64')]);
    const input = await this.page.waitForSelector('input[type=file]');
    await input.evaluate((element, json) => {
      const value = JSON.parse(json).map(([path, base64]) => {
        const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
        return Object.defineProperty(new File([bytes], path.split('/').at(-1)), 'webkitRelativePath', {
          value: path,
        });
      });
      Object.defineProperty(element, 'files', { value }).dispatchEvent(new Event('change'));
    }, JSON.stringify(files));
  }

  async downloaded(ending) {
    const found = () => {
      const names = readdirSync(this.downloads);
      const name = names.find((each) => each.endsWith(ending));
      const isWhole = name && !names.some((each) => each.endsWith('.part'));
      return isWhole ? readFileSync(join(this.downloads, name)) : Buffer.alloc(0);
    };
    await expect.poll(() => found().length).toBeGreaterThan(0);
    return found();
  }
}

export const test = base.extend({
  firefox: async ({ baseURL }, use, info) => {
    const downloads = info.outputPath('downloads');
    mkdirSync(downloads, { recursive: true });
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      defaultViewport: { width: 1280, height: 720 },
      timeout: 90_000,
      extraPrefsFirefox: {
        'browser.download.folderList': 2,
        'browser.download.dir': downloads,
        'browser.download.alwaysOpenPanel': false,
      },
    });
    try {
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      // The system's picker would open on no screen, and cancel at once.
      await page.evaluateOnNewDocument(() =>
        addEventListener('click', (event) => event.target.type === 'file' && event.preventDefault(), true),
      );
      await page.goto(baseURL);
      await use(new Firefox(page, downloads));
      await page.screenshot({ path: info.outputPath('last.png') });
      expect(errors).toEqual([]);
    } finally {
      await browser.close();
    }
  },
});
