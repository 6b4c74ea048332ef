import { PROJECT_EXTENSION } from '../../../formats/projectFile/format';
import { subfolder } from '../../../formats/subfolder';
import { findGodotProject } from '../../../godot/open/findGame';
import type { OpenedGame } from '../../../godot/open/openGame';
import { linkToFolder, openProjectInFolder } from '../../keep/projects/files';
import { currentProject, openProject, useProjectStore } from '../../state/projectStore';
import type { Choices } from './Conflicts';
import { keepArt, readArt } from './gameArt';
import { type GameSource, gameFolderHandle, handleAt, rememberFolder } from './gameFolder';
import { type Offer, offerUpdate } from './readIntoProject';

export async function isOpenProjectsGame(game: OpenedGame, source: GameSource): Promise<boolean> {
  const link = currentProject().game;
  if (!link || link.name === game.project.game?.name) return link !== undefined;
  const [known, given] = await Promise.all([gameFolderHandle(), handleAt(source, game.path)]);
  return !!known && !!given && known.isSameEntry(given);
}

export function hasProjectFile({ report }: OpenedGame): boolean {
  return report.resumedFrom?.endsWith(PROJECT_EXTENSION) ?? false;
}

/** Brings the open project up to date with its game, art and all. */
export async function takeUpdate(offer: Offer, source: GameSource, choices?: Choices): Promise<void> {
  const { id } = useProjectStore.getState();
  const path = await findGodotProject(source.folder);
  const keeping = keepArt(
    id,
    await readArt({ project: offer.project, folder: subfolder(source.folder, path) }),
  );
  offer.take(choices);
  await keeping;
  await rememberFolder(await handleAt(source, path));
}

/** Makes a game that has been read the open project. */
export async function takeGame(game: OpenedGame, source: GameSource, savesThere: boolean): Promise<void> {
  const handle = await handleAt(source, game.path);
  const { id } = useProjectStore.getState();
  if (handle && (await openProjectInFolder(handle))) {
    // The writer may have left that file's conflicts for later, and then it has not opened.
    if (useProjectStore.getState().id === id && !(await isOpenProjectsGame(game, source))) return;
    return takeUpdate(await offerUpdate(source, game), source);
  }
  const newId = crypto.randomUUID();
  const keeping = keepArt(newId, await readArt(game));
  openProject(game.project, newId);
  await keeping;
  if (handle && savesThere) await linkToFolder(handle);
  await rememberFolder(handle);
}
