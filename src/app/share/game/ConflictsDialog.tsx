import { type ReactNode, useState } from 'react';
import type { News } from '../../../godot/sync/news';
import { counted } from '../../../project/labels';
import type { Conflict, MergeChoice } from '../../../project/merge';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { notifyError } from '../../ui/toasts';
import { CameIn } from './CameIn';
import { type Choices, Conflicts, decided } from './Conflicts';
import type { GameSource } from './gameFolder';
import { offerUpdate } from './readIntoProject';

interface Props {
  readonly source: GameSource;
  readonly conflicts: readonly Conflict[];
  /** The game's other changes, which come in too. */
  readonly news: readonly News[];
  /** Called once the game's changes are in the project. */
  onSettled(): void;
}

/** Stands in a write's way until the writer has looked at what the game has changed too. */
export function ConflictsDialog({ source, conflicts, news, onSettled }: Props): ReactNode {
  const close = useCloseDialog();
  const [choices, setChoices] = useState<Choices>(new Map());
  const [isBusy, setBusy] = useState(false);
  const chooseAll = (choice: MergeChoice): void =>
    setChoices(new Map(conflicts.map(({ key }) => [key, choice])));
  const settle = async (): Promise<void> => {
    setBusy(true);
    await offerUpdate(source)
      .then(({ take }) => take(decided(choices)))
      .then(onSettled, notifyError);
    setBusy(false);
  };
  const footer = (
    <>
      <div className="row grow">
        {conflicts.length > 1 && (
          <>
            <Button onClick={() => chooseAll('ours')}>All yours</Button>
            <Button onClick={() => chooseAll('theirs')}>All the game’s</Button>
          </>
        )}
      </div>
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" disabled={isBusy} onClick={settle}>
        Continue
      </Button>
    </>
  );
  return (
    <Dialog
      title={`${counted(conflicts.length, 'conflict')} with ${source.folder.name}`}
      size="large"
      footer={footer}
    >
      <p className="muted">
        Someone has changed the same things in the game since you last read it. Choose what to keep. Nothing
        has been written yet.
      </p>
      <Conflicts conflicts={conflicts} choices={choices} onChange={setChoices} />
      <CameIn heading="Also from the game" news={news} opens />
    </Dialog>
  );
}
