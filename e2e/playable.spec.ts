import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { mergeTests } from '@playwright/test';
import { writeProjectFile } from '../src/formats/projectFile';
import { Table } from '../src/project/table';
import { wav } from '../test/support/audio';
import { logicGame } from '../test/support/logicGame';
import { CRATE, projectOf } from '../test/support/projects';
import { App, expect, test as inChromium } from './support/app';
import { test as inFirefox } from './support/firefox';
import { openGame } from './support/game';
import { Scene } from './support/scene';
import { chooseExport, downloadExport } from './support/transfer';

const test = mergeTests(inChromium, inFirefox);
const HEARD = '.history .said-text';
const HOSTILE = '</script><img src=x onerror=alert(1)> & <b>bold</b>';

/** Exports the open project's page to the disk, and gives its address. */
async function exportPage(app, info, tick) {
  await chooseExport(app, 'Playable page');
  if (tick) await app.dialog.getByLabel(tick).check();
  const { name, bytes } = await downloadExport(app);
  await app.page.keyboard.press('Escape');
  writeFileSync(info.outputPath(name), bytes);
  return pathToFileURL(info.outputPath(name)).href;
}

/** Opens a page in a browser that has no network, and has never seen the app. */
async function asTester(browser, url, options = {}) {
  const page = await (await browser.newContext({ offline: true, ...options })).newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(url);
  return Object.assign(new App(page), { heard: page.locator(HEARD), faults });
}

async function comment(tester, line, fields) {
  await tester.page.locator('.said', { hasText: line }).last().getByRole('button').click();
  for (const [label, text] of Object.entries(fields))
    await tester.page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await tester.button('Add the comment').click();
}

test('a tester plays a game from the disk, and their suggestion is accepted with one click', async ({
  app,
  browser,
}, info) => {
  await openGame(app, logicGame());
  const tester = await asTester(browser, await exportPage(app, info));
  await expect(tester.heard).toHaveText(['Fog again.', 'Good.']);
  expect(await tester.page.locator('.room image[href^="data:image/png"]').count()).toBeGreaterThan(1);
  await tester.button('Seen any fish?').press('Enter');
  await tester.button('Crate').press('Enter');
  await expect(tester.page.getByRole('group', { name: 'Question' })).toContainText(
    'Is this true: is action pressed “run”?',
  );
  await tester.expectAccessible();
  await tester.button('No').click();
  await expect(tester.heard.last()).toHaveText('A key!');
  await comment(tester, 'hering', {
    Comment: HOSTILE,
    Wording: 'I ate the {herring}.',
    'Your name': 'A tester',
  });
  await tester.page.reload();
  const file = await tester.downloaded(() => tester.button('Download comments').click());
  expect(tester.faults).toEqual([]);

  await app.drop([{ name: file.name, buffer: file.bytes }]);
  await expect(app.messages).toContainText('1 comment came in.');
  await app.button('Chat · Choices').click();
  const scene = new Scene(app);
  const card = scene.region.getByRole('article', { name: 'Comment on “I ate the hering.”' });
  await expect(card).toContainText(HOSTILE);
  await app.button('Show the run', card).click();
  await expect(app.heard).toHaveText(['Fog again.', 'Good.', 'I ate the hering.']);
  await app.button('Accept', card).click();
  await expect(card).toBeHidden();
  await app.button('Step back').click();
  await app.button('Seen any fish?', app.stage).click();
  await expect(app.heard.last()).toHaveText('I ate the {herring}.');
});

test('for the same number, a phone says what the stage says, in each language', async ({
  app,
  browser,
}, info) => {
  const project = projectOf({
    [CRATE]: { mode: 'random', lines: ['One.', '{Two|Three|Four}.', 'Five.', HOSTILE] },
  });
  const pool = project.pools.get(CRATE);
  const french = (line) => ({
    ...line,
    translations: [{ locale: 'fr', text: `Oui. ${line.text}`, source: '' }],
  });
  const pools = Table.of([[CRATE, { ...pool, lines: pool.lines.map(french) }]]);
  await app.open();
  await app.openProject(writeProjectFile({ ...project, name: HOSTILE, locales: ['fr'], pools }));
  const url = await exportPage(app, info);
  const tester = await asTester(browser, `${url}#seed=41`, {
    viewport: { width: 390, height: 700 },
    hasTouch: true,
  });
  await expect(tester.page).toHaveTitle(HOSTILE);
  await app.setSeed(41);
  for (let count = 1; count <= 12; count++) {
    if (count === 9) {
      await app.stage.getByLabel('Language on the stage').selectOption('fr');
      await tester.page.getByLabel('Language').selectOption('fr');
    }
    await app.button('Crate', app.stage).click();
    await tester.button('Crate').tap();
  }
  await expect(app.heard).toHaveCount(12);
  const said = await app.heard.allTextContents();
  await expect(tester.heard).toHaveText(said);
  expect(said).toContain(HOSTILE);
  expect(said.filter((text) => text.startsWith('Oui.'))).toHaveLength(4);
  expect(await tester.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(tester.faults).toEqual([]);
});

test('recordings go in when asked, with their size, and hold their bubble', async ({
  app,
  browser,
}, info) => {
  const project = projectOf({ [CRATE]: { lines: ['A crate.'] } });
  await app.open();
  await app.openProject(writeProjectFile({ ...project, player: 'Mara' }));
  const [{ id }] = project.pools.get(CRATE).lines;
  await app.drop([{ name: `mara_${id}.wav`, buffer: Buffer.from(wav(1)) }]);
  await expect(app.messages).toContainText('1 take added.');
  await chooseExport(app, 'Playable page');
  await expect(app.dialog).toContainText('The recordings are left out. They would add 22 kB.');
  await app.page.keyboard.press('Escape');
  const tester = await asTester(browser, await exportPage(app, info, 'With the recordings'));
  await tester.button('Crate').click();
  await expect(tester.page.locator('.bubble')).toContainText('A crate.');
  // With no recording, the bubble would wait for a click.
  await expect(tester.page.locator('.bubble')).toBeHidden();
  expect(tester.faults).toEqual([]);
});

test('in Firefox, the page plays from the disk, and its comment comes back', async ({
  app,
  firefox,
}, info) => {
  await openGame(app, logicGame());
  await firefox.page.goto(await exportPage(app, info));
  await firefox.click('button', 'Seen any fish?');
  await firefox.expectTexts(HEARD, ['Fog again.', 'Good.', 'I ate the hering.']);
  await firefox.page.locator('.history li:last-child .said button').click();
  await firefox.page.locator('.tester-form textarea').fill('Two Rs.');
  await firefox.click('button', 'Add the comment');
  await firefox.click('button', 'Download comments');
  await app.drop([{ name: 'comments.json', buffer: await firefox.downloaded('.json') }]);
  await expect(app.panels.getByRole('article', { name: 'Comment on “I ate the hering.”' })).toContainText(
    'Two Rs.',
  );
});

test('a writer comments on a line that they have just heard, and resolves it', async ({ app }) => {
  await app.open();
  await app.button('Crate', app.stage).click();
  await app.button('Comment on this line').first().click();
  await app.dialog.getByRole('textbox', { name: 'Comment' }).fill('Too long?');
  await app.button('Add the comment').click();
  await expect(app.pool.getByRole('article')).toContainText('Too long?');
  await app.expectAccessible();
  await app.button('Resolve', app.pool).click();
  await expect(app.pool.getByRole('article')).toBeHidden();
});
