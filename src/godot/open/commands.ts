import { VERB_SETS, type Verb, verbId, verbOf } from '../../project/verbs/verbs';
import type { GameFiles } from '../resource/gameFiles';
import type { Script } from '../script/script';
import type { ScriptLibrary } from '../script/scriptLibrary';
import { callOf, descendants, stringOf, textOf } from '../script/syntax';

const COMMANDS_PATH = 'game/gui/gui_commands.gd';
const TEMPLATES = 'addons/popochiu/engine/objects/gui/templates';
const STOCK_SCRIPTS = new Map([
  ['NineVerbCommands', `${TEMPLATES}/9_verb/9_verb_commands.gd`],
  ['SierraCommands', `${TEMPLATES}/sierra/sierra_commands.gd`],
]);

/** A command of the GUI. Popochiu calls `on_` and its label, which a game may have translated. */
export interface Command extends Verb {
  readonly method: string;
}

/** As Godot's `to_snake_case`, which keeps the space that some games put after a label. */
function methodOf(label: string): string {
  return `on_${label
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2')
    .toLowerCase()
    .replaceAll(' ', '_')}`;
}

function registeredIn({ root }: Script): Command[] {
  return [...descendants(root)].flatMap((node) => {
    const call = node.type === 'attribute' ? callOf(node) : undefined;
    if (!call || !/^register_command(_without_id)?$/.test(call.method)) return [];
    const [key, name] =
      call.method === 'register_command' ? call.parameters : [undefined, call.parameters[0]];
    const label = stringOf(name) ?? '';
    const id = verbId(/\bCommands\.(\w+)$/.exec(textOf(key))?.[1] ?? label);
    return id && label.trim() ? [{ id, label: label.trim(), method: methodOf(label) }] : [];
  });
}

function stockCommands(name: string): Command[] {
  const set = /9|nine/i.test(name) ? VERB_SETS.nineVerb : /sierra/i.test(name) ? VERB_SETS.sierra : undefined;
  return (set?.verbs ?? []).map(({ id }) => ({ ...verbOf(id), method: `on_${id}` }));
}

/** The commands that the GUI registers. A simple click GUI has none. */
export async function readCommands(
  files: GameFiles,
  scripts: ScriptLibrary,
  template: string,
): Promise<Command[]> {
  const own = (await files.exists(COMMANDS_PATH)) ? await scripts.parsed(COMMANDS_PATH) : undefined;
  const base = own?.parent?.name ?? template;
  const basePath = STOCK_SCRIPTS.get(base);
  const inherited =
    basePath && (await files.exists(basePath)) ? registeredIn(await scripts.parsed(basePath)) : [];
  const all = [
    ...(inherited.length > 0 ? inherited : stockCommands(base)),
    ...(own ? registeredIn(own) : []),
  ];
  return [...new Map(all.map((command) => [command.id, command])).values()];
}
