import { type VoiceOptions, writeVoiceScript } from '../../../formats/voice/script';
import { noteSent } from '../../../project/voice/edits';
import { useProjectStore } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { runInSlices } from '../../ui/slices';

/** The project remembers what each file name stood for, whatever is edited while the actors record. */
export async function noteVoiceScript(options: VoiceOptions): Promise<void> {
  const { id, project, readOnly } = useProjectStore.getState();
  const script = await runInSlices(writeVoiceScript(project, options));
  if (!script || readOnly || useProjectStore.getState().id !== id) return;
  const rows = [...script.parts.values()].flat();
  tryEdit('Remember the voice script’s file names', noteSent(rows.map(({ clip }) => clip)));
}
