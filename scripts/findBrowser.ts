import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findOnPath } from './programs';

/** A setting, then PATH, then Playwright's own download. The headless shell runs the tests twice as fast. */
export function findChromium(): string | undefined {
  const downloaded = chromium.executablePath();
  return (
    process.env.LINEPOOL_CHROMIUM ??
    findOnPath(
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
    ) ??
    (existsSync(downloaded) ? downloaded : undefined)
  );
}

export function findFirefox(): string | undefined {
  const onMac = '/Applications/Firefox.app/Contents/MacOS/firefox';
  return (
    process.env.LINEPOOL_FIREFOX ??
    findOnPath('firefox', 'firefox-esr') ??
    (existsSync(onMac) ? onMac : undefined)
  );
}

/** They keep Chromium from calling home during tests. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];
