import type { Utterance } from '../../../playback/library';
import { voicesOf, withVoice } from '../../../project/voice/heard';
import { projectTakes } from '../../../storage/projectTakes';
import { useProjectStore } from '../../state/projectStore';
import type { Spoken } from '../room/speech';

/** An utterance of the open project, with its recording if it has one. */
export function withSound(utterance: Utterance, lineId: string | null, locale: string): Spoken {
  const { id, project } = useProjectStore.getState();
  const { voice = '' } = withVoice(project, utterance, lineId, locale);
  const take = voicesOf(project).files.get(voice)?.take;
  return take
    ? { ...utterance, sound: { seconds: take.seconds, read: () => projectTakes(id).read(take.file) } }
    : utterance;
}
