import { defineConfig } from '@playwright/test';
import tests from './playwright.config';

// `npm run screenshots` makes the manual's pictures.
export default defineConfig({
  ...tests,
  testMatch: '*.shots.ts',
  use: {
    ...tests.use,
    viewport: { width: 1280, height: 760 },
    deviceScaleFactor: 1.25,
    reducedMotion: 'reduce',
  },
});
