import { create } from 'zustand';
import { projectTakes } from '../../../storage/projectTakes';
import { playSound, type Sound } from '../../play/room/sound';
import { useProjectStore } from '../../state/projectStore';
import { notify } from '../../ui/toasts';

/** What is playing: a take's file, or the path of a file that was handed in. */
export const usePlaying = create<{ readonly key?: string }>(() => ({}));

let stop: (() => void) | undefined;

export function stopPlaying(): void {
  stop?.();
  usePlaying.setState({ key: undefined });
}

export const readStoredTake = (file: string): Promise<Uint8Array | undefined> =>
  projectTakes(useProjectStore.getState().id).read(file);

/** Plays one thing at a time. With no `read`, `key` is a take's file. */
export function togglePlaying(key: string, read: Sound['read'] = () => readStoredTake(key)): void {
  const wasPlaying = usePlaying.getState().key === key;
  stopPlaying();
  if (wasPlaying) return;
  usePlaying.setState({ key });
  stop = playSound({ read }, (played) => {
    stopPlaying();
    if (!played)
      notify('This cannot be played. Its audio is damaged, or is not in this browser.', { tone: 'warning' });
  });
}
