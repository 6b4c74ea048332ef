import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Only a guard against hangs: some tests start Godot, git or the command line.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
