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
    rolldownOptions: {
      // tree-sitter's loader has an `eval` that our one grammar never reaches.
      checks: { eval: false, bundlerTimings: false },
      // Node would read through them at every start. The licences are in a file of their own.
      output: { comments: false },
    },
  },
});
