import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Dictionaries other than English are large, so they have a folder of their own, and are kept only once used. */
export function assetFileNames({
  originalFileNames,
}: {
  readonly originalFileNames: readonly string[];
}): string {
  const language = /dictionary-(?!en)([a-z]+)/.exec(originalFileNames.join())?.[1];
  return language ? `dictionaries/${language}-[hash][extname]` : 'assets/[name]-[hash][extname]';
}

/** A service worker that keeps the whole app. `src/app/keep/projects/offline.ts` starts it. */
export function offline(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    manifest: {
      name: 'Linepool',
      short_name: 'Linepool',
      description: 'Write the lines of an adventure game, click to hear them, and play them in Godot.',
      theme_color: '#f6f4ef',
      background_color: '#f6f4ef',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    includeManifestIcons: false,
    workbox: {
      globPatterns: ['**/*'],
      globIgnores: ['schemas/**', '*.webmanifest', 'dictionaries/**'],
      runtimeCaching: [
        {
          urlPattern: /\/dictionaries\/[^/]+$/,
          handler: 'CacheFirst',
          options: { cacheName: 'linepool-dictionaries' },
        },
      ],
      maximumFileSizeToCacheInBytes: 16 * 1024 * 1024,
      inlineWorkboxRuntime: true,
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      clientsClaim: true,
      // An update waits until every tab has closed: an open one may still need the old files.
      skipWaiting: false,
    },
  });
}
