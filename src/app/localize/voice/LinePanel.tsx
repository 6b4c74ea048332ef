import { Pencil } from 'lucide-react';
import type { DragEvent, ReactNode } from 'react';
import { isAudioName } from '../../../formats/voice/audioName';
import type { ScriptRow } from '../../../formats/voice/script';
import { reuseTake } from '../../../project/voice/edits';
import { FileNames } from '../../../project/voice/fileNames';
import { chosenTake } from '../../../project/voice/recording';
import { currentProject, useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { openPool } from '../../state/workspace';
import { Button, IconButton } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { notifyError } from '../../ui/toasts';
import { addRecordings, audioFileOf } from './intake';
import { PlayButton } from './PlayButton';
import { RecordControls } from './RecordControls';
import { Takes } from './Takes';
import type { Neighbours } from './useVoiceKeys';

function Changed({ row: { clip, state } }: { readonly row: ScriptRow }): ReactNode {
  const from = state.take ? clip.name : (clip.earlier ?? '');
  const earlier = useProject(({ recordings }) => chosenTake(recordings.get(from)));
  return (
    <Notice tone="warning">
      <div className="voice-changed">
        <p>The words have changed. It was recorded as:</p>
        <p className="prose">{state.was}</p>
        <p>
          {state.take
            ? 'Players still hear that take.'
            : 'Players hear nothing, as this may be another option.'}
        </p>
        {earlier && (
          <div className="row">
            <Button small onClick={() => tryEdit('Keep a take for new words', reuseTake(clip, from))}>
              The take still fits
            </Button>
            {!state.take && <PlayButton file={earlier.file} subject="the earlier take" />}
          </div>
        )}
      </div>
    </Notice>
  );
}

export function LinePanel({
  row,
  lines,
}: {
  readonly row: ScriptRow;
  readonly lines: Neighbours;
}): ReactNode {
  const { clip, state, context, note } = row;
  const recording = useProject(({ recordings }) => recordings.get(clip.name));
  /** One file dropped here is a take of this line, unless its name is another line's. */
  const onDrop = (event: DragEvent): void => {
    const [file, other] = event.dataTransfer.files;
    if (!file || other || !isAudioName(file.name) || new FileNames(currentProject()).find(file.name)) return;
    event.preventDefault();
    addRecordings([audioFileOf(file)], clip).catch(notifyError);
  };
  return (
    <section className="voice-panel stack" aria-label="Line to record" onDrop={onDrop}>
      <div className="voice-line" aria-live="polite">
        <div className="row">
          <h2 className="ellipsis">{clip.speaker}</h2>
          {clip.emotion && <span className="voice-emotion">{clip.emotion}</span>}
          <span className="grow" />
          <IconButton
            small
            icon={Pencil}
            label="Edit this line"
            onClick={() => openPool(clip.place.address, { lineId: clip.place.line.id })}
          />
        </div>
        <p className="prose voice-words">{clip.words}</p>
        {note && <p>{note}</p>}
      </div>
      <p className="muted small">
        {context}
        <br />
        <code>{clip.name}.wav</code>
      </p>
      <RecordControls clip={clip} lines={lines} />
      {state.was !== undefined && <Changed row={row} />}
      {state.sharedFrom && state.take && (
        <Notice actions={<PlayButton file={state.take.file} subject="the shared take" />}>
          This plays the take of another line with the same words, until it has one of its own.
        </Notice>
      )}
      {!!recording?.takes.length && <Takes name={clip.name} recording={recording} words={clip.words} />}
    </section>
  );
}
