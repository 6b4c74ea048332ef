import { openGame } from '../godot/open/openGame';
import { type Report, reportLists } from '../godot/open/report';
import { loadScriptParser } from '../godot/script/loadParser';
import { counted } from '../project/labels';
import type { Project } from '../project/project';
import { folderAt } from './gameDisk';

export interface GameSourceOptions {
  /** The project to bring up to date with the game. */
  readonly into?: Project;
  /** A summary names only what could not be read. */
  readonly report?: 'full' | 'summary';
  onProgress?(text: string): void;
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
