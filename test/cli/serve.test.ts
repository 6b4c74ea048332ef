import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { builtCli, scratchFolder } from '../support/cli';

const home = scratchFolder({ 'package.json': '{"type": "module"}', 'private.txt': 'Not for the web.' });
const command = join(home, 'cli/linepool.js');
let server: ReturnType<typeof spawn>;
let url: URL;

beforeAll(async () => {
  cpSync(dirname(builtCli()), join(home, 'cli'), { recursive: true });
  mkdirSync(join(home, 'app/assets'), { recursive: true });
  writeFileSync(join(home, 'app/index.html'), 'The app.');
  writeFileSync(join(home, 'app/assets/main.js'), 'start();');
  symlinkSync('../private.txt', join(home, 'app/link.txt'));
  // The only program on its PATH stands in for the desktop's opener.
  for (const opener of ['xdg-open', 'open'])
    writeFileSync(join(home, opener), `#!/bin/sh\necho "$1" > "${home}/opened"`, { mode: 0o755 });
  server = spawn(process.execPath, [command, '--port', '0', '--open'], { cwd: home, env: { PATH: home } });
  url = new URL(String(await once(server.stdout, 'data')).trim());
});
afterAll(() => void server.kill());

/** Sends the path as it is written, which `fetch` would tidy. */
async function ask(path, options = {}) {
  const [response] = await once(request(url, { path, ...options }).end(), 'response');
  return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
}

it('prints its address on loopback, and serves the app there', async () => {
  expect(url.hostname).toBe('127.0.0.1');
  expect(await ask('/?from=here')).toEqual({
    status: 200,
    type: 'text/html; charset=utf-8',
    body: 'The app.',
  });
  expect(await ask('/assets/main.js')).toMatchObject({
    type: 'text/javascript; charset=utf-8',
    body: 'start();',
  });
});

it('hands that address to the browser with --open', async () => {
  const opened = join(home, 'opened');
  await expect
    .poll(() => existsSync(opened) && readFileSync(opened, 'utf8').trim(), { timeout: 30_000 })
    .toBe(url.href);
});

it.each(['/private.txt', '/../private.txt', '/%2e%2e/private.txt', '/link.txt', '/assets/', '/%'])(
  'has nothing at %s',
  async (path) => expect((await ask(path)).status).toBe(404),
);

it('answers no other host name, and takes nothing in', async () => {
  expect((await ask('/', { headers: { host: 'other.invalid' } })).status).toBe(403);
  expect((await ask('/', { method: 'PUT' })).status).toBe(405);
});

it('says so when its port is in use', () => {
  const { status, stderr } = spawnSync(process.execPath, [command, 'serve', '--port', url.port], {
    timeout: 60_000,
  });
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining(`Port ${url.port} is in use`)]);
});
