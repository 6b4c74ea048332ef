import { defineConfig } from 'vite';
import { notices } from './scripts/vite/notices.ts';
import { player } from './scripts/vite/player.ts';

// Everything is bundled, so that an installed Linepool has no dependencies.
export default defineConfig({
  plugins: [notices().write(), player()],
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/linepool.ts',
    outDir: 'dist/cli',
    target: 'node20',
    ssrEmitAssets: true,
    // tree-sitter's loader has an `eval` that our one grammar never reaches.
    rolldownOptions: { checks: { eval: false, bundlerTimings: false } },
  },
});
