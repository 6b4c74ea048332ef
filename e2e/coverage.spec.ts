import { scriptAddress } from '../src/playback/address';
import { VERB_SETS } from '../src/project/verbs/verbs';
import { expect, test } from './support/app';
import { cellsOf, fromPalette, openPools } from './support/pools';

const POOLS = {
  'rooms/Pier/props/Crate:click': { lines: ['A crate.', 'Gull: My crate, thanks.'] },
  'rooms/Pier/props/Rope:item/Key': { lines: ['No lock.'] },
  'rooms/Pier:right_click': { lines: ['Wet.'] },
  'rooms/Shop/hotspots/Door:right_click': { lines: ['Oak.'] },
};
const locked = { id: 'locked', text: 'Locked.', game: {} };
const door = { origin: { handlers: [{ verb: 'click', kind: 'script', says: [locked.id] }] } };
const open = (app) =>
  openPools(app, POOLS, { cast: ['Gull'] }, (project) => ({
    ...project,
    objects: project.objects.with('rooms/Shop/hotspots/Door', door),
    pools: project.pools.with(scriptAddress('rooms/Shop/hotspots/Door', '_on_click'), {
      mode: 'next',
      lines: [locked],
    }),
  }));
const row = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: new RegExp(`^${name}`) }) });
const cells = (page, name) => row(page, name).getByRole('gridcell').locator('.visually-hidden');

test('the grids say what answers each click, with totals for each room', async ({ app, page }) => {
  await open(app);
  await app.view('Coverage');
  await expect(cells(page, 'Crate')).toHaveText(['2 lines', 'Falls back on Anything in Pier · Right click']);
  await expect(cells(page, 'Door')).toHaveText(['Answered by the game, 1 line', '1 line']);
  await expect(cells(page, 'Gull')).toHaveText(['Silent', 'Silent']);
  await expect(row(page, 'Pier')).toContainText('1 of 4 done1 written · 2 fall back · 1 silent');
  await app.expectAccessible();
  await page.getByRole('combobox', { name: 'Room' }).selectOption('Shop');
  await expect(row(page, 'Crate')).toHaveCount(0);

  await page.getByRole('tab', { name: 'Items' }).click();
  await expect(cells(page, 'Rope')).toHaveText(['Silent', '1 line']);
  await row(page, 'Crate').getByRole('gridcell').last().click();
  await expect(page.getByRole('textbox', { name: /^Lines/ })).toBeFocused();
  await page.keyboard.type('It has no lock.');
  await app.view('Coverage');
  await expect(cells(page, 'Crate')).toHaveText(['Silent', '1 line']);
});

test('a writer fills a room with one key and no mouse', async ({ app, page }) => {
  await open(app);
  await app.select('Crate');
  const arrive = async (key, object, verb) => {
    await page.keyboard.press(key);
    await expect(app.pool.getByRole('heading', { name: object })).toBeVisible();
    await expect(app.pool.getByRole('tab', { name: new RegExp(`^${verb}`) })).toHaveAttribute(
      'aria-selected',
      'true',
    );
    await expect(page.getByRole('textbox', { name: /^Lines/ })).toBeFocused();
  };
  await arrive('F4', 'Crate', 'Right click');
  await page.keyboard.type('Pine.');
  await arrive('Alt+N', 'Rope', 'Click');
  await arrive('Shift+F4', 'Rope', 'Right click');
  await page.keyboard.type('Hemp.');
  await arrive('F4', 'Gull', 'Click');
  await fromPalette(app, 'coverage verbs');
  await expect(cells(page, 'Rope')).toHaveText(['Needs nothing', '1 line']);
  await expect(row(page, 'Pier')).toContainText('4 of 4 done');
});

