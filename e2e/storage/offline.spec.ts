import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { writeProjectFile } from '../../src/formats/projectFile';
import { CRATE, harbour, textsOf } from '../../test/storage/projects';
import { App, expect, test } from '../support/app';
import { downloadedProject } from './support';

const PATH = '/tools/linepool/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A plain static host with the built app under a sub-path. `release` changes what it serves. */
async function staticHost() {
  const host = { release: '', url: '', stop: () => server.close().closeAllConnections() };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, host.url);
    const file = join('dist/app', pathname.slice(PATH.length) || 'index.html');
    if (!pathname.startsWith(PATH) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
      'cache-control': 'no-store',
    });
    response.end(file.endsWith('sw.js') ? `${readFileSync(file)}\n// ${host.release}` : readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  host.url = `http://127.0.0.1:${server.address().port}${PATH}`;
  return host;
}

const controlled = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated', null, {
    timeout: 60_000,
  });

test.use({ serviceWorkers: 'allow' });

test('after one visit the app opens and works with its server gone', async ({ app, page, context }) => {
  const host = await staticHost();
  await app.open(host.url);
  await controlled(page);
  host.stop();
  await page.close();

  const later = new App(await context.newPage());
  await later.open(`${host.url}?from=bookmark`);
  await later.openProject(writeProjectFile(harbour()));
  await later.write('No network.');
  await later.play();
  await expect(later.heard).toHaveText(['No network.']);
  expect(textsOf(await downloadedProject(later), CRATE)).toEqual(['No network.']);
});

test('an update waits, and never interrupts writing', async ({ app, page }) => {
  const host = await staticHost();
  await app.open(host.url);
  await controlled(page);
  await app.openProject(writeProjectFile(harbour()));
  await app.write('Before');
  host.release = 'The next release';
  await page.evaluate(async () => {
    window.firstWorker = navigator.serviceWorker.controller;
    await (await navigator.serviceWorker.ready).update();
  });
  await expect(app.messages).toContainText('A new version of Linepool is ready');
  await page.keyboard.type(' and after.');
  await expect.poll(app.rows).toEqual(['Before and after.']);
  expect(await page.evaluate(() => window.firstWorker === navigator.serviceWorker.controller)).toBe(true);
  host.stop();
});
