import { joinPath, parentPath, pathInside } from '../../formats/folderPath';
import { isRoom, SCRIPTS } from '../../playback/address';
import type { GameSetup, ScriptTree, Setup } from '../../playback/script/tree';
import type { GameObject, Project } from '../../project/project';
import { Table } from '../../project/table';
import { unlessUnreadable } from '../fileText';
import { mapAhead } from '../mapAhead';
import { SETTINGS_PATH } from '../open/findGame';
import type { Game } from '../open/loadGame';
import type { Reading } from '../open/reading';
import type { GameFiles } from '../resource/gameFiles';
import { propertiesOf } from '../resource/sections';
import { asText, textsIn } from '../resource/value';
import type { ScriptParser } from '../script/parser';
import type { Script } from '../script/script';
import type { Sites } from '../script/sites';
import type { Syntax } from '../script/syntax';
import { withLacks } from './lacks';
import { pruned } from './prune';
import { readTrees } from './scriptTree';
import { setupOf } from './setups';
import { bareCommands, isCommandScript, stockClassOf, stockScripts } from './stockCommands';

type Trees = [string, ScriptTree][];

/** A script whose text and lines are as they were has the same parse, and is not read again. */
const earlier = new WeakMap<Syntax, { readonly signature: string; readonly trees: Trees }>();

function signaturesOf({ atNode }: Sites): Map<Script, string> {
  const signatures = new Map<Script, string>();
  for (const [{ start }, { id, address, site }] of atNode)
    signatures.set(
      site.script,
      `${signatures.get(site.script) ?? ''} ${start} ${id ?? address} ${site.form}`,
    );
  return signatures;
}

/** A built-in script shares its path with the others of its scene. */
function keysOf(scripts: readonly Script[]): Map<Script, string> {
  const counts = new Map<string, number>();
  return new Map(
    scripts.map((script) => {
      counts.set(script.path, (counts.get(script.path) ?? 0) + 1);
      return [
        script,
        script.linesAbove === undefined ? script.path : `${script.path}::${counts.get(script.path)}`,
      ];
    }),
  );
}

function treesOf(key: string, script: Script, owner: string, sites: Sites, signature: string): Trees {
  const known = earlier.get(script.root);
  if (known?.signature === signature) return known.trees;
  const scriptAt = (reference: string): string | undefined => {
    const path = reference.startsWith('res://')
      ? reference.slice('res://'.length)
      : joinPath(parentPath(script.path), reference);
    return reference.endsWith('.gd') ? pathInside(path) : undefined;
  };
  const trees = readTrees(key, script.root.children, { owner, spots: sites.atNode, scriptAt });
  earlier.set(script.root, { signature, trees });
  return trees;
}

async function startOf(files: GameFiles, { things }: Game): Promise<Pick<GameSetup, 'room' | 'items'>> {
  const { sections } = await files.resource(SETTINGS_PATH);
  const main = asText(propertiesOf(sections, 'application').get('run/main_scene'));
  const scene = main && (await unlessUnreadable(() => {}, files.resolve(main, SETTINGS_PATH)));
  const room = things.find(({ path, node }) => isRoom(path) && node?.scene === scene)?.path;
  const items = textsIn(propertiesOf(sections, 'popochiu').get('inventory/items_on_start'));
  return { ...(room !== undefined && { room }), ...(items.length > 0 && { items }) };
}

/** The project with the game's scripts as trees, and with what its objects and the game start with. */
export async function withLogic(
  reading: Pick<Reading, 'project' | 'game' | 'sites'>,
  files: GameFiles,
  parse: ScriptParser,
  pause?: () => Promise<void>,
): Promise<Project> {
  const { project, game, sites } = reading;
  const stockClass = stockClassOf(game);
  const stock = await stockScripts(files, parse, stockClass);
  const stockKey = stock[0]?.path ?? stockClass;
  const scripts = [...game.scripts, ...stock.map((script) => ({ script, owner: '' }))];
  const keys = keysOf(scripts.map(({ script }) => script));
  const keyOf = (script: Script): string => keys.get(script) ?? script.path;
  const signatures = signaturesOf(sites);
  const trees = new Map<string, ScriptTree>(stock.length === 0 ? [[stockKey, bareCommands(game)]] : []);
  const classes = new Map([[stockClass, stockKey]]);
  for (const { script, owner } of scripts) {
    const key = keyOf(script);
    const signature = `${key} ${owner} ${signatures.get(script)}`;
    for (const [each, tree] of treesOf(key, script, owner, sites, signature)) trees.set(each, tree);
    const stockBase = stock.includes(script)
      ? stock[stock.indexOf(script) + 1]?.path
      : isCommandScript(script)
        ? stockKey
        : undefined;
    const base = script.base ? keyOf(script.base) : stockBase;
    if (base !== undefined) trees.set(key, { ...trees.get(key), base });
    if (script.className) classes.set(script.className, key);
    await pause?.();
  }

  const context = { ...reading, files, trees, keyOf };
  const setups = await mapAhead(game.things, (thing) => setupOf(thing, context));
  const autoloads = [...game.settings.autoloads].flatMap(([name, script]) =>
    trees.has(script) ? [{ name, script }] : [],
  );
  const commandScript = game.scripts.find(({ script }) => isCommandScript(script))?.script.path ?? stockKey;
  const roots = [
    commandScript,
    ...autoloads.map(({ script }) => script),
    ...setups.flatMap(({ script, state }) => [script ?? [], state ?? []].flat()),
  ];
  const kept = pruned(trees, roots, classes);
  const named = [...classes].flatMap(([name, script]) => (kept.has(script) ? [{ name, script }] : []));
  const setup: GameSetup = { ...(await startOf(files, game)), autoloads, classes: named, commandScript };

  const withSetup = (path: string, own: Setup = {}): [string, GameObject][] => {
    const object = project.objects.get(path);
    return object?.origin && Object.keys(own).length > 0
      ? [[path, { ...object, origin: { ...object.origin, setup: own } }]]
      : [];
  };
  const shared = game.scripts.filter(
    ({ owner, script }) => owner.startsWith(SCRIPTS) && kept.has(keyOf(script)),
  );
  return {
    ...project,
    ...(project.game && { game: { ...project.game, setup } }),
    scripts: Table.of(await withLacks(kept, game, files)),
    objects: project.objects.withAll([
      ...game.things.flatMap(({ path }, index) => withSetup(path, setups[index])),
      ...shared.flatMap(({ owner, script }) => withSetup(owner, { script: keyOf(script) })),
    ]),
  };
}
