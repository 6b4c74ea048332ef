import { join } from 'node:path';
import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { GameCopy } from '../test/godot/playGame';
import { runInGodot } from '../test/support/godot';
import { smallGame, writeFiles } from '../test/support/smallGame';
import { test } from './support/firefox';

const HEARD = '.transcript .said-text';

test('in Firefox, a line is written, spelt, heard, kept over a reload and saved to a file', async ({
  firefox,
}) => {
  const { page } = firefox;
  await page.locator('.room [aria-label="Crate"]').click();
  await firefox.expectTexts(HEARD, ['A crate, addressed to the lighthouse keeper.']);
  await firefox.typeAtTheEnd('\nA lobstr. #first');
  await page.waitForSelector('.monaco-editor .squiggly-info');
  await firefox.expectTexts('.save-status', [expect.stringMatching(/^Saved/)]);

  await page.reload();
  await firefox.click('button', 'Play');
  await firefox.expectTexts(HEARD, ['A lobstr.']);
  await firefox.click('button', 'Save to a file');
  expect(String(await firefox.downloaded('.linepool.json'))).toContain('"A lobstr. #first"');
  await firefox.click('button', 'Coverage');
  await page.waitForSelector('.grid-row');
  await firefox.click('button', 'Export');
  await firefox.click('button', 'Download');
  expect(Object.keys(unzipSync(await firefox.downloaded('.zip')))).toContain('linepool/lines.json');
});

/** Opens a game, writes a line for an object's right click, and gives the files to unpack into the game. */
async function writeALine(firefox, folder, object, { hasScript = false } = {}) {
  await firefox.click('button', 'Open your game');
  await firefox.pickFolder(folder);
  await firefox.click('button', 'Open the game');
  await firefox.page.waitForSelector('[role=dialog]', { hidden: true });
  await firefox.page.locator('[type=search]').fill(object);
  await firefox.click('treeitem', object);
  if (hasScript) await firefox.click('button', 'Pools');
  await firefox.click('tab', 'Right click');
  await firefox.typeAtTheEnd('A line of my own.');
  await firefox.click('button', 'Write to game');
  await firefox.pickFolder(folder);
  await firefox.page.locator('[role=dialog] .button.primary:enabled').click();
  return unzipSync(await firefox.downloaded('.zip'));
}

test('in Firefox, a game is opened and written to, and Godot has the new line', async ({ firefox }, info) => {
  const files = await writeALine(firefox, writeFiles(info.outputPath('harbour'), smallGame()), 'Sea');
  const { result } = await runInGodot('func run() -> Variant:\n\treturn Lines.pick("Sea:right_click")', {
    'linepool/lines.json': files['linepool/lines.json'],
  });
  expect(result).toMatchObject([{ text: 'A line of my own.' }]);
});

test('in Firefox, a line written for Popochiu’s sample game is heard in that game', async ({ firefox }) => {
  test.skip(!process.env.LINEPOOL_GAMES, 'LINEPOOL_GAMES names no folder of public games.');
  test.slow();
  const game = new GameCopy(join(process.env.LINEPOOL_GAMES, 'popochiu-sample-game'));
  try {
    game.write(await writeALine(firefox, game.folder, 'Drawer', { hasScript: true }));
    const { said, errors } = await game.play(['room:House', 'right_click:Drawer']);
    expect(errors).toEqual([]);
    expect(said.at(-1)).toMatchObject({ text: 'A line of my own.' });
  } finally {
    game.remove();
  }
});
