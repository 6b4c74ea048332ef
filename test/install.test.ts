import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from './support/cli';

const INSTALLING = 900_000;
// The settings of the `npm test` that started this, such as its prefix, must not reach the npm under test.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_ENV|VITEST)/.test(name),
  ),
);
const runIn = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** The working files in a repository of their own, so that uncommitted changes are tested too. */
function copyOfCheckout() {
  const folder = scratchFolder();
  const files = runIn('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((each) => each !== '' && existsSync(each)))
    cpSync(file, join(folder, file));
  runIn(folder, 'git', 'init', '--quiet');
  runIn(folder, 'git', 'add', '--all');
  runIn(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  return folder;
}

const SOURCES = {
  'npm pack'() {
    const checkout = copyOfCheckout();
    symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'));
    runIn(checkout, 'npm', 'pack');
    return join(
      checkout,
      readdirSync(checkout).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': () => `git+${pathToFileURL(copyOfCheckout())}`,
};

describe.each(Object.entries(SOURCES))('installed from %s', (_, source) => {
  it('linepool serves the app and runs every command', { timeout: INSTALLING }, async () => {
    const home = scratchFolder({
      'package.json': '{}',
      'lines.csv': 'object,text\nCrate,A crate.\n',
      'lines.gd': 'const SEA = ["angry|Wet."]\n',
      'project.godot': 'config_version=5\n',
    });
    runIn(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
    const command = join(home, 'node_modules/.bin/linepool');
    const linepool = (...args) => runIn(home, command, ...args);

    linepool('import', 'lines.csv', '-o', 'game.linepool.json');
    linepool('check', 'game.linepool.json');
    expect(linepool('list', 'lines.gd')).toContain('(angry): Wet.');
    expect(linepool('play', 'game.linepool.json', 'Crate:click')).toContain('A crate.');
    for (const format of ['json', 'gdscript', 'csv', 'po', 'voice']) {
      expect(linepool('export', 'game.linepool.json', '--format', format)).toContain('A crate.');
    }
    linepool('export', 'game.linepool.json', '--format', 'xlsx', '-o', 'back.xlsx');
    expect(linepool('list', 'back.xlsx')).toContain('A crate.');
    linepool('export', 'game.linepool.json', '--format', 'godot', '-o', '.');
    expect(readFileSync(join(home, 'project.godot'), 'utf8')).toContain('addons/linepool/lines.gd');

    const server = spawn(command, ['--port', '0'], { cwd: home, env });
    try {
      const url = String(await once(server.stdout, 'data')).trim();
      const textAt = async (path) => (await fetch(new URL(path, url))).text();
      const script = /src="([^"]+\.js)"/.exec(await textAt('./'))[1];
      expect(await textAt(script)).toContain('Linepool');
      const notices = await textAt('third-party-notices.txt');
      for (const name of [
        'react',
        'monaco-editor',
        'dictionary-en',
        'hunspell-asm',
        '@fontsource-variable/inter',
        '@cursorless/tree-sitter-wasms',
      ]) {
        expect(notices).toContain(`\n${name} `);
      }
    } finally {
      server.kill();
    }
  });
});
