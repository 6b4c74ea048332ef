import { expect, test } from './support/app';

test.beforeEach(async ({ app }) => {
  await app.open();
  await app.button('Start an empty project').click();
  await app.add('Prop', 'Crate');
});

const undo = (page) => page.keyboard.press('ControlOrMeta+Z');

test('cues are set with the controls, for one line or for many', async ({ app, page }) => {
  await app.add('Character', 'Mara');
  await app.select('Crate');
  await app.write('One.', 'Two.', 'Three.');
  await app.pool.getByLabel('Emotion').selectOption('New…');
  await app.dialog.getByLabel('Name').fill('sad');
  await page.keyboard.press('Enter');
  await app.pool.getByLabel('Seconds').fill('1,5');
  await page.keyboard.press('Enter');
  await expect.poll(app.rows).toEqual(['One.', 'Two.', '(sad)[1.5]: Three.']);

  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+A');
  await expect(app.pool.getByLabel('Emotion').locator(':checked')).toHaveText('Mixed');
  await app.pool.getByLabel('Speaker').selectOption('Mara');
  await expect.poll(app.rows).toEqual(['Mara: One.', 'Mara: Two.', 'Mara(sad)[1.5]: Three.']);
  await expect(app.editor.locator('.mark-speaker')).toHaveText(['Mara', 'Mara', 'Mara']);
  await app.pool.getByLabel('Emotion').selectOption('None');
  await expect.poll(app.rows).toEqual(['Mara: One.', 'Mara: Two.', 'Mara[1.5]: Three.']);

  await app.type('\n');
  await app.pool.getByLabel('Emotion').selectOption('sad');
  await page.keyboard.type('Four.');
  await expect.poll(async () => (await app.rows()).at(-1)).toBe('(sad): Four.');
});

test('undo and redo cover typing, modes and objects, in the editor and out of it', async ({ app, page }) => {
  await app.write('A crate.');
  await app.pool.getByRole('radio', { name: 'Next' }).check();
  await expect(app.pool).toContainText('In order, then the last one for ever.');
  await app.menu('More', 'Delete');
  await expect(app.messages).toContainText('Deleted “Crate” and 1 line.');

  await undo(page);
  await expect.poll(app.rows).toEqual(['A crate.']);
  await app.editor.click();
  await undo(page);
  await expect(app.pool.getByRole('radio', { name: 'Random' })).toBeChecked();
  await undo(page);
  await expect.poll(app.rows).toEqual(['']);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect.poll(app.rows).toEqual(['A crate.']);
});

test('objects are renamed, duplicated and moved, and a taken name is refused in place', async ({
  app,
  page,
}) => {
  await app.write('A crate.');
  await app.menu('More', 'Duplicate');
  await expect(app.pool.getByRole('heading')).toHaveText('Crate 2');

  await app.menu('More', 'Rename');
  await app.dialog.getByLabel('Name').fill('Crate');
  await page.keyboard.press('Enter');
  await expect(app.dialog.getByRole('alert')).toHaveText('There is already a “Crate” in First room.');
  await app.dialog.getByLabel('Name').fill('Barrel');
  await page.keyboard.press('Enter');
  await expect(app.pool.getByRole('heading')).toHaveText('Barrel');

  await app.add('Room', 'Cellar');
  await app.outline.getByRole('treeitem', { name: 'Barrel' }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Move to another room' }).click();
  await app.dialog.getByLabel('Room').selectOption('Cellar');
  await app.dialog.getByRole('radio', { name: 'Hotspot' }).check();
  await app.button('Move').click();
  await expect(app.pool).toContainText('Hotspot in Cellar');
  await app.button('Barrel', app.stage).click();
  await expect(app.heard).toHaveText(['A crate.']);
});

test('Enter that confirms a word of an input method submits nothing', async ({ app, page }) => {
  await app.menu('Add', 'Character');
  await expect(app.dialog.getByLabel('Name')).toBeFocused();
  const browser = await page.context().newCDPSession(page);
  await browser.send('Input.imeSetComposition', { text: 'よしだ', selectionStart: 3, selectionEnd: 3 });
  await browser.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'Enter',
    code: 'Enter',
    text: '\r',
    windowsVirtualKeyCode: 229,
  });
  await browser.send('Input.insertText', { text: '𠮷田' });
  await expect(app.dialog.getByLabel('Name')).toHaveValue('𠮷田');
  await page.keyboard.press('Enter');
  await expect(app.pool.getByRole('heading')).toHaveText('𠮷田');
});

test('the verbs can be a stock set or the writer’s own, and lines outlast the choice', async ({
  app,
  page,
}) => {
  await app.write('A crate.');
  await app.button('Verbs and emotions').click();
  await app.dialog.getByRole('radio', { name: 'Sierra' }).check();
  await app.button('Add a verb').click();
  await app.dialog.getByLabel('Name').fill('Lick');
  await page.keyboard.press('Enter');
  await expect(app.dialog.getByRole('radio', { name: 'Your own' })).toBeChecked();
  await app.button('Done').click();
  await expect(app.pool.getByRole('tab')).toHaveText([
    'Walk',
    'Look',
    'Interact',
    'Talk',
    'Lick',
    'Click 1',
    'Use any item',
  ]);

  await app.menu('More', 'Move or copy this pool');
  await app.dialog.getByLabel('Verb').selectOption('Lick');
  await app.button('Move').click();
  await app.button('Crate', app.stage).click();
  await expect(page.locator('.transcript')).toContainText('Crate · Lick');
  await expect(app.heard).toHaveText(['A crate.']);
});

test('an indented line goes on from the one above, and Tab otherwise leaves the editor', async ({
  app,
  page,
}) => {
  await app.type('Knock knock.');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('System: Nobody.\n');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Oh.');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(app.heard).toHaveText(['Knock knock.', 'Nobody.', 'Oh.']);
  await page.keyboard.press('Tab');
  await expect(app.pool.getByLabel('Speaker')).toBeFocused();
});

test('text in any script stays whole through edits, and each bubble has its own direction', async ({
  app,
  page,
}) => {
  const rows = ['مرحبا بالعالم!', 'A crab 🦀', '𠮷田の鍵'];
  await app.write(...rows);
  await app.pool.getByRole('radio', { name: 'Next' }).check();
  await app.type('🦀');
  await page.keyboard.press('Backspace');
  await app.type('🦁');
  await undo(page);
  await app.play();
  const startsAtTheRight = () =>
    page.locator('.bubble .prose span').evaluate((span) => {
      const range = document.createRange();
      range.setStart(span.firstChild, 0);
      range.setEnd(span.firstChild, 1);
      const [first, whole] = [range.getBoundingClientRect(), span.getBoundingClientRect()];
      return first.left > whole.left + whole.width / 2;
    });
  await expect(page.locator('.bubble .prose span')).toHaveCount(1);
  expect(await startsAtTheRight()).toBe(true);
  await app.play();
  await expect(page.locator('.bubble .prose span')).toHaveText(['A crab 🦀']);
  expect(await startsAtTheRight()).toBe(false);
  await app.play();
  await expect(app.heard).toHaveText(rows);
  await expect(app.editor.locator('.view-line[dir=rtl]')).toHaveText([/^مرحبا/]);
});
