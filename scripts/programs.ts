import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(...names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(existsSync);
}

/** Shows the program's output, and tells whether it succeeded. */
export function run(program: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): boolean {
  const options = {
    stdio: 'inherit',
    env: { ...process.env, ...env },
    shell: process.platform === 'win32',
  } as const;
  return spawnSync(program, args, options).status === 0;
}

/** False where there is no apt, or no right to use it. */
export function installFromDebian(...packages: readonly string[]): boolean {
  if (!findOnPath('apt-get')) return false;
  const apt = (...args: string[]): boolean =>
    process.getuid?.() === 0
      ? run('apt-get', ['-qq', ...args], { DEBIAN_FRONTEND: 'noninteractive' })
      : run('sudo', ['apt-get', '-qq', ...args]);
  return apt('update') && apt('install', '--yes', '--no-install-recommends', ...packages);
}