test('cells, rows and columns are marked as needing nothing, and unmarked', async ({ app, page }) => {
  await open(app);
  await app.select('Crate');
  await app.view('Coverage');
  await expect(page.getByRole('grid')).toBeFocused();
  for (const key of ['ArrowDown', 'n']) await page.keyboard.press(key);
  await expect(cells(page, 'Rope').first()).toHaveText('Needs nothing');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(cells(page, 'Rope').first()).toHaveText('Silent');
  await page.keyboard.press('r');
  await expect(cells(page, 'Rope')).toHaveText(['Needs nothing', 'Needs nothing']);
  await row(page, 'Rope').getByRole('gridcell').first().click({ button: 'right' });
  await expect(cells(page, 'Rope')).toHaveText(['Silent', 'Needs nothing']);

  await app.button('Mark “needs nothing”').click();
  for (const name of ['Click', 'Right click'])
    await page.getByRole('columnheader', { name, exact: true }).click();
  await expect(cells(page, 'Crate')).toHaveText(['2 lines', 'Needs nothing']);
  await app.button('Next unwritten').click();
  await expect(app.messages).toContainText('Nothing is unwritten');
});

test('a large grid draws only what is in view, and the keys reach its far corner', async ({ app, page }) => {
  const pools = Object.fromEntries(
    Array.from({ length: 2000 }, (_, n) => [
      `rooms/R${n % 50}/props/P${n}:item/I${100 + (n % 200)}`,
      { lines: ['No.'] },
    ]),
  );
  await openPools(app, pools);
  await fromPalette(app, 'coverage items');
  await expect(page.getByRole('status').filter({ hasText: 'done' })).toHaveText('2,000 of 442,402 done');
  expect(await page.getByRole('gridcell').count()).toBeLessThan(500);
  await page.getByRole('grid').press('ControlOrMeta+End');
  await expect(page.getByRole('columnheader', { name: 'I299' })).toBeInViewport();
  await expect(page.getByRole('gridcell', { selected: true })).toBeInViewport();
});

test('words and lines are counted for each character and room', async ({ app, page }) => {
  await open(app);
  await fromPalette(app, 'word counts');
  await expect
    .poll(() => cellsOf(page.getByRole('table', { name: 'By character' })))
    .toEqual([
      ['Player', '5', '7'],
      ['Gull', '1', '3'],
    ]);
  expect(await cellsOf(page.getByRole('table', { name: 'By room' }))).toEqual([
    ['Pier', '4', '8'],
    ['Shop', '2', '2'],
  ]);
  await app.expectAccessible();
});

test('an empty project says what each page is for', async ({ app, page }) => {
  await app.open();
  await app.newProject();
  await app.view('Coverage');
  await expect(page.getByText('Nothing to cover yet')).toBeVisible();
  await page.getByRole('tab', { name: 'Word counts' }).click();
  await expect(page.getByText('No words yet')).toBeVisible();
  await page.getByRole('tab', { name: 'Most heard' }).click();
  await app.button('Simulate').click();
  await expect(page.getByText('The players heard no pool')).toBeVisible();
  await app.expectAccessible();
});

test('a verb that only gets the click’s answer is told from one with its own', async ({ app, page }) => {
  const handlers = [
    { verb: 'click', kind: 'script', says: ['locked'] },
    { verb: 'open', kind: 'script', says: ['locked'] },
    ...['walk_to', 'pick_up', 'push'].map((verb) => ({ verb, kind: 'script', via: 'click' })),
  ];
  await openPools(app, POOLS, { cast: ['Gull'] }, (project) => ({
    ...project,
    verbs: VERB_SETS.nineVerb.verbs,
    objects: project.objects.with('rooms/Shop/hotspots/Door', { origin: { handlers } }),
  }));
  await app.view('Coverage');
  await expect(cells(page, 'Door').filter({ hasText: 'Same as a click' })).toHaveCount(2);
  await expect(cells(page, 'Door').filter({ hasText: 'Answered by the game' })).toHaveCount(2);
  await expect(row(page, 'Shop')).toContainText('2 same as a click');
  await app.expectAccessible();
});
