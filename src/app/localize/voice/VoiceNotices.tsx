import { type ReactNode, useEffect, useState } from 'react';
import type { ScriptRow } from '../../../formats/voice/script';
import { RECORDINGS_FOLDER } from '../../../formats/voice/takeFiles';
import { counted } from '../../../project/labels';
import { canLink } from '../../keep/projects/pickers';
import { useBusy, useSaving } from '../../keep/projects/state';
import { runCommand } from '../../state/features/commands';
import { currentProject, useProject, useProjectStore } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { showDialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import { notifyError } from '../../ui/toasts';
import { pickRecordings, useIntake } from './intake';
import { MatchDialog } from './MatchDialog';
import { type StoredAudio, storedAudio } from './storedAudio';
import { useStrays } from './strays';
import { useVoice } from './voiceStore';

function useStoredAudio(): StoredAudio | undefined {
  const id = useProjectStore((state) => state.id);
  const recordings = useProject((project) => project.recordings);
  const audioVersion = useVoice((state) => state.audioVersion);
  const isSavedToFile = useSaving(({ file }) => file?.state.kind === 'saved');
  const isBusy = useBusy(({ label }) => !!label);
  const [stored, setStored] = useState<StoredAudio>();
  // Each of these can change where the audio is.
  useEffect(() => {
    let isLatest = true;
    if (!isBusy)
      storedAudio(id, currentProject()).then(
        (found) => isLatest && setStored(found),
        () => {},
      );
    return () => {
      isLatest = false;
    };
  }, [id, recordings, audioVersion, isSavedToFile, isBusy]);
  return stored;
}

const action = (label: string, run: () => Promise<unknown>): ReactNode => (
  <Button small onClick={() => run().catch(notifyError)}>
    {label}
  </Button>
);

export function VoiceNotices({ rows }: { readonly rows: readonly ScriptRow[] }): ReactNode {
  const progress = useIntake((state) => state.progress);
  const strays = useStrays(rows);
  const { missing = 0, isOnlyInBrowser } = useStoredAudio() ?? {};
  const keeping = (
    <>
      {canLink() && action('Save in a folder…', () => runCommand('project.saveInFolder'))}
      {action('Download a zip', () => runCommand('project.downloadWithTakes'))}
    </>
  );
  return (
    <div className="voice-notices">
      {progress !== undefined && <Progress label="Adding recordings…" value={progress} />}
      {strays.length > 0 && (
        <Notice tone="warning" actions={action('Match by hand…', () => showDialog(<MatchDialog />))}>
          {counted(strays.length, 'recording has', 'recordings have')} no line.
        </Notice>
      )}
      {missing > 0 && (
        <Notice tone="warning" actions={action('Choose the folder…', () => pickRecordings(true))}>
          The audio of {counted(missing, 'take')} is not in this browser. It is in{' '}
          <code>{RECORDINGS_FOLDER}</code>, beside the project file.
        </Notice>
      )}
      {missing === 0 && isOnlyInBrowser && (
        <Notice actions={keeping}>The audio is kept only in this browser.</Notice>
      )}
    </div>
  );
}
