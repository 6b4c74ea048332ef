import type { ScriptTree, Statement } from '../../playback/script/tree';
import { unlessUnreadable } from '../fileText';
import type { Game } from '../open/loadGame';
import type { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { type Script, scriptOf } from '../script/script';

const GUI_FOLDERS = ['gui', 'graphic_interface'].map((name) => `addons/popochiu/engine/objects/${name}`);
const STOCK = new Map([
  ['NineVerbCommands', 'templates/9_verb/9_verb_commands.gd'],
  ['SierraCommands', 'templates/sierra/sierra_commands.gd'],
  ['SimpleClickCommands', 'templates/simple_click/simple_click_commands.gd'],
  ['PopochiuCommands', 'popochiu_commands.gd'],
]);

export const isCommandScript = ({ path }: Script): boolean =>
  /^game\/(gui|graphic_interface)\/(gui_)?commands\.gd$/.test(path);

/** The name of Popochiu's class that the game's commands extend. */
export function stockClassOf({ scripts, gui }: Game): string {
  const own = scripts.find(({ script }) => isCommandScript(script))?.script.parent?.name;
  if (own !== undefined && STOCK.has(own)) return own;
  const name = own ?? gui;
  return /9|nine/i.test(name)
    ? 'NineVerbCommands'
    : /sierra/i.test(name)
      ? 'SierraCommands'
      : 'SimpleClickCommands';
}

/** Popochiu's commands as the game has them, since games translate and change them. Nearest first. */
export async function stockScripts(
  files: GameFiles,
  parse: ScriptParser,
  className: string,
): Promise<Script[]> {
  const scripts: Script[] = [];
  for (const name of new Set([className, 'PopochiuCommands'])) {
    for (const path of GUI_FOLDERS.map((folder) => `${folder}/${STOCK.get(name)}`)) {
      const read = async (): Promise<Script> => scriptOf(path, parse(await files.text(path)));
      const script = await unlessUnreadable(() => {}, read());
      if (script) scripts.push(script);
    }
  }
  return scripts;
}

/** For a game that keeps no copy of Popochiu: its commands are known, but not their stock answers. */
export function bareCommands({ commands }: Game): ScriptTree {
  const entries = commands.map(({ id }, index) => [id.toUpperCase(), index] as const);
  const body = commands.map(
    ({ label }, index): Statement => ({
      kind: 'do',
      call: { kind: 'call', name: 'E.register_command', with: [index, label] },
    }),
  );
  return {
    members: [{ name: 'Commands', value: { kind: 'dictionary', entries } }],
    functions: [{ name: '_init', body }],
  };
}
