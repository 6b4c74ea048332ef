import { InputError } from '../../project/inputError';
import { mapAhead } from '../mapAhead';
import type { GameFiles } from '../resource/gameFiles';

/** At the start of a line, or after `extends Node` or an annotation on the same one. */
const NAMES_LINES = /^\uFEFF?(?:(?:@|extends\b)[^#\n]*?[\s;])?class_name[ \t]+Lines(?![\p{L}\p{N}_])/mu;
const LONG_STRING = /""".*?"""|'''.*?'''/gs;

/** Godot cannot have an autoload and a class of one name, so the game would no longer start. */
export async function refuseOwnLinesClass(files: GameFiles): Promise<void> {
  const scripts = await files.search('', (path) => path.endsWith('.gd'));
  for (const [path, text] of scripts) {
    if (!text.includes('Lines') || !NAMES_LINES.test(text.replace(LONG_STRING, ''))) continue;
    if (await isIgnored(files, path)) continue;
    throw new InputError(
      `The game already has a class named Lines, in ${path}. The addon needs that name, so rename the class in Godot.`,
    );
  }
}

/** Godot does not look into a folder that holds `.gdignore`. */
async function isIgnored(files: GameFiles, path: string): Promise<boolean> {
  const folders = path.split('/').slice(0, -1);
  const marks = folders.map((_, index) => `${folders.slice(0, index + 1).join('/')}/.gdignore`);
  return (await mapAhead(marks, (mark) => files.exists(mark))).includes(true);
}
