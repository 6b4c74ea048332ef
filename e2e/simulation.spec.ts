import { CRATE } from '../test/support/projects';
import { expect, test } from './support/app';
import { cellsOf, fromPalette, openPools } from './support/pools';

const plot = (page) => page.getByRole('table', { name: 'Each line’s share of the clicks' });
const figure = (page, name) => page.locator('.figure').filter({ hasText: name }).locator('strong');
const margin = (page) => page.locator('.monaco-editor .line-numbers');

test('weights 2, 1, 1 in random show as 40/30/30, in the margin and the plot, and follow typing', async ({
  app,
  page,
}) => {
  await openPools(app, { [CRATE]: { mode: 'random', lines: ['One #x2', 'Two', 'Three'] } });
  await expect(margin(page)).toHaveText(['40%', '30%', '30%']);
  await app.panel('Simulation');
  await expect
    .poll(() => cellsOf(plot(page)))
    .toEqual([
      ['1 One', '2', '40%'],
      ['2 Two', '1', '30%'],
      ['3 Three', '1', '30%'],
    ]);
  const [first, second] = await plot(page)
    .locator('.bar')
    .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
  expect(second / first).toBeCloseTo(30 / 40, 2);
  await app.expectAccessible();

  await app.type(' #x2');
  await expect(margin(page)).toHaveText(['38%', '25%', '38%']);
  await expect(plot(page).locator('.share-cell')).toHaveText(['38%', '25%', '38%']);
});

test('the strip foretells the stage without disturbing it, and compares the five modes', async ({
  app,
  page,
}) => {
  await openPools(app, { [CRATE]: { mode: 'shuffle', lines: ['1', '2', '3'] } });
  await app.play(2);
  await app.panel('Simulation');
  const label = await page.getByRole('img', { name: /^Next lines/ }).getAttribute('aria-label');
  const foretold = label.match(/\d/g);
  expect(foretold).toHaveLength(30);
  await page.getByLabel('Compare the modes').check();
  await expect(page.getByRole('img', { name: /^Lines in/ })).toHaveCount(5);
  for (const start of ['next: 1, 2, 3, 3, 3', 'loop: 1, 2, 3, 1, 2', 'once: 1, 2, 3, nothing']) {
    await expect(page.getByRole('img', { name: `Lines in ${start}` })).toBeVisible();
  }
  await app.expectAccessible();
  await app.panel('Transcript');
  for (const next of foretold.slice(0, 7)) {
    await app.play();
    await expect(app.heard.last()).toHaveText(next);
  }
});

test('it says when a repeat comes, when all is heard, what is never reached and how much varies', async ({
  app,
  page,
}) => {
  await openPools(app, {
    [CRATE]: { mode: 'loop', lines: ['A {red|blue} {cup|hat}.', 'Plain.', 'Lit. #if $lamp'] },
  });
  await app.panel('Simulation');
  await expect(figure(page, 'First repeat')).toHaveText('Click 3');
  await expect(figure(page, 'Everything heard')).toHaveText('Click 2');
  await expect(figure(page, 'Different sentences')).toHaveText('6');
  await expect(page.getByRole('region', { name: 'Never reached' })).toContainText('3 “$lamp” does not hold.');
  expect((await cellsOf(plot(page))).map((row) => row.slice(1))).toEqual([
    ['4', '1', '50%'],
    ['1', '1', '50%'],
    ['1', '1', 'off'],
  ]);
});

test('the whole game is simulated in a worker, with progress and cancel, and its lines are ranked', async ({
  app,
  page,
}) => {
  await openPools(
    app,
    { [CRATE]: { mode: 'random', lines: ['One', 'Two', 'Three'] }, 'game:right_click': { lines: ['Nope.'] } },
    { cast: [] },
  );
  await fromPalette(app, 'hear most');
  await page.getByLabel('Players', { exact: true }).selectOption('100000');
  await page.getByLabel('Clicks each').selectOption('5000');
  const crowds = () => page.workers().filter((worker) => worker.url().includes('crowd'));
  await app.button('Simulate').click();
  await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  expect(crowds()).toHaveLength(1);
  await app.button('Cancel').click();
  await expect.poll(crowds).toHaveLength(0);

  await page.getByLabel('Players', { exact: true }).selectOption('1000');
  await page.getByLabel('Clicks each').selectOption('50');
  await app.button('Simulate').click();
  const ranking = page.getByRole('table', { name: 'Most heard lines' });
  await expect(ranking.getByRole('rowheader')).toHaveCount(4);
  const rows = await cellsOf(ranking);
  expect(rows[0][1]).toBe('Nope.');
  expect(rows.map((row) => Math.round(row[3]))).toEqual([25, 8, 8, 8]);
  await app.expectAccessible();
  await ranking.getByRole('button').first().click();
  await expect.poll(app.rows).toEqual(['Nope.']);
});
