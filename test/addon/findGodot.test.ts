import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { findGodot, officialBuild } from '../../scripts/findGodot';

const engine = (version) => `#!/bin/sh\necho ${version}.stable.official\n`;

let folder = '';
let archive: Uint8Array | undefined;
let requests = 0;
let env = {};
const server = createServer((_, response) => {
  requests++;
  response.writeHead(archive ? 200 : 404).end(archive);
});

function install(name, script) {
  writeFileSync(join(folder, 'bin', name), script, { mode: 0o755 });
  return join(folder, 'bin', name);
}

// PATH holds only what a test installs, so Debian's way finds no shell and reaches no mirror.
beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'linepool-find-'));
  mkdirSync(join(folder, 'bin'));
  [archive, requests] = [undefined, 0];
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  env = {
    PATH: join(folder, 'bin'),
    XDG_CACHE_HOME: folder,
    GODOT_RELEASES: `http://127.0.0.1:${server.address().port}`,
  };
});

afterEach(async () => {
  server.closeAllConnections();
  await new Promise((resolve) => server.close(resolve));
  rmSync(folder, { recursive: true });
});

test('the setting comes before PATH, and a wrong one is an error', async () => {
  install('godot', engine('4.5'));
  const chosen = install('mine', engine('4.3'));
  expect(await findGodot(env)).toBe('godot');
  expect(await findGodot({ ...env, GODOT: chosen })).toBe(chosen);
  await expect(findGodot({ ...env, GODOT: install('old', engine('4.2')) })).rejects.toThrow(
    'does not run as Godot 4.3',
  );
});

test('with only Godot 3 at hand, the official build is downloaded, once', async () => {
  install('godot', engine('3.5'));
  const { executable } = officialBuild();
  archive = zipSync({ [executable]: strToU8(engine('4.6')) });
  expect(await findGodot(env)).toContain(executable);
  expect(await findGodot(env)).toContain(executable);
  expect(requests).toBe(1);
});

test('when every way fails, so does the run, with each reason', async () => {
  await expect(findGodot(env)).rejects.toThrow(/is needed.*\n.*answered 404.*\nDebian's package failed/);
});
