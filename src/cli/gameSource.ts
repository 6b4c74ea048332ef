import { join } from 'node:path';
import { openGame, type Update, updateProject } from '../godot/open/openGame';
import { type Report, reportLists } from '../godot/open/report';
import { loadScriptParser } from '../godot/script/loadParser';
import { InputError } from '../project/inputError';
import { counted } from '../project/labels';
import type { Project } from '../project/project';
import { statOf, writerOf } from './files';
import { folderAt } from './gameDisk';
import { conflictNotes, newsNotes, outcomeNotes } from './mergeNotes';

export interface GameSourceOptions {
  /** The project to bring up to date with the game. */
  readonly into?: { readonly project: Project; readonly path?: string };
  /** A summary names only what could not be read. `strict` is one that refuses to go on without earlier work. */
  readonly report?: 'full' | 'summary' | 'strict';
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
    ...(report.changes?.remarks ?? []),
    ...newsNotes('From the game', report.changes?.news ?? []),
    ...conflictNotes(report.changes?.conflicts ?? []),
    ...outcomeNotes(report.changes?.conflicts ?? []),
  ];
}

/** Reads a game's folder, or a zip of it. The notes are its report. */
export async function readGameSource(
  path: string,
  { into, report: detail = 'full', onProgress }: GameSourceOptions = {},
): Promise<{ project: Project; notes: string[] }> {
  const [folder, parse] = [folderAt(path), await loadScriptParser()];
  const progress = (done: number, total: number): void =>
    onProgress?.(`Reading the game: ${done} of ${total}`);
  const open = async (): Promise<Update> => {
    const isFolder = statOf(path)?.isDirectory();
    const game = await openGame(folder, parse, {
      progress,
      writerOf: (file) => (isFolder ? writerOf(join(path, file)) : undefined),
    });
    if (detail === 'strict' && game.faults.length > 0) throw new InputError(game.faults.join('\n'));
    return game;
  };
  const { project, report } = await (into
    ? updateProject(folder, parse, into.project, { progress, writer: writerOf(into.path) })
    : open());
  const faults = report.omissions.filter(({ kind }) => kind === 'unreadable').map(({ reason }) => reason);
  return { project, notes: detail === 'full' ? fullReport(project.name, report) : faults };
}
