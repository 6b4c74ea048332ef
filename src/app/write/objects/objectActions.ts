import { joinAddress, ownerPath } from '../../../playback/address';
import {
  deleteObject,
  duplicateObject,
  moveObject,
  pathOfCopy,
  poolsLostWith,
} from '../../../project/edits/objects';
import { counted } from '../../../project/labels';
import type { Project } from '../../../project/project';
import { lineCount } from '../../../project/verbs/verbState';
import { askToRename } from '../../state/askToRename';
import { editAndOpen } from '../../state/editAndOpen';
import { currentProject, edit, undo, useProjectStore } from '../../state/projectStore';
import { askName } from '../../ui/ask';
import { notify } from '../../ui/toasts';
import type { OpenObject } from './openObject';

export function renameObject(object: OpenObject): Promise<void> {
  const { kind, name, path, verb } = object;
  if (kind === 'character' || kind === 'item' || kind === 'phrase')
    return askToRename(kind === 'character' ? 'speaker' : kind, name);
  return askName({
    title: `Rename “${name}”`,
    action: 'Rename',
    initial: name,
    hint:
      currentProject().objects.get(path)?.origin &&
      'The game finds its lines by this name, so rename it in Godot too.',
    submit(to) {
      const target = { ...object, name: to };
      editAndOpen(`Rename “${name}”`, moveObject(path, target), joinAddress(ownerPath(target), verb));
    },
  });
}

export function duplicate({ name, path, verb }: OpenObject): void {
  editAndOpen(
    `Duplicate “${name}”`,
    duplicateObject(path),
    joinAddress(pathOfCopy(currentProject(), path), verb),
  );
}

/** Whatever stops a snapshot stops saving too, and the header tells of that. */
function snapshotBeforeDeleting(id: string, project: Project): Promise<void> {
  return import('../../../storage/snapshots')
    .then(({ takeSnapshot }) => takeSnapshot(id, project, 'before deleting'))
    .catch(() => {});
}

export function remove({ kind, name, path }: OpenObject): void {
  const before = currentProject();
  const lines = poolsLostWith(before, path).reduce((sum, address) => sum + lineCount(before, address), 0);
  edit(`Delete “${name}”`, deleteObject(path));
  const after = currentProject();
  // Undo is forgotten when the page closes.
  if (kind === 'room' || lines > 0) void snapshotBeforeDeleting(useProjectStore.getState().id, before);
  // Once something else has changed, undo would take that back instead.
  const run = (): void =>
    currentProject() === after
      ? undo()
      : notify('Other changes came after it. Use Undo to go back step by step.');
  notify(`Deleted “${name}”${lines > 0 ? ` and ${counted(lines, 'line')}` : ''}.`, {
    action: { label: 'Bring it back', run },
  });
}
