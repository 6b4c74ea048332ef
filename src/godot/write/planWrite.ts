import { refuseNewerFile } from '../../formats/fileKind';
import type { Folder } from '../../formats/folder';
import { LINES_PATH } from '../../formats/linesJson/format';
import { writeLinesJson } from '../../formats/linesJson/write';
import type { Project } from '../../project/project';
import { naming } from '../fileText';
import { DATA_PATH, SETTINGS_PATH } from '../open/findGame';
import { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import type { Meeting } from '../sync/meeting';
import { type MergeNotes, type MergeOptions, prepareWrite } from '../sync/prepareWrite';
import { addonEditWarnings } from './addonEdits';
import { applyChanges } from './applyChanges';
import { withAutoload } from './autoload';
import type { FileChange } from './changes';
import { exportWarnings } from './exportPresets';
import { planRecordings, type RecordingOptions } from './planRecordings';
import { planScripts, type ScriptOptions, type ScriptPlan } from './planScripts';

export interface WriteOptions extends ScriptOptions, RecordingOptions, MergeOptions {
  /** The addon's files, by path. */
  readonly files: ReadonlyMap<string, string>;
}

export interface WritePlan extends Omit<ScriptPlan, 'texts' | 'project'>, MergeNotes {
  /** Empty when the game is up to date, and while there are conflicts. */
  readonly changes: readonly FileChange[];
  /**
   * Makes the changes, and notes in the game's folder what this copy of the project wrote.
   * Gives the project beside the game as it then is, if the project has a `writer`.
   */
  apply(): Promise<Meeting | undefined>;
}

const NO_SCRIPTS = { needsAddon: true, words: [], adopted: [], unheard: [], warnings: [] };

const withUnixLines = (text: string | undefined): string | undefined => text?.replaceAll('\r\n', '\n');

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
  const hasScripts = await files.exists(DATA_PATH);
  const { merged, reading, notes, outcome } = await prepareWrite(files, parse, project, {
    ...options,
    hasScripts,
  });
  if (notes.conflicts.length > 0)
    return { ...NO_SCRIPTS, ...notes, changes: [], apply: async () => undefined };

  const {
    texts,
    project: played,
    ...plan
  } = reading
    ? await planScripts(reading, merged, { ...options, files, parse })
    : { ...NO_SCRIPTS, texts: [], project: merged, reworded: undefined };
  const installed = plan.needsAddon
    ? new Map(options.files).set(LINES_PATH, writeLinesJson(played)).set(SETTINGS_PATH, settings)
    : [];
  const changed: FileChange[] = [];
  // In this order, nothing names a file that is not there yet.
  for (const [path, after] of [...installed, ...texts]) {
    const before = await files.optionalText(path);
    // Git may have changed the line ends of what we wrote.
    if (withUnixLines(before) !== withUnixLines(after)) changed.push({ path, before, after });
  }
  const recordings = await planRecordings(folder, played, options);
  const changes = [...recordings.changes, ...changed];
  return {
    ...plan,
    ...notes,
    changes,
    warnings: [
      ...notes.warnings,
      ...plan.warnings,
      ...addonEditWarnings(changed),
      ...recordings.warnings,
      ...(plan.needsAddon
        ? await exportWarnings(files, [LINES_PATH, ...options.files.keys(), ...recordings.paths])
        : []),
    ],
    async apply() {
      const written = new Map(changed.map(({ path, after = '' }) => [path, after]));
      const after = await outcome({ texts: written, reworded: plan.reworded });
      await applyChanges(folder, changes, after?.record);
      return after?.meeting;
    },
  };
}
