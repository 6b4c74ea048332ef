import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/vite/contentSecurityPolicy.ts';
import { offline } from './scripts/vite/offline.ts';

export default defineConfig({
  // Relative, so that the app works under any path of any static host.
  base: './',
  plugins: [react(), contentSecurityPolicy(), offline()],
  resolve: {
    // The ES builds of these two call namespace imports, which fails at run time.
    alias: {
      'hunspell-asm': 'hunspell-asm/dist/cjs/index.js',
      'emscripten-wasm-loader': 'emscripten-wasm-loader/dist/cjs/index.js',
    },
  },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    // Monaco is one large chunk, loaded after the first screen.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
