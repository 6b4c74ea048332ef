import type { Page } from '@playwright/test';
import { GameFolder } from '../e2e/support/game';
import { withBrowser, withProject } from './browser';
import { largeGame } from './largeGame';
import { inTurn, median, type Row, rowOf } from './measure';

const ROUNDS = [1, 2, 3];
const CHANGED = 'game/rooms/r3/props/p3/prop_p3.gd';
/** Long enough for checking, spelling and saving to end. */
const SETTLING_MILLISECONDS = 6000;

/** From the click that brings up a dialog until its main button, pressed as soon as it can be, has closed it. */
async function throughDialog(
  page: Page,
  start: () => Promise<void>,
  button: RegExp,
  expected: string,
): Promise<number> {
  await page.locator('.save-status', { hasText: /^Saved/ }).waitFor();
  await page.waitForTimeout(SETTLING_MILLISECONDS);
  const watch = await page.evaluateHandle((name) => ({ done: probe.throughDialog(name) }), button);
  await start();
  const { milliseconds, text } = await watch.evaluate(({ done }) => done);
  if (!text.includes(expected)) throw new Error(`The dialog did not show “${expected}”: ${text}`);
  return milliseconds;
}

async function fromPalette(page: Page, typed: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('dialog').getByRole('combobox').fill(typed);
  await page.keyboard.press('Enter');
}

async function measure(page: Page): Promise<Row[]> {
  page.setDefaultTimeout(120_000);
  const files = largeGame();
  const folder = new GameFolder(page, 'large');
  await folder.answerPicker();
  await folder.write(files);
  await page.reload();
  const command = (name: string) => () => fromPalette(page, name);
  const opening = await throughDialog(page, command('Open a game’s folder'), /^Open the game/, 'lines');
  const readings = await inTurn(ROUNDS, async (round) => {
    await folder.write({
      [CHANGED]: String(files[CHANGED]).replace('is number', `is, in round ${round}, number`),
    });
    return throughDialog(page, command('Read the game again'), /^Update the project/, `round ${round}`);
  });
  const writes = await inTurn(ROUNDS, async (round) => {
    await fromPalette(page, 'R5 P5');
    await page
      .getByRole('region', { name: 'Script', exact: true })
      .getByRole('textbox')
      .nth(1)
      .fill(`Reworded ${round}.`);
    return throughDialog(page, command('Write to the game'), /^Write 1 file/, `Reworded ${round}.`);
  });
  return [
    rowOf('Opening it in the app', [opening], 'ms'),
    rowOf('Reading it again after one line has changed', [median(readings)], 'ms'),
    rowOf('Reading again, over opening', [median(readings) / opening], '×', { most: 0.2 }),
    rowOf('Writing one reworded line', [median(writes)], 'ms'),
    rowOf('Writing, over opening', [median(writes) / opening], '×', { most: 0.2 }),
  ];
}

/** The large game in the app, from a folder of the browser's own file system. */
export const benchGameInPage = (): Promise<Row[]> =>
  withBrowser((browser, url) => withProject(browser, url, undefined, measure));
