import { defineConfig } from 'vite';

// Everything is bundled, so that an installed Linepool has no dependencies.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/linepool.ts',
    outDir: 'dist/cli',
    target: 'node20',
    ssrEmitAssets: true,
  },
});
