// Runs every check, after finding or getting the programs that the tests drive.
import { findChromium, findFirefox } from './findBrowser';
import { findGodot } from './findGodot';
import { findOnPath, installFromDebian, run } from './programs';

interface Need {
  readonly name: string;
  readonly advice: string;
  readonly packages: readonly string[];
  find(): string | undefined;
  download?(): unknown;
}

const NEEDS: readonly Need[] = [
  {
    name: 'Chromium',
    advice: 'Install it, or set LINEPOOL_CHROMIUM to its path.',
    packages: ['chromium-headless-shell', 'fonts-noto-core'],
    find: findChromium,
    download: () => run('npx', ['playwright', 'install', '--with-deps', '--no-shell', 'chromium']),
  },
  {
    name: 'Firefox',
    advice: 'Install it, or set LINEPOOL_FIREFOX to its path.',
    packages: ['firefox-esr'],
    find: findFirefox,
  },
  {
    name: 'LibreOffice',
    advice: 'Put soffice on PATH.',
    packages: ['libreoffice-calc'],
    find: () => findOnPath('soffice'),
  },
  { name: 'gettext', advice: 'Put msgfmt on PATH.', packages: ['gettext'], find: () => findOnPath('msgfmt') },
];

for (const { name, advice, packages, find, download } of NEEDS) {
  if (!find()) download?.();
  if (!find()) installFromDebian(...packages);
  if (find()) continue;
  console.error(`The tests need ${name}, which could not be found or installed. ${advice}`);
  process.exit(1);
}

const env = { GODOT: await findGodot() };
const failed = ['lint', 'types', 'test:unit', 'test:e2e'].filter((step) => !run('npm', ['run', step], env));
if (!process.env.LINEPOOL_GAMES) {
  console.log(
    'Left out: the tests on public games, so Popochiu was only a stand-in. Set LINEPOOL_GAMES to run them, as docs/reference/architecture.md says.',
  );
}
if (failed.length > 0) console.error(`Failed: ${failed.join(', ')}`);
process.exit(failed.length > 0 ? 1 : 0);
