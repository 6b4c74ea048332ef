import { generateProject } from '../bench/generate';
import { writeProjectFile } from '../src/formats/projectFile';
import { rivalOf } from '../src/project/game/rivals';
import { projectOf } from '../test/support/projects';
import { expect, test } from './support/app';
import { Scene } from './support/scene';

const WELL = 'rooms/Yard/props/Well';
const YARD = writeProjectFile(
  projectOf(
    {
      [`${WELL}:click`]: { mode: 'random', lines: ['Mara: Deep. #once\nGull: Mine.'] },
      'rooms/Shed/props/Saw:click': { lines: ['Gull: Sharp.', 'Mara: Blunt.'] },
    },
    { cast: ['Mara', 'Gull'], items: ['Rope'] },
  ),
);

async function openYard(app) {
  await app.open();
  await app.openProject(YARD);
  await app.choose('Yard');
  return new Scene(app);
}

test('two rooms, eight props and two characters are made and written for with no dialog', async ({
  app,
  page,
}) => {
  await app.open();
  await app.newProject();
  await app.button('Start from a list of names').click();
  await expect(app.pool.getByLabel('Names')).toBeFocused();
  await page.keyboard.insertText('Yard\n  Well\n  Gate\n  A/B');
  await expect(app.pool.getByRole('alert')).toHaveText('Row 4: A name cannot have “/” in it.');
  await app.pool
    .getByLabel('Names')
    .fill('Yard\n  Well\n  Gate\nKitchen: Pot, Pan, Stove, Sink\nCharacters: Ivy, Gull');
  await app.expectAccessible();
  await app.button('Add 2 rooms, 6 props and 2 characters').click();
  await app.pool.getByLabel('Add props to Yard').fill('Bucket, Tree, well');
  await page.keyboard.press('Enter');
  await expect(app.outline.getByRole('treeitem')).toHaveCount(2 + 8 + 3 + 1);

  const scene = new Scene(app);
  await scene.region.getByRole('textbox', { name: 'Click', exact: true }).first().click();
  await page.keyboard.type('Empty.\nGull: Mine.');
  await page.keyboard.press('Alt+Enter');
  await page.keyboard.type('Still mine.');
  await scene.expectRows(
    'Bucket',
    'Click (random)',
    '1 Player | Empty.',
    'Gull | Mine.',
    '2 Gull | Still mine.',
    'Right click |',
  );
  await scene.region.getByLabel('How a line is picked').selectOption('next');
  await app.button('Bucket', app.stage).click();
  await expect(app.heard).toHaveText(['Empty.', 'Mine.']);
  await expect(app.pool.getByRole('heading', { level: 2 })).toHaveText('Yard');
  await app.expectAccessible();
  await app.saved();
  await page.reload();
  await scene.expectRows('Click (next)', '1 Player | Empty.');
});

test('bubbles change speaker, move, come and go, and undo takes each back', async ({ app, page }) => {
  const scene = await openYard(app);
  await scene.goTo('Mine.');
  await scene.line('Mine.').getByLabel('Speaker').selectOption('Player');
  await scene.line('Mine.').getByLabel('Emotion').selectOption('New…');
  await app.dialog.getByLabel('Name').fill('smug');
  await page.keyboard.press('Enter');
  await scene.goTo('Mine.');
  await page.keyboard.press('Alt+ArrowUp');
  await scene.expectRows('Player smug | Mine. #once', 'Mara | Deep.');

  await page.keyboard.press('Enter');
  await scene.expectRows('Player smug | Mine. #once', 'Player |', 'Mara | Deep.');
  await page.keyboard.press('ArrowDown');
  // A bubble that is left empty goes, and the cursor stays in the line that it went to.
  await scene.expectRows('Player smug | Mine. #once', 'Mara | Deep.');
  await expect(scene.focused).toHaveValue('Deep.');
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await scene.expectRows('Player smug | Mine. #once', 'Right click |');
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Z');
  await scene.expectRows('Player smug | Mine. #once', 'Mara | Deep.');
  await expect(scene.focused).toHaveValue('Deep.');
});

