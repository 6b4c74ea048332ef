import { PROJECT_EXTENSION } from '../../../formats/projectFile/format';
import type { OpenedGame } from '../../../godot/open/openGame';
import type { Art } from '../../../storage/gameArt';
import { linkToFolder, openProjectInFolder } from '../../keep/projects/files';
import { currentProject, openProject, useProjectStore } from '../../state/projectStore';
import type { Choices } from './Conflicts';
import { keepArt, readArt } from './gameArt';
import { type GameSource, gameFolderHandle, handleAt, rememberFolder } from './gameFolder';
import { projectToMerge, takeUpdate, writerName } from './readIntoProject';

export type Destination = 'new' | 'current';

export async function isOpenProjectsGame(game: OpenedGame, source: GameSource): Promise<boolean> {
  const link = currentProject().game;
  if (!link || link.name === game.project.game?.name) return link !== undefined;
  const [known, given] = await Promise.all([gameFolderHandle(), handleAt(source, game.path)]);
  return !!known && !!given && known.isSameEntry(given);
}

export function hasProjectFile({ report }: OpenedGame): boolean {
  return report.resumedFrom?.endsWith(PROJECT_EXTENSION) ?? false;
}

async function update(game: OpenedGame, art: Art, choices?: Choices): Promise<void> {
  const { id, project: start } = useProjectStore.getState();
  const keeping = keepArt(id, art);
  await takeUpdate(
    id,
    start,
    (await game.mergeInto(projectToMerge(), { writer: writerName(), choices })).project,
  );
  await keeping;
}

async function start(game: OpenedGame, art: Art): Promise<void> {
  const id = crypto.randomUUID();
  const keeping = keepArt(id, art);
  openProject(game.project, id);
  await keeping;
}

/** Makes a game that has been read the open project, or brings the open project up to date with it. */
export async function takeGame(
  game: OpenedGame,
  source: GameSource,
  destination: Destination,
  savesThere: boolean,
  choices: Choices,
): Promise<void> {
  const handle = await handleAt(source, game.path);
  const art = await readArt(game);
  const { id } = useProjectStore.getState();
  if (destination === 'current') await update(game, art, choices);
  else if (handle && (await openProjectInFolder(handle))) {
    // The writer may have left that file's conflicts for later, and then it has not opened.
    if (useProjectStore.getState().id === id && !(await isOpenProjectsGame(game, source))) return;
    await update(game, art);
  } else {
    await start(game, art);
    if (handle && savesThere) await linkToFolder(handle);
  }
  await rememberFolder(handle);
}
