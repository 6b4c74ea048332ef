import { refuseNewerFile } from '../../formats/fileKind';
import type { Folder } from '../../formats/folder';
import { LINES_PATH } from '../../formats/linesJson/format';
import { writeLinesJson } from '../../formats/linesJson/write';
import { isScriptAddress } from '../../playback/address';
import { counted } from '../../project/labels';
import type { Project } from '../../project/project';
import { splitBubbles } from '../../project/splitBubbles';
import { naming, unlessUnreadable } from '../fileText';
import { writtenLines } from '../open/earlierWork';
import { DATA_PATH, SETTINGS_PATH } from '../open/findGame';
import type { Pace } from '../open/loadGame';
import { readGame } from '../open/readGame';
import { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { withAutoload } from './autoload';
import type { FileChange } from './changes';
import { exportWarnings } from './exportPresets';
import { planRecordings, type RecordingOptions } from './planRecordings';
import { planScripts, type ScriptOptions, type ScriptPlan } from './planScripts';

export interface WriteOptions extends ScriptOptions, RecordingOptions, Pace {
  /** The addon and the lines, by path. */
  readonly files: ReadonlyMap<string, string>;
}

export interface WritePlan extends Omit<ScriptPlan, 'texts' | 'project'> {
  /** Empty when the game is up to date. */
  readonly changes: readonly FileChange[];
}

const NO_SCRIPTS = {
  texts: new Map<string, string>(),
  needsAddon: true,
  words: [],
  adopted: [],
  unheard: [],
  warnings: [],
};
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

async function planGame(
  files: GameFiles,
  project: Project,
  parse: ScriptParser,
  options: WriteOptions,
): Promise<ScriptPlan> {
  const reading = await readGame(files, parse, { ...options, known: project });
  const written = await unlessUnreadable(() => {}, writtenLines(files));
  const { pools } = reading.project;
  const others = [...(written?.pools ?? [])].filter(
    ([address]) => !pools.has(address) && !isScriptAddress(address),
  );
  const theirs = { ...reading.project, pools: pools.withAll(others) };
  return planScripts({ ...reading, project: theirs }, project, { ...options, files, parse });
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
  const {
    texts,
    project: played,
    ...plan
  } = (await files.exists(DATA_PATH))
    ? await planGame(files, splitBubbles(project), parse, options)
    : { ...NO_SCRIPTS, project };
  const installed = plan.needsAddon
    ? new Map(options.files).set(LINES_PATH, writeLinesJson(played)).set(SETTINGS_PATH, settings)
    : [];
  const changes: FileChange[] = [];
  // In this order, nothing names a file that is not there yet.
  for (const [path, after] of [...installed, ...texts]) {
    const before = await files.optionalText(path);
    // Git may have changed the line ends of what we wrote.
    if (withUnixLines(before) !== withUnixLines(after)) changes.push({ path, before, after });
  }
  const recordings = await planRecordings(folder, played, options);
  return {
    ...plan,
    changes: [...recordings.changes, ...changes],
    warnings: [
      ...(await droppedPools(files, played)),
      ...plan.warnings,
      ...recordings.warnings,
      ...(plan.needsAddon ? await exportWarnings(files, options.files.keys()) : []),
    ],
  };
}
