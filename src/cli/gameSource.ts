import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Folder } from '../formats/folder';
import { FOLDER_LIMITS, refuseOver } from '../formats/folderLimits';
import { zipFolder } from '../formats/zipFolder';
import { openGame } from '../godot/open/openGame';
import { type Report, reportLists } from '../godot/open/report';
import { loadScriptParser } from '../godot/script/loadParser';
import { counted } from '../project/labels';
import type { Project } from '../project/project';
import { diskFolder } from './gameDisk';

export interface GameSourceOptions {
  /** The project to bring up to date with the game. */
  readonly into?: Project;
  /** A summary names only what could not be read. */
  readonly report?: 'full' | 'summary';
  onProgress?(text: string): void;
}

function folderAt(path: string): Folder {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return diskFolder(path);
  refuseOver(FOLDER_LIMITS.zipBytes, stats.size, path);
  return zipFolder(basename(path), readFileSync(path));
}

function fullReport(name: string, report: Report): string[] {
  return [
    `${name}: ${report.counts.map(([count, noun]) => counted(count, noun)).join(', ')}.`,
    ...(report.resumedFrom ? [`Earlier work was read from ${report.resumedFrom}.`] : []),
    ...reportLists(report).flatMap(({ heading, entries }) => [
      `${heading}:`,
      ...entries.map((entry) => `  ${entry}`),
    ]),
  ];
}

/** Reads a game's folder, or a zip of it. The notes are its report. */
export async function readGameSource(
  path: string,
  { into, report: detail = 'full', onProgress }: GameSourceOptions = {},
): Promise<{ project: Project; notes: string[] }> {
  const game = await openGame(folderAt(path), await loadScriptParser(), {
    progress: (done, total) => onProgress?.(`Reading the game: ${done} of ${total}`),
  });
  const { project, report } = into ? game.mergeInto(into) : game;
  const faults = report.omissions.filter(({ kind }) => kind === 'unreadable').map(({ reason }) => reason);
  return { project, notes: detail === 'full' ? fullReport(project.name, report) : faults };
}
