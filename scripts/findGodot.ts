import { execFileSync, spawnSync } from 'node:child_process';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';

const RELEASE = '4.6-stable';
const OFFICIAL_RELEASES = 'https://github.com/godotengine/godot/releases/download';
const OLDEST_MINOR = 3;
const DOWNLOAD_MILLISECONDS = 300_000;

type Settings = Readonly<Record<string, string | undefined>>;

/** The official archive for this machine, and the executable inside it. */
export function officialBuild(): { archive: string; executable: string } {
  const stem = `Godot_v${RELEASE}`;
  if (process.platform === 'darwin') {
    return { archive: `${stem}_macos.universal.zip`, executable: 'Godot.app/Contents/MacOS/Godot' };
  }
  if (process.platform === 'win32') {
    return { archive: `${stem}_win64.exe.zip`, executable: `${stem}_win64_console.exe` };
  }
  const executable = `${stem}_linux.${process.arch === 'arm64' ? 'arm64' : 'x86_64'}`;
  return { archive: `${executable}.zip`, executable };
}

function isUsable(command: string, env: Settings): boolean {
  const { stdout } = spawnSync(command, ['--headless', '--version'], {
    encoding: 'utf8',
    env,
    timeout: 60_000,
  });
  return Number(/^4\.(\d+)/m.exec(stdout ?? '')?.[1]) >= OLDEST_MINOR;
}

async function download(url: string, folder: string): Promise<void> {
  console.error(`Downloading ${url}`);
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_MILLISECONDS) });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  await mkdir(dirname(folder), { recursive: true });
  const partial = await mkdtemp(`${folder}-`);
  for (const [path, bytes] of Object.entries(unzipSync(new Uint8Array(await response.arrayBuffer())))) {
    if (path.endsWith('/') || path.includes('..')) continue;
    await mkdir(dirname(join(partial, path)), { recursive: true });
    await writeFile(join(partial, path), bytes, { mode: 0o755 });
  }
  await rm(folder, { recursive: true, force: true });
  await rename(partial, folder);
}

function unpackDebians(env: Settings): string {
  const script = fileURLToPath(new URL('debianGodot.sh', import.meta.url));
  return execFileSync('bash', [script], {
    encoding: 'utf8',
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();
}

/**
 * A Godot 4.3 or later: the one that `GODOT` names, one on PATH, one fetched earlier, the official
 * download (or its copy under `GODOT_RELEASES`), or else Debian's. It throws when there is none.
 */
export async function findGodot(env: Settings = process.env): Promise<string> {
  if (env.GODOT) {
    if (isUsable(env.GODOT, env)) return env.GODOT;
    throw new Error(`GODOT is set to ${env.GODOT}, which does not run as Godot 4.${OLDEST_MINOR} or later.`);
  }
  const cache = env.XDG_CACHE_HOME ?? join(homedir(), '.cache');
  const { archive, executable } = officialBuild();
  const folder = join(cache, `godot-${RELEASE}`);
  const official = join(folder, executable);
  const debians = join(env.GODOT_HOME ?? join(cache, 'godot4-debian'), 'godot');
  const found = ['godot4', 'godot', official, debians].find((command) => isUsable(command, env));
  if (found) return found;

  const ways = {
    'The official download': async (): Promise<string> => {
      await download(`${env.GODOT_RELEASES ?? OFFICIAL_RELEASES}/${RELEASE}/${archive}`, folder);
      return official;
    },
    "Debian's package": async (): Promise<string> => unpackDebians(env),
  };
  const failures: string[] = [];
  for (const [way, obtain] of Object.entries(ways)) {
    try {
      const command = await obtain();
      if (isUsable(command, env)) return command;
      failures.push(`${way} does not run here.`);
    } catch (error) {
      failures.push(`${way} failed: ${error instanceof Error ? error.message : error}.`);
    }
  }
  throw new Error(
    [`Godot 4.${OLDEST_MINOR} or later is needed. Install it, and set GODOT to its path.`, ...failures].join(
      '\n',
    ),
  );
}
