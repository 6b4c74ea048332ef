import { create } from 'zustand';
import { takeOf } from '../../../formats/voice/takeFiles';
import { InputError, messageOf } from '../../../project/inputError';
import type { Clip } from '../../../project/voice/clips';
import { addTakes } from '../../../project/voice/edits';
import { audioFolder } from '../../../storage/audioFolder';
import { serial } from '../../../storage/serial';
import { edit, useProjectStore } from '../../state/projectStore';
import { download } from '../../ui/files';
import { notify, notifyError } from '../../ui/toasts';
import { finishTake, Microphone } from './microphone';
import { stopPlaying } from './player';
import { useVoice } from './voiceStore';

/** A take that somebody forgot to stop ends here. */
const MAX_MILLISECONDS = 5 * 60_000;

interface Recorder {
  readonly microphone?: Microphone;
  readonly isOpening?: boolean;
}

export const useRecorder = create<Recorder>(() => ({}));

let current:
  | { clip: Clip; projectId: string; end(): Promise<Blob>; timer: ReturnType<typeof setTimeout> }
  | undefined;
/** Takes are finished while the next one is being recorded, and join the project in order. */
const inTurn = serial();

async function keep(clip: Clip, projectId: string, heard: Promise<Blob>): Promise<void> {
  const { take, bytes } = takeOf(clip.name, await finishTake(await heard));
  try {
    await audioFolder(projectId).write(take.file, bytes);
    if (useProjectStore.getState().id !== projectId)
      throw new InputError('Another project was opened, so the take was not added.');
    edit('Record a take', addTakes([{ target: clip, take: { ...take, scratch: true } }]));
  } catch (error) {
    const action = { label: 'Download the take', run: () => download(`${clip.name}_scratch.ogg`, bytes) };
    notify(messageOf(error), { tone: 'danger', action });
  }
}

function endTake(isKept: boolean): void {
  if (!current) return;
  const { clip, projectId, end, timer } = current;
  current = undefined;
  clearTimeout(timer);
  const heard = end();
  if (isKept) inTurn(() => keep(clip, projectId, heard)).catch(notifyError);
}

export function stopRecording(isKept = true): void {
  endTake(isKept);
  useRecorder.getState().microphone?.close();
  useRecorder.setState({ microphone: undefined, isOpening: false });
}

/** Keeps any take that is running, and begins one of `clip`. */
export async function record(clip: Clip): Promise<void> {
  if (useRecorder.getState().isOpening) return;
  stopPlaying();
  endTake(true);
  useVoice.setState({ selected: clip.name });
  let { microphone } = useRecorder.getState();
  if (!microphone) {
    useRecorder.setState({ isOpening: true });
    try {
      microphone = await Microphone.open();
    } catch (error) {
      stopRecording();
      return notifyError(error);
    }
    // The writer may have left while the browser was asking.
    if (!useRecorder.getState().isOpening) return microphone.close();
    useRecorder.setState({ microphone, isOpening: false });
  }
  const timer = setTimeout(stopRecording, MAX_MILLISECONDS);
  current = { clip, projectId: useProjectStore.getState().id, end: microphone.record(), timer };
}
