import type { ScriptTree } from '../../playback/script/tree';
import { unlessUnreadable } from '../fileText';
import type { Game } from '../open/loadGame';
import type { GameFiles } from '../resource/gameFiles';
import { lineage, type Script } from '../script/script';
import { mayBeGodots } from './godotNames';
import { mentionsOf } from './mentions';

const FOLDERS = new Map([
  ['C', 'characters'],
  ['I', 'items'],
  ['R', 'rooms'],
  ['D', 'dialogs'],
]);

/** The files under Popochiu's `engine/objects` that each base class is made of. */
const BASES = new Map([
  ['Node', []],
  ['PopochiuCharacter', ['character/popochiu_character.gd', 'clickable/popochiu_clickable.gd']],
  ['PopochiuInventoryItem', ['inventory_item/popochiu_inventory_item.gd']],
  ['PopochiuRoom', ['room/popochiu_room.gd']],
  ['PopochiuDialog', ['dialog/popochiu_dialog.gd']],
]);

/** What the scripts ask of objects and autoloads that they call by name, as in `I.Rope.cut()`. */
function askedOf(trees: Iterable<ScriptTree>, { things, scripts, settings }: Game): Map<Script, Set<string>> {
  const byPath = new Map(scripts.map(({ script }) => [script.path, script]));
  const byObject = new Map(things.map(({ path, script }) => [path, script]));
  const asked = new Map<Script, Set<string>>();
  const note = (dotted: string): void => {
    const [first = '', ...rest] = dotted.split('.');
    const script = FOLDERS.has(first)
      ? byObject.get(`${FOLDERS.get(first)}/${rest.shift()}`)
      : byPath.get(settings.autoloads.get(first) ?? '');
    const [name = ''] = rest;
    if (script && /^[a-z]/.test(name)) asked.set(script, (asked.get(script) ?? new Set()).add(name));
  };
  for (const { functions = [] } of trees)
    for (const routine of functions) mentionsOf(routine).dotted.forEach(note);
  return asked;
}

/** The names that a script and its bases declare. Undefined unless all of them can be read. */
async function declaredBy(script: Script, files: GameFiles): Promise<Set<string> | undefined> {
  const own = lineage(script);
  const bases = BASES.get(own.at(-1)?.parent?.name ?? '');
  if (!bases) return undefined;
  const sources = await Promise.all(
    bases.map((path) => unlessUnreadable(() => {}, files.text(`addons/popochiu/engine/objects/${path}`))),
  );
  if (sources.includes(undefined)) return undefined;
  const text = [...own.map(({ source }) => source), ...sources].join('\n');
  const names = new Set(text.match(/(?<=\b(?:func|var|const|signal|enum|class)[ \t]{1,8})[\p{L}\p{N}_]+/gu));
  return names.has('_get') ? undefined : names;
}

/** Marks what is asked of a script in vain, since the game then says nothing more of the function that asks. */
export async function withLacks(
  trees: ReadonlyMap<string, ScriptTree>,
  game: Game,
  files: GameFiles,
): Promise<Map<string, ScriptTree>> {
  const marked = new Map(trees);
  for (const [script, names] of askedOf(trees.values(), game)) {
    const [tree, declared] = [trees.get(script.path), await declaredBy(script, files)];
    const lacks = declared ? [...names].filter((name) => !declared.has(name) && !mayBeGodots(name)) : [];
    if (tree && lacks.length > 0) marked.set(script.path, { ...tree, lacks: lacks.sort() });
  }
  return marked;
}