test('an answer to one item is written beside the answer to any', async ({ app, page }) => {
  const scene = await openYard(app);
  await app.button('Write for one item').first().click();
  await page.getByRole('menuitem', { name: 'Use Rope' }).click();
  await expect(page.getByRole('menu')).toBeHidden();
  await page.keyboard.type('Too short.');
  await scene.expectRows('Use Rope', 'Player | Too short.', 'Use any item |');
});

test('slips are underlined and mended on the page, and a problem leads to its line', async ({
  app,
  page,
}) => {
  const scene = await openYard(app);
  await scene.goTo('Mine.');
  await page.keyboard.type(' Beleive {fish');
  await expect(scene.region.locator('.under-spelling')).toHaveText('Beleive');
  await expect(scene.region.locator('.under-error')).toHaveText('{');
  await page.keyboard.press('ControlOrMeta+.');
  await page.getByRole('menuitem', { name: 'Change to “Believe”' }).click();
  await app.choose('Shed');
  await app.panel(/^Problems/);
  await app.panels.locator('.problem-text').click();
  await expect(scene.focused).toHaveValue('Mine. Believe {fish');
  await page.keyboard.press('Delete');
  await expect(scene.focused).toHaveValue('Mine. Believe fish');
  await expect(scene.region.locator('.line-note')).toHaveCount(0);
});

test('a character’s page gathers their lines from every room', async ({ app, page }) => {
  const scene = await openYard(app);
  await app.choose('Gull');
  await scene.expectRows(
    'What Gull says elsewhere',
    'Shed · Saw · Click',
    'Gull | Sharp.',
    'Yard · Well · Click',
  );
  await scene.goTo('Sharp.');
  await page.keyboard.type(' Ow.');
  await app.select('Saw');
  await expect.poll(app.rows).toEqual(['Gull: Sharp. Ow.', 'Mara: Blunt.']);
});

test('a long page draws few rows, finds a far line, and prints every one', async ({ app, page }) => {
  const project = generateProject(500);
  await app.open();
  await app.openProject(writeProjectFile(project));
  await app.choose('Room0');
  const scene = new Scene(app);
  await expect(app.pool).toContainText('500 lines');
  expect((await scene.rows()).length).toBeLessThan(60);
  const { text } = project.pools
    .get('rooms/Room0/props/Thing9:click')
    .lines.findLast((line) => /^It [\w ]+\.$/.test(line.text));
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await app.dialog.getByLabel('Find', { exact: true }).fill(text);
  await app.dialog.locator('.hit').getByRole('button').first().click();
  await expect(scene.focused).toHaveValue(text);
  await expect(scene.focused).toBeInViewport();

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.paper .scene-line:visible')).toHaveCount(500);
  await expect(app.outline).toBeHidden();
});

test('a line that was changed twice stands twice, until a wording is kept', async ({ app }) => {
  const project = projectOf({ [`${WELL}:click`]: { mode: 'random', lines: ['Deep.', 'Wet.'] } });
  const pool = project.pools.get(`${WELL}:click`);
  const lines = pool.lines.toSpliced(1, 0, rivalOf({ ...pool.lines[0], text: 'Very deep.' }, false));
  await app.open();
  await app.openProject(
    writeProjectFile({ ...project, pools: project.pools.with(`${WELL}:click`, { ...pool, lines }) }),
  );
  await app.choose('Yard');
  const scene = new Scene(app);
  const both = ['1 Player | Deep.', 'Player | Very deep.', '2 Player | Wet.'];
  await scene.expectRows(...both);
  await expect(scene.line('Very deep.')).toContainText('changed both here and in the game');
  await app.expectAccessible();
  await app.button('Keep this wording', scene.region).click();
  await scene.expectRows('1 Player | Very deep.', '2 Player | Wet.');
  await app.button('Undo').click();
  await scene.expectRows(...both);
});
