import { parentPath } from '../../formats/folderPath';
import { scriptPath } from '../../playback/address';
import { unlessUnreadable } from '../fileText';
import { mapAhead } from '../mapAhead';
import type { GameFiles } from '../resource/gameFiles';
import type { ResourceFile } from '../resource/resourceFile';
import { pascalCase } from '../script/ownerOfScript';
import { lineage, type Script } from '../script/script';
import type { Loader, Thing } from './things';

export interface OwnedScript {
  readonly script: Script;
  /** The path of the one object that has it, or else `scripts/NAME`. */
  readonly owner: string;
}

/** All that the game's makers wrote, whether or not an object uses it. */
export interface OwnFiles {
  readonly paths: readonly string[];
  readonly scripts: readonly OwnedScript[];
  /** Its scenes, and the resources that may hold text. */
  readonly resources: readonly ResourceFile[];
  /** The scripts, scenes and resources that could not be read at all. */
  readonly unread: readonly string[];
}

/** Other people's code, tests, and the lists that Popochiu generates. */
const NOT_OWN = /^(addons|linepool|script_templates|tests?|android)\/|^game\/autoloads\/[acdir]\.gd$/;

/** Godot's editor, its command line or a test runner runs it, and no player does. */
const isTool = (script: Script): boolean =>
  /^(SceneTree|MainLoop|Editor[A-Z]\w*|GutTest|GdUnitTestSuite)$/.test(
    lineage(script).at(-1)?.parent?.name ?? '',
  );

/** It starts as a copy of Popochiu's own, whose labels are not the game's writing. */
export const isGuiFile = (path: string): boolean =>
  /^game\/(gui|graphic_interface|transition_layer)\//.test(path);

const isScript = (path: string): boolean => path.endsWith('.gd');
const isResource = (path: string): boolean => /\.(tscn|tres)$/.test(path) && !isGuiFile(path);

/** Asked for one by one, as scenes name them, a browser would take several times as long. */
export async function readOwnFilesAhead(files: GameFiles): Promise<void> {
  files.readAhead((await ownPaths(files, [])).filter((path) => isScript(path) || isResource(path)));
}

async function ownPaths(files: GameFiles, things: readonly Thing[]): Promise<string[]> {
  const paths = (await files.walk('')).filter((path) => !NOT_OWN.test(path));
  const ignored = paths
    .filter((path) => /\/(\.gdignore|project\.godot)$/.test(path))
    .map((path) => `${parentPath(path)}/`);
  // Their lines would be taken for those of scripts that no object has.
  ignored.push(...things.flatMap(({ unreadFolder }) => unreadFolder ?? []));
  return paths.filter((path) => !ignored.some((folder) => path.startsWith(folder)));
}

/** `HintBox` for `ui/hint_box.gd`, or `UiHintBox` with one folder. */
function nameOfFile(path: string, folders = 0): string {
  const parts = path.replace(/\.\w+$/, '').split('/');
  return pascalCase(parts.slice(-1 - folders).join('_')) || 'Script';
}

/** The owner of the texts in a scene or a resource that is no object's. */
export const sceneOwner = (path: string): string => scriptPath(nameOfFile(path));

/** Scripts of one name in several folders are told apart by those folders. */
function sharedOwners(
  scripts: readonly Script[],
  autoloads: ReadonlyMap<string, string>,
): Map<Script, string> {
  const autoloaded = new Map([...autoloads].map(([name, path]) => [path, name]));
  const owners = new Map<Script, string>();
  const taken = new Set<string>();
  let waiting = scripts;
  for (let folders = 0; waiting.length > 0; folders++) {
    const nameOf = ({ path, className }: Script): string =>
      (folders === 0 && (autoloaded.get(path) ?? className)) || nameOfFile(path, folders);
    const paths = new Map<string, Set<string>>();
    for (const script of waiting)
      paths.set(nameOf(script), (paths.get(nameOf(script)) ?? new Set()).add(script.path));
    const isClear = (name: string): boolean =>
      folders > 8 || (paths.get(name)?.size === 1 && !taken.has(name));
    for (const script of waiting) if (isClear(nameOf(script))) owners.set(script, scriptPath(nameOf(script)));
    for (const name of paths.keys()) taken.add(name);
    waiting = waiting.filter((script) => !owners.has(script));
  }
  return owners;
}

export async function loadOwnFiles(
  things: readonly Thing[],
  { files, scripts, settings, skip }: Loader,
): Promise<OwnFiles> {
  const paths = await ownPaths(files, things);
  const scriptPaths = paths.filter(isScript);
  const read = await mapAhead(scriptPaths, (path) => unlessUnreadable(skip, scripts.at(path)));
  const resourcePaths = paths.filter(isResource);
  const parsed = await mapAhead(resourcePaths, (path) => unlessUnreadable(skip, files.resource(path)));
  const resources = parsed.flatMap((each) => each ?? []);

  const all = new Set([
    ...read.flatMap((script) => (script && !isTool(script) ? script : [])),
    ...things.flatMap(({ script }) => lineage(script)),
  ]);
  for (const resource of resources) {
    if (resource.internal.size === 0) continue;
    for (const script of (await unlessUnreadable(skip, scripts.builtInto(resource))) ?? []) all.add(script);
  }
  const users = new Map<Script, string | undefined>();
  for (const { script, path } of things) if (script) users.set(script, users.has(script) ? undefined : path);
  const shared = sharedOwners(
    [...all].filter((script) => !users.get(script)),
    settings.autoloads,
  );
  return {
    paths,
    resources,
    scripts: [...all].map((script) => ({
      script,
      owner: users.get(script) ?? (shared.get(script) as string),
    })),
    unread: [
      ...scriptPaths.filter((_, index) => !read[index]),
      ...resourcePaths.filter((_, index) => !parsed[index]),
    ],
  };
}
