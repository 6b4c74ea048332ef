import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from './scripts/findBrowser';

const port = Number(process.env.LINEPOOL_PORT ?? 4310);
const url = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: Number(process.env.LINEPOOL_WORKERS ?? 1),
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL: url,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    // Tests of working offline allow it for themselves.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
  // The tests drive the built app, as it ships.
  webServer: {
    command: `npx vite build --logLevel warn && npx vite preview --host 127.0.0.1 --port ${port} --strictPort`,
    url,
    timeout: 300_000,
  },
});
