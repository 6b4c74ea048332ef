import { zipSync } from 'fflate';
import type { Folder } from '../../../formats/folder';
import { subfolder } from '../../../formats/subfolder';
import { findGodotProject } from '../../../godot/open/findGame';
import { openGame } from '../../../godot/open/openGame';
import { loadScriptParser } from '../../../godot/script/loadParser';
import { contentsOf, type FileChange } from '../../../godot/write/changes';
import { currentProject, edit, useProjectStore } from '../../state/projectStore';
import { download, fileNameOf } from '../../ui/files';
import { keepArt, readArt } from './gameArt';
import { type GameSource, handleAt, rememberFolder } from './gameFolder';

export async function gameIn({ folder }: GameSource): Promise<Folder> {
  return subfolder(folder, await findGodotProject(folder));
}

export async function downloadChanges(changes: readonly FileChange[]): Promise<void> {
  download(`${fileNameOf(currentProject().name)} changes.zip`, zipSync(await contentsOf(changes)));
}

/** After the game's scripts have changed, the project learns which pools they now play. */
export async function afterWriting(source: GameSource, changes: readonly FileChange[]): Promise<void> {
  await rememberFolder(await handleAt(source, await findGodotProject(source.folder)));
  const { id, project, readOnly } = useProjectStore.getState();
  if (!project.game || readOnly || !changes.some(({ path }) => /^(?!addons\/).*\.(gd|tscn)$/.test(path)))
    return;
  const game = await openGame(source.folder, await loadScriptParser());
  if (game.project.game?.name !== project.game.name) return;
  await keepArt(id, await readArt(game));
  if (useProjectStore.getState().id === id) edit('Read the game', (latest) => game.mergeInto(latest).project);
}
