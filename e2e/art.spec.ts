import { CRATE } from '../test/support/projects';
import { expect, test } from './support/app';
import { openPools } from './support/pools';

/** A real PNG of one colour. */
async function png(page, name, width, height, colour = 'teal') {
  const address = await page.evaluate(
    ([width, height, fillStyle]) => {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, width, height);
      return canvas.toDataURL();
    },
    [width, height, colour],
  );
  return { name, mimeType: 'image/png', buffer: Buffer.from(address.split(',')[1], 'base64'), address };
}

const open = (app) =>
  openPools(app, {
    [CRATE]: { lines: ['Mara(sad): A crate.', 'Mara: Still.'] },
    'rooms/Pier:click': { lines: ['It is {$object}.'] },
  });
const measures = (app) =>
  Promise.all(
    ['Left', 'Top', 'Width', 'Height'].map(async (name) =>
      Number(await app.dialog.getByLabel(name, { exact: true }).inputValue()),
    ),
  );
const expectMeasures = (app, expected) =>
  expect.poll(() => measures(app)).toEqual(expected.map((value) => expect.closeTo(value, -0.5)));

/** The place on the screen of a point of the room, which is 640 wide. */
async function at(within, x, y) {
  const box = await within.locator('.room').boundingBox();
  return [box.x + (x * box.width) / 640, box.y + (y * box.width) / 640];
}

async function drag(app, from, to) {
  await app.page.mouse.move(...(await at(app.dialog, ...from)));
  await app.page.mouse.down();
  await app.page.mouse.move(...(await at(app.dialog, ...to)), { steps: 3 });
  await app.page.mouse.up();
}

test('dropped pictures become a background, props and portraits, in one undo step', async ({ app, page }) => {
  await open(app);
  const files = [
    await png(page, 'crate.png', 120, 80, 'brown'),
    await png(page, 'evening.png', 1280, 720),
    await png(page, 'old_barrel.png', 60, 90, 'black'),
    await png(page, 'mara_sad.png', 64, 64, 'blue'),
    await png(page, 'me.png', 64, 64, 'pink'),
  ];
  await app.drop([...files, { name: 'broken.png', buffer: Buffer.from('no') }], app.stage);
  await expect(page.getByText('“broken.png” is damaged')).toBeVisible();
  await app.dialog.getByLabel('Use me as').selectOption('A portrait of Mara');
  await app.expectAccessible();
  await app.button('Add 5 pictures').click();
  await expect(app.stage.locator('image')).toHaveCount(3);
  await app.button('Undo').click();
  await expect(app.stage.locator('image')).toHaveCount(0);
  await app.button('Redo').click();
  await app.saved();
  await page.reload();
  await expect(app.stage.locator('image').first()).toHaveAttribute('href', files[1].address);
  await expect(app.button('Old barrel', app.stage)).toBeVisible();
  for (const portrait of files.slice(3)) {
    await app.play();
    await expect(app.stage.locator('img')).toHaveAttribute('src', portrait.address);
  }
});

test('an object is dragged and resized, and a hotspot is drawn, with the pointer', async ({ app, page }) => {
  await open(app);
  await app.button('Arrange the room').click();
  await app.picking(await png(page, 'any.png', 100, 50), () =>
    app.button('Choose the picture: Crate').click(),
  );
  await expect(app.dialog.locator('image')).toHaveCount(1);
  const [left, top] = await measures(app);
  await drag(app, [left + 10, top + 10], [210, 110]);
  await expectMeasures(app, [200, 100, 100, 50]);
  await drag(app, [312, 162], [412, 162]);
  await expectMeasures(app, [200, 100, 200, 100]);
  await page.keyboard.press('ControlOrMeta+Z');
  await expectMeasures(app, [200, 100, 100, 50]);
  await app.dialog.getByLabel('Draw a box').check();
  await drag(app, [200, 100], [250, 150]);
  await expect(app.dialog.getByRole('button', { name: /^Corner/ })).toHaveCount(4);

  await app.button('Draw a new hotspot').click();
  await app.dialog.getByLabel('Draw an outline').check();
  for (const corner of [
    [400, 50],
    [600, 50],
    [600, 250],
    [400, 50],
  ])
    await page.mouse.click(...(await at(app.dialog, ...corner)));
  await app.dialog.getByLabel('Name').fill('Sky');
  await page.keyboard.press('Enter');
  await expectMeasures(app, [400, 50, 200, 200]);
  await app.expectAccessible();
  await app.button('Done').click();
  // Outside the triangle, on the picture but outside its area, and then inside each.
  for (const point of [
    [430, 220],
    [280, 125],
    [570, 90],
  ])
    await page.mouse.click(...(await at(app.stage, ...point)));
  await expect(app.heard).toHaveText(['It is Sky.']);
  await page.mouse.click(...(await at(app.stage, 220, 125)));
  await expect(app.heard).toHaveText(['It is Sky.', 'A crate.']);
});

test('an area is drawn, moved and reshaped with the keys alone', async ({ app, page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await open(app);
  await app.button('Arrange the room').press('Enter');
  await app.dialog.getByLabel('Draw an outline').press('Space');
  await press('Tab');
  await expect(page.getByRole('application', { name: 'Drawing surface' })).toBeFocused();
  await press(
    'Space',
    'Shift+ArrowRight',
    'Shift+ArrowRight',
    'Space',
    'Shift+ArrowDown',
    'Space',
    'Shift+ArrowLeft',
    'Space',
    'Enter',
  );
  await expect.poll(() => measures(app)).toEqual([320, 180, 40, 20]);
  await expect(app.button('Crate', app.dialog)).toBeFocused();
  await press('ArrowLeft', 'Shift+ArrowUp');
  await expect.poll(() => measures(app)).toEqual([318, 160, 40, 20]);
  await press('Tab', 'Tab', 'Shift+ArrowLeft');
  await expect.poll(() => measures(app)).toEqual([298, 160, 60, 20]);
  await press('Delete');
  await expect.poll(() => measures(app)).toEqual([338, 160, 20, 20]);
  await app.dialog.getByLabel('Width').fill('100');
  await press('Enter');
  await expect.poll(() => measures(app)).toEqual([338, 160, 100, 20]);

  await app.dialog.getByLabel('Draw a box').press('Space');
  await page.getByRole('application').press('Escape');
  await expect(app.dialog.getByLabel('Move')).toBeChecked();
});

test('a picture dropped on an empty project starts a room, and a character is brought in', async ({
  app,
  page,
}) => {
  await app.open();
  await app.newProject();
  await app.drop([await png(page, 'attic.png', 320, 240)]);
  await app.button('Add 1 picture').click();
  await expect(app.stage.getByRole('group', { name: 'The room Attic' }).locator('.room-art')).toHaveAttribute(
    'viewBox',
    '0 0 640 480',
  );
  await app.add('Character', 'Ida');
  await app.button('Arrange the room').click();
  await app.button('Bring in').click();
  await app.drop([await png(page, 'x.png', 20, 60)], app.button('Choose the picture: Ida'));
  await expect.poll(() => measures(app)).toEqual([300, 288, 40, 120]);
  await app.button('Done').click();
  await expect(app.button('Ida', app.stage)).toBeVisible();
});
