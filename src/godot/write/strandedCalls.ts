import { InputError } from '../../project/inputError';
import type { GameFiles } from '../resource/gameFiles';
import type { FileChange } from './changes';

const ADDON = 'addons/linepool/';
const MAX_NAMED = 10;
/** Strings and comments are matched too, so that what is inside them is passed over. */
const TOKENS = /"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|#.*|(?<![\w.$%/])(Lines)\s*\./g;
const BUILT_IN_SCRIPT = /(?<=^script\/source = ")(?:[^"\\]|\\[\s\S])*/gm;

/** The numbers of the lines that use `Lines`, in a script or in a scene's built-in scripts. */
function usesIn(path: string, text: string): number[] {
  const scripts = path.endsWith('.gd')
    ? [{ source: text, above: '' }]
    : [...text.matchAll(BUILT_IN_SCRIPT)].map(({ 0: source, index }) => ({
        source: source.replace(/\\(["\\])/g, '$1'),
        above: text.slice(0, index),
      }));
  return scripts.flatMap(({ source, above }) =>
    [...source.matchAll(TOKENS)].flatMap(({ 1: name, index }) =>
      name ? [(above + source.slice(0, index)).split('\n').length] : [],
    ),
  );
}

/** Refuses a revert that takes the addon away from under a call that someone wrote by hand. */
export async function refuseStrandedCalls(files: GameFiles, revert: readonly FileChange[]): Promise<void> {
  const isRemoved = revert.some(
    ({ path, before = '', after = '' }) =>
      path === 'project.godot' && /^Lines=/m.test(before) && !/^Lines=/m.test(after),
  );
  if (!isRemoved) return;
  const reverted = new Set(revert.map(({ path }) => path));
  const scripts = await files.search(
    '',
    (path) => /\.(gd|tscn)$/.test(path) && !path.startsWith(ADDON) && !reverted.has(path),
  );
  const places = scripts.flatMap(([path, text]) =>
    text.includes('Lines') ? usesIn(path, text).map((line) => `${path}:${line}`) : [],
  );
  if (places.length === 0) return;
  throw new InputError(
    [
      'Nothing was reverted. It would remove the Lines autoload, which the game would still call. Take these calls out first:',
      ...places.slice(0, MAX_NAMED).map((place) => `  ${place}`),
      ...(places.length > MAX_NAMED ? [`  and ${places.length - MAX_NAMED} more`] : []),
    ].join('\n'),
  );
}
