import { gameFiles } from '../addon';
import type { Folder } from '../formats/folder';
import { subfolder } from '../formats/subfolder';
import { findGodotProject } from '../godot/open/findGame';
import { loadScriptParser } from '../godot/script/loadParser';
import { applyChanges, applyRevert, planRevert } from '../godot/write/applyChanges';
import { type FileChange, unifiedDiff } from '../godot/write/changes';
import { planWrite } from '../godot/write/planWrite';
import { counted } from '../project/labels';
import type { Project } from '../project/project';
import { diskFolder } from './gameDisk';
import { scriptNotes, unheardNotes } from './scriptNotes';

export interface GameExportOptions {
  readonly dryRun?: boolean;
  readonly adopt?: boolean;
  readonly characterMethods?: boolean;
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

/** Writes the addon and a project's lines into a Godot project, with or without Popochiu. */
export async function exportToGame(
  project: Project,
  directory: string,
  { dryRun = false, adopt, characterMethods, audio, onProgress }: GameExportOptions = {},
): Promise<GameExportResult> {
  const folder = await gameIn(directory);
  const plan = await planWrite(folder, project, await loadScriptParser(), {
    files: gameFiles(project),
    adopt,
    characterMethods,
    audio,
    progress: (done, total) => onProgress?.(`Reading the game: ${done} of ${total}`),
  });
  if (!dryRun) await applyChanges(folder, plan.changes);
  const { output, notes } = outcome(plan.changes, dryRun, 'Wrote');
  return { output, notes: [...unheardNotes(plan.unheard), ...notes, ...scriptNotes(plan), ...plan.warnings] };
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
