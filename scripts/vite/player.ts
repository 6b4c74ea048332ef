import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { build, type Plugin } from 'vite';
import { notices } from './notices.ts';

const MODULE = 'virtual:linepool-player';
const ENTRY = 'src/app/share/playable/page/main.tsx';

/** A script that unpacks `code` and runs it, in less than half of the room. */
function packed(code: string): string {
  return `(async () => {
const root = document.getElementById('root');
if (!globalThis.DecompressionStream) return void (root.textContent = 'This page needs a newer browser to play.');
const bytes = Uint8Array.from(atob('${gzipSync(code, { level: 9 }).toString('base64')}'), (byte) => byte.charCodeAt(0));
const textContent = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
document.body.append(Object.assign(document.createElement('script'), { textContent }));
})();`;
}

/** The playable page's script, styles and licences, each as one text. */
async function buildPlayer(): Promise<Record<'script' | 'style' | 'notices', string>> {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    mode: 'production',
    plugins: [react(), notices().write()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      cssCodeSplit: false,
      rolldownOptions: { input: ENTRY, output: { format: 'iife' } },
    },
  });
  const files = [result].flat().flatMap((each) => ('output' in each ? each.output : []));
  const textOf = (ending: string): string => {
    const file = files.find(({ fileName }) => fileName.endsWith(ending));
    if (!file) throw new Error(`The playable page's build has no ${ending} file.`);
    return file.type === 'chunk' ? file.code : String(file.source);
  };
  return { script: packed(textOf('.js')), style: textOf('.css'), notices: textOf('.txt') };
}

/** Lets the app and the command line import the built page as data, to write it into the files that they export. */
export function player(): Plugin {
  return {
    name: 'linepool:player',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: async (id) =>
      id === `\0${MODULE}` ? `export default ${JSON.stringify(await buildPlayer())}` : undefined,
  };
}
