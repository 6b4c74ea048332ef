import { join } from 'node:path';
import { addonFiles } from '../addon';
import type { Folder } from '../formats/folder';
import { subfolder } from '../formats/subfolder';
import { projectFilesIn } from '../godot/open/earlierWork';
import { findGodotProject } from '../godot/open/findGame';
import { loadScriptParser } from '../godot/script/loadParser';
import { applyRevert, planRevert } from '../godot/write/applyChanges';
import { type FileChange, unifiedDiff } from '../godot/write/changes';
import { planWrite, type WritePlan } from '../godot/write/planWrite';
import { InputError } from '../project/inputError';
import { counted } from '../project/labels';
import type { Project } from '../project/project';
import { diskFolder } from './gameDisk';
import { conflictNotes, newsNotes } from './mergeNotes';
import { scriptNotes, unheardNotes } from './scriptNotes';

export interface GameExportOptions {
  readonly dryRun?: boolean;
  readonly adopt?: boolean;
  readonly characterMethods?: boolean;
  readonly overwrite?: boolean;
  readonly isWhole?: boolean;
  readonly writer?: string;
  /** Where the project's takes are stored. */
  readonly audio?: Folder;
  onProgress?(text: string): void;
}

/** `output` is the diff of a dry run, and `notes` are messages. */
export interface GameExportResult {
  readonly output: string;
  readonly notes: string[];
}

async function gameIn(directory: string): Promise<Folder> {
  const folder = diskFolder(directory);
  return subfolder(folder, await findGodotProject(folder));
}

function outcome(changes: readonly FileChange[], dryRun: boolean, done: string): GameExportResult {
  const files = counted(changes.length, 'file');
  if (changes.length === 0) return { output: '', notes: ['Nothing to change: the game is up to date.'] };
  if (dryRun) return { output: unifiedDiff(changes), notes: [`${files} would change. Nothing was written.`] };
  return { output: '', notes: [`${done} ${files}.`] };
}

const WAYS_ON =
  'Nothing was written. To choose between them, run: linepool import GAME --into PROJECT -o PROJECT. To make the project win, pass --overwrite.';

function mergeNotes({ kept, replaced }: WritePlan): string[] {
  return [
    ...newsNotes('Kept from the game', kept),
    ...(kept.length > 0
      ? ['To have these in the project too, run: linepool import GAME --into PROJECT -o PROJECT']
      : []),
    ...newsNotes('Overwritten in the game', replaced),
    ...(replaced.length > 0 ? ['--revert brings that back.'] : []),
  ];
}

/** The project file that a game keeps beside `project.godot`, if it has just one. */
export async function projectFileOf(directory: string): Promise<string | undefined> {
  const folder = diskFolder(directory);
  const inner = await findGodotProject(folder);
  const [file, ...others] = await projectFilesIn(subfolder(folder, inner));
  return file && others.length === 0 ? join(directory, inner, file) : undefined;
}

/** Writes the addon and a project's lines into a Godot project, with or without Popochiu. */
export async function exportToGame(
  project: Project,
  directory: string,
  {
    dryRun = false,
    adopt,
    characterMethods,
    overwrite,
    isWhole,
    writer,
    audio,
    onProgress,
  }: GameExportOptions = {},
): Promise<GameExportResult> {
  const folder = await gameIn(directory);
  const plan = await planWrite(folder, project, await loadScriptParser(), {
    files: addonFiles(),
    overwrite,
    isWhole,
    writer,
    adopt,
    characterMethods,
    audio,
    progress: (done, total) => onProgress?.(`Reading the game: ${done} of ${total}`),
  });
  if (plan.conflicts.length > 0)
    throw new InputError([...conflictNotes(plan.conflicts), ...plan.warnings, WAYS_ON].join('\n'));
  if (!dryRun) await plan.apply();
  const { output, notes } = outcome(plan.changes, dryRun, 'Wrote');
  return {
    output,
    notes: [
      ...unheardNotes(plan.unheard),
      ...notes,
      ...scriptNotes(plan),
      ...mergeNotes(plan),
      ...plan.warnings,
    ],
  };
}

/** Undoes the last write into a Godot project. */
export async function revertGame(
  directory: string,
  { dryRun = false }: Pick<GameExportOptions, 'dryRun'> = {},
): Promise<GameExportResult> {
  const folder = await gameIn(directory);
  const changes = await planRevert(folder);
  if (!dryRun) await applyRevert(folder, changes);
  return outcome(changes, dryRun, 'Reverted');
}
