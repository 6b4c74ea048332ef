import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

export default defineConfig({
  ...tests,
  testDir: '.',
  outputDir: '../../test-results',
  use: {
    ...tests.use,
    viewport: { width: 1280, height: 760 },
    deviceScaleFactor: 1.25,
    reducedMotion: 'reduce',
  },
  webServer: { ...tests.webServer, cwd: '../..' },
});
