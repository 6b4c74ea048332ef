import type { Folder } from '../../formats/folder';
import { joinPath } from '../../formats/folderPath';
import { LINES_PATH } from '../../formats/linesJson/format';
import { subfolder } from '../../formats/subfolder';
import { settleRivals, withWaitingRivals } from '../../project/game/rivals';
import type { MergeChoice } from '../../project/merge';
import { emptyProject, type Project } from '../../project/project';
import { GameFiles } from '../resource/gameFiles';
import type { ScriptParser } from '../script/parser';
import { type Meeting, type MeetingOptions, meetGame } from '../sync/meeting';
import { newsFromGame } from '../sync/news';
import { seenAfterReading } from '../sync/remember';
import { remarksOn, settle, withImplied } from '../sync/settle';
import { earlierWork } from './earlierWork';
import { findGodotProject } from './findGame';
import type { Pace } from './loadGame';
import { mergeGame } from './mergeGame';
import type { Reading } from './reading';
import { countsOf, type Omission, type Report } from './report';

/** A project, brought up to date with its game. */
export interface Update {
  readonly project: Project;
  readonly report: Report;
}

/** An update that can be settled in another way without reading the game again. */
export interface OpenUpdate extends Update {
  /** By the keys of the report's conflicts. Where there is none, both wordings are kept. */
  withChoices(choices: ReadonlyMap<string, MergeChoice>): Project;
}

export type UpdateOptions = Pace & Pick<MeetingOptions, 'writer'>;

export interface OpenOptions extends Pace {
  /** The `writer` for a project file at this path in the folder. */
  writerOf?(path: string): string | undefined;
}

/** The game as a project, with the work that was written into it before. */
export interface OpenedGame extends Update {
  /** Where `project.godot` is, inside the folder that was given. */
  readonly path: string;
  readonly folder: Folder;
  /** Why earlier work in the folder could not be read. */
  readonly faults: readonly string[];
  /** Brings an existing project up to date with the game instead. */
  mergeInto(project: Project, options?: UpdateOptions): Promise<OpenUpdate>;
}

/** The project that was met with the game, brought up to date with it. */
export function updateOf(
  meeting: Meeting,
  choices?: ReadonlyMap<string, MergeChoice>,
  listsNews = true,
): Update {
  const { history, theirCells, records, isUnread, renamed } = meeting;
  const reading = meeting.reading as Reading;
  const { project: worded, conflicts } = settle(meeting, choices);
  const merged = mergeGame(settleRivals(withWaitingRivals(worded, meeting.whole)), reading);
  const project = {
    ...withImplied(merged.project, meeting),
    seen: seenAfterReading(history, theirCells, [...records.values()], isUnread, !!meeting.written?.clashes),
  };
  const news = !listsNews ? [] : newsFromGame(meeting.project, worded, conflicts);
  const changes = {
    ...merged.changes,
    renamed,
    news,
    conflicts: conflicts.filter(({ key }) => !choices?.has(key)),
    remarks: remarksOn(meeting, news),
  };
  return { project, report: { counts: countsOf(project), omissions: reading.omissions, changes } };
}

async function updateFrom(
  files: GameFiles,
  parse: ScriptParser,
  project: Project,
  options: UpdateOptions = {},
): Promise<OpenUpdate> {
  const meeting = await meetGame(files, parse, project, options);
  const update = updateOf(meeting);
  return {
    ...update,
    withChoices: (choices) => (choices.size > 0 ? updateOf(meeting, choices) : update).project,
  };
}

/** Brings a project up to date with the game that is in a folder, or in one of its subfolders. */
export async function updateProject(
  chosen: Folder,
  parse: ScriptParser,
  project: Project,
  options?: UpdateOptions,
): Promise<OpenUpdate> {
  return updateFrom(
    new GameFiles(subfolder(chosen, await findGodotProject(chosen))),
    parse,
    project,
    options,
  );
}

/** Reads the Popochiu game that is in a folder, or in one of its subfolders. */
export async function openGame(
  chosen: Folder,
  parse: ScriptParser,
  { writerOf, ...pace }: OpenOptions = {},
): Promise<OpenedGame> {
  const path = await findGodotProject(chosen);
  const folder = subfolder(chosen, path);
  const files = new GameFiles(folder);
  const faults: string[] = [];
  const onDamage = (reason: string): void => void faults.push(reason);
  const earlier = await earlierWork(files, onDamage);
  const writer = earlier && writerOf?.(joinPath(path, earlier.file));
  const meeting = await meetGame(files, parse, earlier?.project ?? { ...emptyProject(), verbs: [] }, {
    ...pace,
    writer,
    onDamage,
  });
  const { project, report } = updateOf(meeting, undefined, !!earlier);
  const unreadable = faults.map((reason): Omission => ({ kind: 'unreadable', reason }));
  return {
    path,
    folder,
    faults,
    project: earlier ? project : { ...project, name: (meeting.reading as Reading).project.name },
    report: {
      counts: report.counts,
      changes: earlier && report.changes,
      omissions: [...unreadable, ...report.omissions],
      resumedFrom: earlier?.file ?? (meeting.written && LINES_PATH),
    },
    mergeInto: (known, options) => updateFrom(files, parse, known, options),
  };
}
