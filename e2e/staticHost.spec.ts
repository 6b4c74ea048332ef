import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { expect, test } from './support/app';

const SUB_PATH = '/tools/linepool/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

test.use({ serviceWorkers: 'allow' });

test('the built app works from a plain static host, under a sub-path', async ({ app, page }) => {
  const missed = [];
  const server = createServer(async ({ url }, response) => {
    const file = url.startsWith(SUB_PATH)
      ? url.slice(SUB_PATH.length).split('?')[0] || 'index.html'
      : 'outside';
    const content = await readFile(`dist/app/${file}`).catch(() => void missed.push(url));
    response
      .writeHead(content ? 200 : 404, { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' })
      .end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
  try {
    await app.open(url);
    await app.write('A mispelt crate.');
    await app.play();
    await expect(app.heard).toHaveText(['A mispelt crate.']);
    // The spelling checker is a worker that fetches a dictionary.
    await expect(page.locator('.monaco-editor [class*=squiggly]')).toHaveCount(1);
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)).toBe(url);
    expect(missed).toEqual([]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
