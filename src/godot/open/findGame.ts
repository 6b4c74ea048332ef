import type { Folder } from '../../formats/folder';
import { joinPath } from '../../formats/folderPath';
import { InputError } from '../../project/inputError';

export const SETTINGS_PATH = 'project.godot';
export const DATA_PATH = 'game/popochiu_data.cfg';

const MAX_DEPTH = 4;
const MAX_FOLDERS = 2000;

/** The nearest folders that hold a Godot project. */
async function godotProjects(folder: Folder): Promise<string[]> {
  const found: string[] = [];
  let level = [''];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const next: string[] = [];
    for (const path of level.slice(0, MAX_FOLDERS)) {
      const entries = await folder.list(path);
      if (entries.some(({ name, kind }) => name === SETTINGS_PATH && kind === 'file')) found.push(path);
      else {
        for (const { name, kind } of entries) {
          if (kind === 'folder' && !/^\.|^node_modules$|[\\:]/.test(name)) next.push(joinPath(path, name));
        }
      }
    }
    level = next.sort();
  }
  return found;
}

async function hasFile(folder: Folder, path: string): Promise<boolean> {
  return (await folder.read(path)) !== undefined;
}

/** Popochiu 1 keeps a game in `popochiu/`, and so do the builds of 2 that came before its release. */
export async function hasOldLayout(folder: Folder, path = ''): Promise<boolean> {
  const entries = await folder.list(joinPath(path, 'popochiu'));
  return entries.some(({ name }) => /^popochiu_?data\.cfg$/i.test(name));
}

async function isForGodot4(folder: Folder, path: string): Promise<boolean> {
  return /^config_version *= *[5-9]/m.test(
    new TextDecoder().decode(await folder.read(joinPath(path, SETTINGS_PATH))),
  );
}

/** The path of the one Godot project in a folder. Among several, a Popochiu game is the one meant. */
export async function findGodotProject(folder: Folder): Promise<string> {
  const projects = await godotProjects(folder);
  const games: string[] = [];
  for (const path of projects) if (await hasFile(folder, joinPath(path, DATA_PATH))) games.push(path);
  const candidates = games.length > 0 ? games : projects;
  const [path] = candidates;
  if (path === undefined) {
    throw new InputError(`There is no game in ${folder.name}. Choose the folder that holds project.godot.`);
  }
  if (candidates.length > 1) {
    throw new InputError(`${folder.name} holds several games: ${candidates.join(', ')}. Choose one of them.`);
  }
  if (games.length === 0 && (await hasOldLayout(folder, path)) && !(await isForGodot4(folder, path))) {
    throw new InputError(
      `${folder.name} is a Popochiu 1 game, for Godot 3. Linepool needs Popochiu 2 and Godot 4.`,
    );
  }
  return path;
}
