import { type ReactNode, useId, useState } from 'react';
import { isAddress, nameOf } from '../../../playback/address';
import { addressLabel, counted } from '../../../project/labels';
import type { Choice } from '../../../project/merge';
import type { FileConflict } from '../../../storage/fileJobs';
import { currentProject } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { VirtualList } from '../../ui/VirtualList';
import { Wording } from './Wording';
import './dialogs.css';

interface Props {
  readonly fileName: string;
  readonly conflicts: readonly FileConflict[];
  answer(choices: Map<string, Choice>): void;
}

const sideNames = (git: boolean): Record<'ours' | 'theirs', string> =>
  git ? { ours: 'Current branch', theirs: 'Incoming branch' } : { ours: 'Yours', theirs: 'In the file' };

function placeLabel(place: string): string {
  if (place === '') return 'The project';
  return isAddress(place) ? addressLabel(currentProject(), place) : nameOf(place);
}

export function ConflictDialog({ fileName, conflicts, answer }: Props): ReactNode {
  const close = useCloseDialog();
  const all = (choose: (conflict: FileConflict) => Choice): Map<string, Choice> =>
    new Map(conflicts.map((conflict) => [conflict.key, choose(conflict)]));
  const [choices, setChoices] = useState(() => all(({ chosen }) => chosen));
  const git = conflicts[0]?.git ?? false;
  const footer = (
    <>
      <div className="row grow">
        <Button onClick={() => setChoices(all(() => 'ours'))}>All on the left</Button>
        <Button onClick={() => setChoices(all(() => 'theirs'))}>All on the right</Button>
      </div>
      <Button onClick={close}>Not now</Button>
      <Button type="submit" variant="primary">
        Merge
      </Button>
    </>
  );
  const submit = (): void => {
    answer(choices);
    close();
  };
  return (
    <Dialog
      title={`${counted(conflicts.length, 'conflict')} in ${fileName}`}
      size="large"
      footer={footer}
      onSubmit={submit}
    >
      <p className="muted">
        {git ? 'Git could not join two branches’ changes.' : 'You and someone else changed the same things.'}{' '}
        Choose what to keep. Everything else is merged for you.
      </p>
      <VirtualList label="Conflicts" items={conflicts} rowHeight={140}>
        {(conflict) => (
          <ConflictRow
            conflict={conflict}
            choice={choices.get(conflict.key)}
            choose={(choice) => setChoices(new Map(choices).set(conflict.key, choice))}
          />
        )}
      </VirtualList>
    </Dialog>
  );
}

interface RowProps {
  readonly conflict: FileConflict;
  readonly choice: Choice | undefined;
  choose(choice: Choice): void;
}

function ConflictRow({ conflict, choice, choose }: RowProps): ReactNode {
  const name = useId();
  const radio = (value: Choice): ReactNode => (
    <input type="radio" name={name} checked={choice === value} onChange={() => choose(value)} />
  );
  return (
    <fieldset className="conflict">
      <legend>
        <strong>{placeLabel(conflict.place)}</strong> <span className="muted">{conflict.subject}</span>
      </legend>
      <div className="side-by-side">
        {(['ours', 'theirs'] as const).map((side) => (
          // biome-ignore lint/a11y/noLabelWithoutControl: `radio` gives the control
          <label key={side} className="conflict-side">
            <span className="row small">
              {radio(side)} {sideNames(conflict.git)[side]}
            </span>
            <Wording
              text={conflict[side]}
              against={conflict[side === 'ours' ? 'theirs' : 'ours']}
              absent="Deleted"
            />
          </label>
        ))}
      </div>
      {conflict.canKeepBoth && (
        // biome-ignore lint/a11y/noLabelWithoutControl: `radio` gives the control
        <label className="row conflict-both">{radio('both')} Keep both, as two lines</label>
      )}
    </fieldset>
  );
}
