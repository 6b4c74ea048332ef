import { expect, test } from './support/app';

const thing = (app, name) => app.stage.locator('.room').getByRole('button', { name, exact: true });
const bubble = (page) => page.locator('.bubble');

/** The row of the editor that a mark stands on, counted from 1. */
const rowOf = (page, mark) =>
  page
    .locator(mark)
    .first()
    .evaluate((element) => {
      const rows = [...document.querySelectorAll('.view-line')].map((row) =>
        Math.round(row.getBoundingClientRect().top),
      );
      return rows.sort((a, b) => a - b).indexOf(Math.round(element.getBoundingClientRect().top)) + 1;
    });

test('a click plays a pool and opens it, and the editor marks what was said and what comes next', async ({
  app,
  page,
}) => {
  await app.open();
  await app.select('Bell');
  await thing(app, 'Crate').click();
  await thing(app, 'Crate').click();
  await expect(app.pool.getByRole('heading')).toHaveText('Crate');
  await expect(bubble(page)).toContainText(['MarahappyThat’s me, as of Tuesday.']);
  await expect(page.getByRole('log', { name: 'Speech' })).toHaveText(
    'Player, happy: That’s me, as of Tuesday.',
  );
  await expect
    .poll(() => Promise.all([rowOf(page, '.line-said'), rowOf(page, '.glyph-next')]))
    .toEqual([2, 3]);

  await thing(app, 'Crate').click();
  await expect(bubble(page).getByText('this way up')).toHaveCSS('font-style', 'italic');
  await expect(bubble(page).locator('[style*=hidden]')).toHaveCount(0);
  await app.button('Next bubble').click();
  await expect(bubble(page)).toContainText('On all six sides.');

  await app.type(' Honestly.');
  await thing(app, 'Crate').click();
  await expect(app.heard.last()).toHaveText('Still a crate. Honestly.');
  await app.button('Reset').click();
  await thing(app, 'Crate').click();
  await expect(app.heard).toHaveText(['A crate, addressed to the lighthouse keeper.']);
});

test('a timed bubble closes its seconds and a fifth after its typing, and any other waits', async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.open();
  await app.select('Crate', 'Sniff');
  await app.write('[2]: Ten [b]chars[/b].', '\tUntimed.');
  await app.menu('Stage settings', 'Slow');
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
  await app.play();
  await page.clock.runFor(10 * 100 + 2000 + 190);
  await expect(bubble(page)).toContainText('Ten chars.');
  await page.clock.runFor(20);
  await expect(bubble(page)).toContainText('Untimed.');
  await page.clock.fastForward(60_000);
  await expect(bubble(page)).toContainText('Untimed.');
});

test('the right button, the verb bar and an item in hand each reach their pool or its fallback', async ({
  app,
  page,
}) => {
  await app.open();
  await thing(app, 'Bell').click({ button: 'right' });
  await app.button('Sniff', app.stage).click();
  await thing(app, 'Bell').click();
  await expect(app.pool).toContainText('With no lines here, players hear Anything in the game · Sniff.');
  await app.button('Click', app.stage).click();
  await app.button('Matches', app.stage).click();
  await thing(app, 'Crate').click();
  await expect(page.locator('.entry-source')).toHaveText([
    'Bell · Right click',
    'Bell · Sniff → Anything in the game · Sniff',
    'Crate · Use Matches',
  ]);
  await expect(app.heard).toHaveText([/^“Ring once/, 'Salt.', /^I was hired/]);
});

test('a seed repeats a run, and another seed gives another', async ({ app }) => {
  await app.open();
  await app.select('Tobbin');
  const runWith = async (seed) => {
    await app.setSeed(seed);
    await app.play(6);
    await expect(app.heard).toHaveCount(6);
    return app.heard.allTextContents();
  };
  const first = await runWith('7');
  expect(await runWith('8')).not.toEqual(first);
  expect(await runWith('7')).toEqual(first);
});

test('variables and the inventory are set by hand, #set shows, and an entry says why', async ({
  app,
  page,
}) => {
  await app.open();
  await app.select('Crate', 'Sniff');
  await app.write('Rich. #if $rings > 1 and has Matches #set $rings += 1');
  await app.panel('Variables');
  await app.panels.getByLabel('rings on the stage').fill('2');
  await app.play();
  await app.panels.getByLabel('has Matches').check();
  await app.play();
  await expect(app.panels.getByLabel('rings on the stage')).toHaveValue('3');

  await app.panel('Transcript');
  await expect(app.heard).toHaveText(['Salt.', 'Rich.']);
  await expect(page.locator('.transcript > li').last()).toContainText('$rings = 3');
  await app.button('Why?').first().click();
  await expect(page.getByRole('list', { name: 'Why' }).getByRole('listitem')).toHaveText([
    'Crate · Sniff had no line that could be picked.“Rich.” was out: has Matches did not hold.',
    'Anything in Pier · Sniff has no lines.',
    /^Anything in the game · Sniff answered\./,
  ]);
});

test('a bubble does not follow the writer into another room', async ({ app, page }) => {
  await app.open();
  await thing(app, 'Crate').click();
  await expect(bubble(page)).toBeVisible();
  await app.select('Lamp');
  await expect(thing(app, 'Lamp')).toBeVisible();
  await expect(bubble(page)).toBeHidden();
});
