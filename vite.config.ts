import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/vite/contentSecurityPolicy.ts';
import { notices } from './scripts/vite/notices.ts';
import { assetFileNames, offline } from './scripts/vite/offline.ts';
import { player } from './scripts/vite/player.ts';

// The service worker is built apart, so its packages are named here.
const licences = notices(['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies']);

// tree-sitter's loader has an `eval` that our one grammar never reaches. Building the playable page is slow by nature.
const rolldownOptions = { checks: { eval: false, bundlerTimings: false } };

export default defineConfig({
  // Relative, so that the app works under any path of any static host.
  base: './',
  plugins: [react(), player(), contentSecurityPolicy(), licences.write(), offline()],
  resolve: {
    // The ES builds of these two call namespace imports, which fails at run time.
    alias: {
      'hunspell-asm': 'hunspell-asm/dist/cjs/index.js',
      'emscripten-wasm-loader': 'emscripten-wasm-loader/dist/cjs/index.js',
    },
  },
  worker: { format: 'es', plugins: () => [licences.collect(), player()], rolldownOptions },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    // Monaco is one large chunk, loaded after the first screen.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { ...rolldownOptions, output: { assetFileNames } },
  },
});
