import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CACHE = join(ROOT, 'node_modules/.cache/linepool-cli');
const DAY = 24 * 3600 * 1000;

function sourceHash() {
  const sources = fs
    .readdirSync(join(ROOT, 'src'), { recursive: true })
    .filter((path) => !/^app\b/.test(path));
  const hash = createHash('sha1');
  for (const path of [
    'package.json',
    'package-lock.json',
    'vite.cli.config.ts',
    ...sources.sort().map((path) => join('src', path)),
  ]) {
    if (fs.statSync(join(ROOT, path)).isFile()) hash.update(path).update(fs.readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

function build(folder) {
  fs.mkdirSync(CACHE, { recursive: true });
  for (const old of fs.readdirSync(CACHE).map((name) => join(CACHE, name))) {
    const age = Date.now() - (fs.statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
    if (age > DAY) fs.rmSync(old, { recursive: true, force: true });
  }
  const draft = fs.mkdtempSync(`${folder}-`);
  const vite = [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', '--config', 'vite.cli.config.ts'];
  execFileSync(process.execPath, [...vite, '--outDir', join(draft, 'cli')], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  fs.writeFileSync(join(draft, 'package.json'), '{"type": "module"}');
  try {
    fs.renameSync(draft, folder);
  } catch {
    // Another test file built the same sources first.
    fs.rmSync(draft, { recursive: true });
  }
}

let built = '';

/** The path of the command, built from the sources as they are now. A build appears whole or not at all. */
export function builtCli() {
  built ||= join(CACHE, sourceHash());
  if (!fs.existsSync(built)) build(built);
  return join(built, 'cli/linepool.js');
}

/**
 * Runs the built command. `stderr` leaves out reports of progress, which depend on how busy the machine is.
 * `json()` parses one object a line.
 */
export function runCli(args, { cwd, input, env, nodeFlags = [] } = {}) {
  const options = { cwd, input, env: { ...process.env, ...env }, maxBuffer: 2 ** 30, timeout: 150_000 };
  const run = spawnSync(process.execPath, [...nodeFlags, builtCli(), ...args], options);
  if (run.error) throw run.error;
  const messages = run.stderr.toString().split(/(?<=\n)/);
  const isProgress = (line) => line.endsWith('…\n');
  const stdout = run.stdout.toString();
  return {
    code: run.status,
    stdout,
    bytes: run.stdout,
    stderr: messages.filter((line) => !isProgress(line)).join(''),
    progress: messages.filter(isProgress),
    json: () =>
      stdout
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
  };
}

const scratchFolders = [];
process.on('exit', () => {
  for (const folder of scratchFolders) fs.rmSync(folder, { recursive: true, force: true });
});

/** A new folder that holds `files`, by name. */
export function scratchFolder(files = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'linepool-'));
  scratchFolders.push(folder);
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(join(folder, name), content);
  return folder;
}
