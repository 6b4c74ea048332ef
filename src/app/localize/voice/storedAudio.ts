import { filesIn, takeFiles } from '../../../formats/voice/takeFiles';
import { counted } from '../../../project/labels';
import type { Project } from '../../../project/project';
import { audioFolder } from '../../../storage/audioFolder';
import { takesBesideFile } from '../../../storage/projectTakes';
import { useProjectStore } from '../../state/projectStore';
import { askToConfirm } from '../../ui/ask';
import { notify } from '../../ui/toasts';
import { audioChanged } from './voiceStore';

export interface StoredAudio {
  /** How many takes have their audio neither in this browser nor beside the project's file. */
  readonly missing: number;
  readonly isOnlyInBrowser: boolean;
}

export async function storedAudio(id: string, project: Project): Promise<StoredAudio> {
  const files = takeFiles(project);
  if (files.length === 0) return { missing: 0, isOnlyInBrowser: false };
  const beside = await takesBesideFile(id);
  const [here, there] = [await filesIn(audioFolder(id)), beside && (await filesIn(beside))];
  return {
    missing: files.filter((file) => !here.has(file) && !there?.has(file)).length,
    isOnlyInBrowser: !beside,
  };
}

/** Deleted takes stay stored, for undo and for snapshots, until the writer wants the room. */
export async function clearDeletedTakes(): Promise<void> {
  const { id, project } = useProjectStore.getState();
  const [store, used] = [audioFolder(id), new Set(takeFiles(project))];
  const unused = (await store.list('')).filter(({ name }) => !used.has(name));
  if (unused.length === 0) return notify('This browser holds no deleted takes of this project.');
  const agreed = await askToConfirm({
    title: 'Clear deleted takes',
    text: `This browser still holds the audio of ${counted(unused.length, 'deleted take')}. Once it is cleared, neither undo nor a snapshot can bring it back.`,
    action: 'Clear',
    danger: true,
  });
  if (!agreed) return;
  const inUse = new Set(takeFiles(useProjectStore.getState().project));
  for (const { name } of unused) if (!inUse.has(name)) await store.remove(name);
  audioChanged();
}
