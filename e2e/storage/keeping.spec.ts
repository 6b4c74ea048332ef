import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeProjectFile } from '../../src/formats/projectFile';
import { CRATE, harbour, textsOf } from '../../test/storage/projects';
import { builtCli } from '../../test/support/cli';
import { expect, test } from '../support/app';
import { anotherTab, CRATE_ROWS, downloadedProject, notices, openHarbour } from './support';

test('undo leaves a line as another tab has reworded it since', async ({ app, context }) => {
  await openHarbour(app);
  const other = await anotherTab(context);
  await app.type(' One.');
  await expect.poll(other.rows).toContain('It has not changed. One.');
  await other.type(' Two.');
  await expect.poll(app.rows).toContain('It has not changed. One. Two.');
  await app.button('Undo').click();
  await expect(app.button('Redo')).toBeEnabled();
  expect(textsOf(await downloadedProject(app), CRATE)).toEqual([
    ...CRATE_ROWS.slice(0, 2),
    'It has not changed. One. Two.',
  ]);
});

test('a deleted room comes back from a snapshot, with its last words', async ({ app, page }) => {
  await openHarbour(app);
  await app.type('\nLast words.');
  await app.outline.getByRole('treeitem', { name: 'Pier', exact: true }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await app.saved();
  await expect(async () => {
    await page.keyboard.press('Escape');
    await app.projectMenu('Snapshots');
    await expect(app.dialog).toContainText('Before a deletion', { timeout: 3000 });
  }).toPass();
  await page.reload();
  await app.projectMenu('Snapshots');
  await app.dialog.getByText('Before a deletion').click();
  await app.button('Restore everything').click();
  await expect(app.messages).toContainText('restored');
  expect(textsOf(await downloadedProject(app), CRATE)).toEqual([...CRATE_ROWS, 'Last words.']);
});

for (const [name, userAgent, clears] of [
  [
    'Safari',
    'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.1 Safari/605.1.15',
    true,
  ],
  ['Chrome', undefined, false],
]) {
  test.describe(`in ${name}`, () => {
    test.use({ userAgent });
    test(`work that is in no file ${clears ? 'gets a' : 'gets no'} warning of the seven days`, async ({
      app,
    }) => {
      await openHarbour(app);
      await app.type('!');
      await expect(notices(app)).toContainText('only in this browser');
      expect((await notices(app).textContent()).includes('seven days without a visit')).toBe(clears);
    });
  });
}

test('localhost sends its visitor to 127.0.0.1, unless projects are kept there', async ({
  app,
  page,
}, info) => {
  cpSync(dirname(builtCli()), info.outputPath('cli'), { recursive: true });
  cpSync('dist/app', info.outputPath('app'), { recursive: true });
  writeFileSync(info.outputPath('package.json'), '{"type": "module"}');
  const server = spawn(process.execPath, [join(info.outputPath('cli'), 'linepool.js'), '--port', '0']);
  try {
    const home = String(await once(server.stdout, 'data')).trim();
    const localhost = home.replace('127.0.0.1', 'localhost');
    await app.open(localhost);
    expect(page.url()).toBe(home);

    // An earlier release named no home, so its visitors stayed and wrote.
    await page.route(localhost, (route) =>
      route.request().method() === 'HEAD' ? route.fulfill() : route.continue(),
    );
    await app.open(localhost);
    await app.openProject(writeProjectFile(harbour()));
    await app.type('\nUnder localhost.');
    await app.saved();
    await page.unroute(localhost);

    await app.open(home);
    await app.projectMenu('All projects');
    await expect(app.dialog.getByRole('link', { name: /^localhost/ })).toHaveAttribute('href', localhost);
    await app.expectAccessible();
    await app.open(localhost);
    await expect.poll(app.rows).toEqual([...CRATE_ROWS, 'Under localhost.']);
    await expect(notices(app).getByRole('link')).toHaveAttribute('href', home);
    await app.expectAccessible();
  } finally {
    server.kill();
  }
});
