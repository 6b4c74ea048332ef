import { Download, Trash2 } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { chooseTake, markTake, removeTake } from '../../../project/voice/edits';
import {
  chosenTake,
  endingOf,
  type Recording,
  type Take,
  wordsOfTake,
} from '../../../project/voice/recording';
import { undo } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { IconButton } from '../../ui/Button';
import { Segmented } from '../../ui/fields';
import { download } from '../../ui/files';
import { notify } from '../../ui/toasts';
import { PlayButton } from './PlayButton';
import { readStoredTake } from './player';
import { Waveform } from './Waveform';

const KINDS = [
  { value: 'scratch', label: 'Scratch' },
  { value: 'final', label: 'Final' },
] as const;

interface Props {
  readonly name: string;
  readonly recording: Recording;
  /** What the line says now. */
  readonly words: string;
}

/** The newest first. */
export function Takes({ name, recording, words }: Props): ReactNode {
  const group = useId();
  const chosen = chosenTake(recording);
  const remove = ({ file }: Take): void => {
    if (tryEdit('Delete a take', removeTake(name, file)))
      notify('The take was deleted.', { action: { label: 'Undo', run: undo } });
  };
  const save = async ({ file }: Take): Promise<void> => {
    const bytes = await readStoredTake(file);
    if (bytes) download(`${name}.${endingOf(file)}`, bytes);
    else notify('Its audio is not in this browser.', { tone: 'warning' });
  };
  const rows = recording.takes.map((take, index) => {
    const [subject, said] = [`take ${index + 1}`, wordsOfTake(recording, take)];
    return (
      <li key={take.file} className={take === chosen ? 'voice-take chosen' : 'voice-take'}>
        <div className="row">
          <label className="row" title="The take that players hear">
            <input
              type="radio"
              name={group}
              checked={take === chosen}
              onChange={() => tryEdit('Choose a take', chooseTake(name, take.file))}
            />
            <strong>Take {index + 1}</strong>
          </label>
          <span className="grow ellipsis muted small" title={take.from}>
            {take.seconds.toFixed(1)} s · {take.from ?? 'Microphone'}
          </span>
          <IconButton small icon={Download} label={`Download ${subject}`} onClick={() => save(take)} />
          <IconButton small icon={Trash2} label={`Delete ${subject}`} onClick={() => remove(take)} />
        </div>
        <div className="row">
          <PlayButton file={take.file} subject={subject} />
          <Waveform take={take} />
          <Segmented
            label={`Kind of ${subject}`}
            value={take.scratch ? 'scratch' : 'final'}
            options={KINDS}
            onChange={(kind) =>
              tryEdit(`Mark a take as ${kind}`, markTake(name, take.file, kind === 'scratch'))
            }
          />
        </div>
        {said !== words && take !== chosen && <p className="muted small">It says “{said}”</p>}
      </li>
    );
  });
  return (
    <ul className="voice-takes" aria-label="Takes">
      {rows.reverse()}
    </ul>
  );
}
