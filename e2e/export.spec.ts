import { strFromU8, unzipSync } from 'fflate';
import { readXlsx } from '../src/formats/sheets/xlsxRead';
import { CRATE } from '../test/support/projects';
import { expect, test } from './support/app';
import { cellsOf, openPools } from './support/pools';
import { chooseExport, downloadExport } from './support/transfer';

const GULL = 'characters/Gull:talk_to';
const POOLS = {
  [CRATE]: { lines: ['A crate.', 'Mara(bored)[2]: Still a {red|blue} crate. #note Flatly.'] },
  [GULL]: { mode: 'random', speaker: 'Gull', lines: ['=1+1', 'Mine. #once'] },
};

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeEach(({ app }) => openPools(app, POOLS));

const previewOf = (app) => app.dialog.getByRole('region', { name: 'Preview' });

test('JSON is the same in the preview, the clipboard and the download', async ({ app, page }) => {
  await chooseExport(app, 'JSON');
  const { name, text } = await downloadExport(app);
  expect(name).toBe('lines.json');
  expect(JSON.parse(text).pools[CRATE].lines).toEqual([
    'A crate.',
    'Mara(bored)[2]: Still a {red|blue} crate.',
  ]);
  expect(await previewOf(app).textContent()).toBe(text);
  await app.expectAccessible();
  await app.button('Copy', app.dialog).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
});

test('one object comes as GDScript with its handlers, and nothing of the others', async ({ app }) => {
  await app.select('Crate');
  await chooseExport(app, 'GDScript');
  await expect(previewOf(app)).toContainText('GULL_TALK_TO');
  await app.dialog.getByLabel('Lines of').selectOption('object');
  await expect(previewOf(app)).toContainText('await Lines.say_next(PIER_CRATE_CLICK');
  const { name, text } = await downloadExport(app);
  expect(name).toBe('test_crate_lines.gd');
  expect(text).toContain('const PIER_CRATE_CLICK: PackedStringArray = [\n\t"A crate.",');
  expect(text).not.toContain('Mine.');
});

test('strings for E.queue come with a list of what they cannot carry', async ({ app }) => {
  await chooseExport(app, 'GDScript', { 'Written as': 'queue' });
  await expect(previewOf(app)).toContainText('"Gull: Mine."');
  await expect(app.dialog.getByRole('list', { name: 'Notes' })).toContainText('#once');
  await app.expectAccessible();
});

test('the zip holds the addon and the lines', async ({ app, page }) => {
  await page.keyboard.press('ControlOrMeta+E');
  await expect(previewOf(app)).toContainText('4 lines in 2 pools');
  await expect(app.button('Copy', app.dialog)).toBeDisabled();
  await app.expectAccessible();
  const { name, bytes } = await downloadExport(app);
  expect(name).toBe('Test for Godot.zip');
  const files = unzipSync(bytes);
  expect(Object.keys(files)).toContain('addons/linepool/lines.gd');
  expect(Object.keys(JSON.parse(strFromU8(files['linepool/lines.json'])).pools)).toEqual([GULL, CRATE]);
});

test('a workbook holds what its preview shows, and importing it changes nothing', async ({ app, page }) => {
  await chooseExport(app, 'Spreadsheet');
  const { name, bytes } = await downloadExport(app);
  const shown = (await cellsOf(previewOf(app))).map((row) => row.filter(Boolean));
  expect(shown[0]).toContain('=1+1');
  expect(
    readXlsx(bytes)[0]
      .rows.slice(1)
      .map((row) => row.filter(Boolean)),
  ).toEqual(shown);
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await app.drop([{ name, buffer: bytes }]);
  await expect(app.dialog).toContainText('Nothing to change');
});

test('a voice script is for one character, and prints', async ({ app, page }) => {
  await chooseExport(app, 'Voice script', { Character: 'Mara', File: 'Printable page' });
  const { name, text } = await downloadExport(app);
  expect(name).toBe('Test voice Mara.html');
  const printable = await page.context().newPage();
  await printable.setContent(text);
  await expect(printable.getByRole('heading', { level: 2 })).toHaveText(['Mara']);
  await expect(printable.locator('.line')).toHaveText(['Still a red crate.', 'Still a blue crate.']);

  await app.dialog.getByLabel('Character').selectOption('System');
  await expect(app.dialog).toContainText('“System” has no lines here.');
  await expect(app.button('Download', app.dialog)).toBeDisabled();
});

test('errors in the project are pointed out before it is exported', async ({ app }) => {
  await app.select('Crate');
  await app.write('{@missing}');
  await chooseExport(app, 'JSON');
  await expect(app.dialog).toContainText('The project has 1 error.');
  await app.button('Show problems', app.dialog).click();
  await expect(app.panels).toContainText('There is no phrase “missing”.');
});
