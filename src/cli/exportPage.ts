import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Exported } from '../formats/exportProject';
import type { GameArt } from '../formats/playable/files';
import { writePlayablePage } from '../formats/playable/write';
import { subfolder } from '../formats/subfolder';
import { findGodotProject } from '../godot/open/findGame';
import { sizeLabel } from '../project/labels';
import type { Project } from '../project/project';
import { STANDARD } from './files';
import { folderAt } from './gameDisk';
import { takesOf } from './recordings';
import { isGame } from './source';

export interface PageCommandOptions {
  readonly seed?: number;
  readonly withoutArt?: boolean;
  readonly withNotes?: boolean;
  readonly withRecordings?: boolean;
  /** The game's folder or zip, for its art. */
  readonly game?: string;
}

/** The game that a project file is kept in. */
function gameAround(file: string): string | undefined {
  for (let folder = dirname(resolve(file)); folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, 'project.godot'))) return folder;
  return undefined;
}

async function artIn(game: string): Promise<GameArt> {
  const whole = folderAt(game);
  const folder = subfolder(whole, await findGodotProject(whole));
  return (picture) => folder.read(picture.slice('res://'.length));
}

export async function exportPage(
  project: Project,
  source: string,
  options: PageCommandOptions,
): Promise<Exported> {
  const game =
    options.game ?? ((await isGame(source)) ? source : source === STANDARD ? undefined : gameAround(source));
  const gameArt = game === undefined ? undefined : await artIn(game);
  const { seed, withoutArt, withNotes, withRecordings } = options;
  const wanted = { seed, art: !withoutArt, notes: withNotes, recordings: withRecordings };
  const page = await writePlayablePage(project, wanted, { gameArt, takes: await takesOf(source) });
  const lacksArt = project.game && game === undefined && !withoutArt;
  const notes = [
    ...page.notes,
    ...(lacksArt ? ["For the game's art, name its folder with --game."] : []),
    `The page is ${sizeLabel(Buffer.byteLength(page.content))}.`,
  ];
  return { ...page, notes };
}
