import type { Plugin } from 'vite';

export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // The GDScript parser is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // The zip library starts its workers from blobs.
  "worker-src 'self' blob:",
  // Monaco writes its own styles.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  'media-src blob:',
  "font-src 'self'",
  "connect-src 'self' data: blob:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The development server needs inline script. */
export function contentSecurityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`;
  return {
    name: 'linepool:content-security-policy',
    apply: 'build',
    transformIndexHtml(html) {
      const guarded = html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${tag}`);
      if (guarded === html)
        throw new Error('The security policy goes after <meta charset>, which is missing.');
      return guarded;
    },
  };
}
