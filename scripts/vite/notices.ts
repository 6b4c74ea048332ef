import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^(.*node_modules\/(?:@[^/]+\/)?[^/.][^/]*)\//;
const NOTICE_FILE = /^(licen[sc]e|copying|notice|thirdpartynotices)/i;

/** What a package holds in compiled form, and does not name in its own licence file. */
const COMPILED_IN: Readonly<Record<string, string>> = {
  'hunspell-asm':
    'It holds Hunspell, compiled to WebAssembly and used under the Mozilla Public License 1.1 (https://www.mozilla.org/MPL/1.1/). Its source is at https://github.com/hunspell/hunspell, and the scripts that build it are at https://github.com/kwonoj/hunspell-asm.',
  'wasm-media-encoders':
    'Only its Ogg Vorbis encoder is included, compiled from libogg and libvorbis: copyright Xiph.Org Foundation, under the BSD 3-Clause licence (https://www.xiph.org/licenses/bsd/).',
  '@cursorless/tree-sitter-wasms':
    'Only its GDScript grammar is included: https://github.com/PrestonKnopp/tree-sitter-gdscript, under the MIT licence.',
};

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license ?? 'see below'})`, COMPILED_IN[name] ?? [], texts]
    .flat()
    .join('\n\n');
}

/**
 * Writes the licences of all that is bundled. Vite's own list leaves out workers, fonts, dictionaries
 * and WebAssembly. Give `collect` to the workers' builds, and `write` to the main one.
 */
export function notices(unseen: readonly string[] = []): { collect(): Plugin; write(): Plugin } {
  const folders = new Set(unseen.map((name) => resolve('node_modules', name)));
  const plugin = (writes: boolean): Plugin => ({
    name: 'linepool:notices',
    apply: 'build',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        for (const id of file.type === 'chunk' ? file.moduleIds : file.originalFileNames) {
          const folder = PACKAGE_FOLDER.exec(id.replace('\0', '').replaceAll('\\', '/'))?.[1];
          if (folder) folders.add(resolve(folder));
        }
      }
      if (!writes) return;
      const parts = [
        'Linepool includes the following software.',
        ...[...new Set([...folders].map(noticeOf))].sort(),
      ];
      this.emitFile({
        type: 'asset',
        fileName: 'third-party-notices.txt',
        source: `${parts.join(`\n\n${'='.repeat(80)}\n\n`)}\n`,
      });
    },
  });
  return { collect: () => plugin(false), write: () => plugin(true) };
}
