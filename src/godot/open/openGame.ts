import type { Folder } from '../../formats/folder';
import { subfolder } from '../../formats/subfolder';
import type { Project } from '../../project/project';
import { unlessUnreadable } from '../fileText';
import { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { earlierWork } from './earlierWork';
import { findGodotProject } from './findGame';
import type { Pace } from './loadGame';
import { mergeGame } from './mergeGame';
import { readGame } from './readGame';
import { countsOf, type Omission, type Report } from './report';

export interface OpenedGame {
  /** Where `project.godot` is, inside the folder that was given. */
  readonly path: string;
  readonly folder: Folder;
  /** The game as a project, with the work that was written into it before. */
  readonly project: Project;
  readonly report: Report;
  /** Brings an existing project up to date with the game instead. */
  mergeInto(project: Project): { project: Project; report: Report };
}

/** Reads the Popochiu game that is in a folder, or in one of its subfolders. */
export async function openGame(chosen: Folder, parse: ScriptParser, pace: Pace = {}): Promise<OpenedGame> {
  const path = await findGodotProject(chosen);
  const folder = subfolder(chosen, path);
  const files = new GameFiles(folder);
  const reading = await readGame(files, parse, pace);
  const { project: fresh, omissions } = reading;
  const faults: Omission[] = [];
  const skip = (reason: string): void => void faults.push({ kind: 'unreadable', reason });
  const earlier = await unlessUnreadable(skip, earlierWork(files, fresh, skip));
  const project = earlier ? mergeGame(earlier.project, reading).project : fresh;
  const report: Report = { counts: countsOf(project), omissions: [...faults, ...omissions] };
  return {
    path,
    folder,
    project,
    report: { ...report, resumedFrom: earlier?.file },
    mergeInto(known) {
      const merged = mergeGame(known, reading);
      return {
        project: merged.project,
        report: { ...report, counts: countsOf(merged.project), changes: merged.changes },
      };
    },
  };
}
