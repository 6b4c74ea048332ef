import type { Page } from '@playwright/test';
import { GameFolder } from '../e2e/support/game';
import { withBrowser, withProject } from './browser';
import { largeGame } from './largeGame';
import { inTurn, median, type Row, rowOf } from './measure';

const ROUNDS = [1, 2, 3];
const CHANGED = 'game/rooms/r3/props/p3/prop_p3.gd';
/** Long enough for checking, spelling and saving to end. */
const SETTLING_MILLISECONDS = 6000;

/** From the command that brings up a dialog until its main button, pressed as soon as it can be, has closed it. */
async function throughDialog(page: Page, command: string, button: RegExp, expected: string): Promise<number> {
  await page.locator('.save-status', { hasText: /^Saved/ }).waitFor();
  await page.waitForTimeout(SETTLING_MILLISECONDS);
  const watch = await page.evaluateHandle((name) => ({ done: probe.throughDialog(name) }), button);
  await fromPalette(page, command);
  const { milliseconds, text } = await watch.evaluate(({ done }) => done);
  if (!text.includes(expected)) throw new Error(`The dialog did not show “${expected}”: ${text}`);
  return milliseconds;
}

async function fromPalette(page: Page, typed: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('dialog').getByRole('combobox').fill(typed);
  await page.keyboard.press('Enter');
}

async function open(page: Page): Promise<{ folder: GameFolder; opening: number }> {
  page.setDefaultTimeout(120_000);
  const folder = new GameFolder(page, 'large');
  await folder.answerPicker();
  await folder.write(largeGame());
  await page.reload();
  return { folder, opening: await throughDialog(page, 'Open a game’s folder', /^Open the game/, 'rooms') };
}

async function measure(page: Page, before: number | undefined): Promise<Row[]> {
  const files = largeGame();
  const { folder, opening } = await open(page);
  const readings = await inTurn(ROUNDS, async (round) => {
    await folder.write({
      [CHANGED]: String(files[CHANGED]).replace('is number', `is, in round ${round}, number`),
    });
    return throughDialog(page, 'Read the game again', /^Update the project/, `round ${round}`);
  });
  const writes = await inTurn(ROUNDS, async (round) => {
    await fromPalette(page, 'R5 P5');
    await page
      .getByRole('region', { name: 'Script', exact: true })
      .getByRole('textbox')
      .nth(1)
      .fill(`Reworded ${round}.`);
    return throughDialog(page, 'Write to the game', /^Write 1 file/, `Reworded ${round}.`);
  });
  return [
    rowOf('Opening it in the app', [opening], 'ms'),
    ...(before === undefined
      ? []
      : [
          rowOf('The same in the app of 1.0', [before], 'ms'),
          rowOf('Opening in the app, over 1.0', [opening / before], '×', { most: 1.5 }),
        ]),
    rowOf('Reading it again after one line has changed', [median(readings)], 'ms'),
    rowOf('Reading again, over opening', [median(readings) / opening], '×', { most: 0.2 }),
    rowOf('The slowest reading, over opening', [Math.max(...readings) / opening], '×'),
    rowOf('Writing one reworded line', [median(writes)], 'ms'),
    rowOf('Writing, over opening', [median(writes) / opening], '×', { most: 0.2 }),
    rowOf('The slowest write, over opening', [Math.max(...writes) / opening], '×'),
  ];
}

/** The large game in the app, from a folder of the browser's own file system. */
export async function benchGameInPage(): Promise<Row[]> {
  const inApp = <Result>(work: (page: Page) => Promise<Result>, command?: string): Promise<Result> =>
    withBrowser((browser, url) => withProject(browser, url, undefined, work), command);
  const { LINEPOOL_1 } = process.env;
  const before = LINEPOOL_1 ? await inApp(open, LINEPOOL_1) : undefined;
  return inApp((page) => measure(page, before?.opening));
}
