import { zipSync } from 'fflate';
import type { Folder } from '../../../formats/folder';
import { subfolder } from '../../../formats/subfolder';
import { DATA_PATH, findGodotProject } from '../../../godot/open/findGame';
import { updateOf } from '../../../godot/open/openGame';
import type { Reading } from '../../../godot/open/reading';
import { GameFiles } from '../../../godot/resource/gameFiles';
import { loadScriptParser } from '../../../godot/script/loadParser';
import { afterRevert } from '../../../godot/sync/afterRevert';
import { type Meeting, meetGame } from '../../../godot/sync/meeting';
import { applyRevert } from '../../../godot/write/applyChanges';
import { contentsOf, type FileChange } from '../../../godot/write/changes';
import { mergeProjects } from '../../../project/merge';
import type { Project } from '../../../project/project';
import { currentProject, receiveProject, useProjectStore } from '../../state/projectStore';
import { rememberGivenOut } from '../../state/rememberGivenOut';
import { download, fileNameOf } from '../../ui/files';
import { type GameSource, handleAt, rememberFolder } from './gameFolder';
import { writerName } from './readIntoProject';

/** The open project as it was when work on it began. */
export interface Start {
  readonly id: string;
  readonly project: Project;
}

export async function gameIn({ folder }: GameSource): Promise<Folder> {
  return subfolder(folder, await findGodotProject(folder));
}

export async function downloadChanges(changes: readonly FileChange[]): Promise<void> {
  download(`${fileNameOf(currentProject().name)} changes.zip`, zipSync(await contentsOf(changes)));
  rememberGivenOut();
}

/** Whether a meeting is of the open project with its own game, and that project can be changed. */
function isOwnGame({ reading }: Meeting): boolean {
  const { project, readOnly } = useProjectStore.getState();
  return !readOnly && !!project.game && reading?.project.game?.name === project.game.name;
}

/** What the project learns from its game by itself is no step to undo: undoing it would bring a conflict with its own write. */
function receive({ id, project: start }: Start, meeting: Meeting, from: (meeting: Meeting) => Project): void {
  if (useProjectStore.getState().id === id && isOwnGame(meeting))
    receiveProject(mergeProjects(start, currentProject(), from(meeting)).project);
}

async function learn(source: GameSource, from: (meeting: Meeting) => Project): Promise<void> {
  const start = useProjectStore.getState();
  const files = new GameFiles(await gameIn(source));
  if (start.readOnly || !start.project.game || !(await files.exists(DATA_PATH))) return;
  const options = { writer: writerName(), onDamage() {} };
  receive(start, await meetGame(files, await loadScriptParser(), start.project, options), from);
}

/** The project learns what the game now has: its own words, and those that the write kept. */
export async function afterWriting(source: GameSource, start: Start, meeting?: Meeting): Promise<void> {
  if (meeting) receive(start, meeting, (each) => updateOf(each).project);
  await rememberFolder(await handleAt(source, await findGodotProject(source.folder)));
}

/** Reverts a write, and leaves the project's words to be written again. */
export async function revertWriting(source: GameSource, changes: readonly FileChange[]): Promise<void> {
  let before: Reading | undefined;
  // What others have changed since must come in first, or it would pass for the revert's doing.
  await learn(source, (meeting) => {
    before = meeting.reading;
    return updateOf(meeting).project;
  });
  await applyRevert(await gameIn(source), changes);
  if (before) await learn(source, (meeting) => afterRevert(meeting, before as Reading));
}
