import { unzipSync } from 'fflate';
import { withGame } from '../test/support/godot';
import { expect, test } from './support/app';
import { chooseExport, downloadExport } from './support/transfer';

const SEED = 4711;
const CLICKS = 12;

const PICKING = `
func run() -> Variant:
	Lines.set_seed(${SEED})
	var said: Array[Dictionary] = []
	for _click: int in ${CLICKS}:
		said.append_array(Lines.pick("Crate:click"))
	return said
`;

test('Godot, given the download and the seed, says what the stage said', async ({ app, page }) => {
  await app.open();
  await app.newProject();
  await app.add('Character', 'Mara');
  await app.add('Prop', 'Crate');
  await app.write('A crate.', 'It is {red|green|blue}.', 'It reads "C:\\new" 🦀', 'Not again.');
  await app.pool.getByRole('radio', { name: 'Random' }).check();
  await app.pool.getByLabel('Speaker').selectOption('Mara');
  await app.pool.getByLabel('Emotion').selectOption('New…');
  await app.dialog.getByLabel('Name').fill('weary');
  await page.keyboard.press('Enter');
  await app.pool.getByLabel('Seconds').fill('2.5');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await app.rows()).at(-1)).toBe('Mara(weary)[2.5]: Not again.');

  await app.setSeed(SEED);
  for (let click = 1; click <= CLICKS; click++) {
    await app.button('Crate', app.stage).click();
    await expect(app.heard).toHaveCount(click);
  }
  const heard = await app.heard.allTextContents();
  expect(heard).toEqual(expect.arrayContaining(['Not again.', 'It reads "C:\\new" 🦀']));

  await chooseExport(app, 'Godot addon');
  const files = unzipSync((await downloadExport(app)).bytes);
  const { result } = await withGame(files, (game) => game.run(PICKING), { addon: false });
  expect(result).toEqual(
    heard.map((text) =>
      text === 'Not again.'
        ? { speaker: 'Mara', emotion: 'weary', seconds: 2.5, text }
        : { speaker: 'Player', emotion: '', seconds: null, text },
    ),
  );
});
