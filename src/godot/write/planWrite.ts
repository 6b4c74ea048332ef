import { refuseNewerFile } from '../../formats/fileKind';
import type { Folder } from '../../formats/folder';
import { LINES_PATH } from '../../formats/linesJson/format';
import { counted } from '../../project/labels';
import type { Project } from '../../project/project';
import { naming, unlessUnreadable } from '../fileText';
import { writtenLines } from '../open/earlierWork';
import { DATA_PATH, SETTINGS_PATH } from '../open/findGame';
import { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { withAutoload } from './autoload';
import type { FileChange } from './changes';
import { exportWarnings } from './exportPresets';
import { planRecordings, type RecordingOptions } from './planRecordings';
import { planScripts, type ScriptOptions, type ScriptPlan } from './planScripts';

export interface WriteOptions extends ScriptOptions, RecordingOptions {
  /** The addon and the lines, by path. */
  readonly files: ReadonlyMap<string, string>;
}

export interface WritePlan extends Omit<ScriptPlan, 'texts'> {
  /** Empty when the game is up to date. */
  readonly changes: readonly FileChange[];
}

const NO_SCRIPTS: ScriptPlan = { texts: new Map(), adopted: [], unheard: new Map(), warnings: [] };
const withUnixLines = (text: string | undefined): string | undefined => text?.replaceAll('\r\n', '\n');

/** Another writer's pools may be in the game and not in this project. */
async function droppedPools(files: GameFiles, project: Project): Promise<string[]> {
  const written = await unlessUnreadable(() => {}, writtenLines(files));
  const dropped = written?.pools.keys().filter((address) => !project.pools.has(address)) ?? [];
  if (dropped.length === 0) return [];
  const names = dropped.slice(0, 5).join(', ') + (dropped.length > 5 ? ' and more' : '');
  return [
    `The game has ${counted(dropped.length, 'pool')} that this project lacks, and will lose: ${names}.`,
  ];
}

/** Works out a write into the folder that holds `project.godot`, and changes nothing. */
export async function planWrite(
  folder: Folder,
  project: Project,
  parse: ScriptParser,
  options: WriteOptions,
): Promise<WritePlan> {
  const files = new GameFiles(folder);
  const settings = await withAutoload(files);
  const lines = (await files.optionalText(LINES_PATH)) ?? '';
  naming(LINES_PATH, () => refuseNewerFile(lines));
  const { texts, ...plan } = (await files.exists(DATA_PATH))
    ? await planScripts(files, project, parse, options)
    : NO_SCRIPTS;
  const changes: FileChange[] = [];
  // In this order, nothing names a file that is not there yet.
  for (const [path, after] of [...options.files, [SETTINGS_PATH, settings] as const, ...texts]) {
    const before = await files.optionalText(path);
    // Git may have changed the line ends of what we wrote.
    if (withUnixLines(before) !== withUnixLines(after)) changes.push({ path, before, after });
  }
  const recordings = await planRecordings(folder, project, options);
  return {
    ...plan,
    changes: [...recordings.changes, ...changes],
    warnings: [
      ...(await droppedPools(files, project)),
      ...plan.warnings,
      ...recordings.warnings,
      ...(await exportWarnings(files, options.files.keys())),
    ],
  };
}
