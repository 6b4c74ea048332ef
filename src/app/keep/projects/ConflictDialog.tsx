import { type ReactNode, useState } from 'react';
import { counted } from '../../../project/labels';
import type { MergeChoice } from '../../../project/merge';
import type { FileConflict } from '../../../storage/fileJobs';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { VirtualList } from '../../ui/VirtualList';
import { ConflictRow } from './ConflictRow';

interface Props {
  readonly fileName: string;
  readonly conflicts: readonly FileConflict[];
  answer(choices: Map<string, MergeChoice>): void;
}

const both = 'Keep both, as two lines';
const FILE_LABELS = { ours: 'Yours', theirs: 'In the file', both };
const GIT_LABELS = { ours: 'Current branch', theirs: 'Incoming branch', both };

export function ConflictDialog({ fileName, conflicts, answer }: Props): ReactNode {
  const close = useCloseDialog();
  const all = (choose: (conflict: FileConflict) => MergeChoice): Map<string, MergeChoice> =>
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
            labels={conflict.git ? GIT_LABELS : FILE_LABELS}
            choice={choices.get(conflict.key)}
            choose={(choice) => setChoices(new Map(choices).set(conflict.key, choice))}
          />
        )}
      </VirtualList>
    </Dialog>
  );
}
