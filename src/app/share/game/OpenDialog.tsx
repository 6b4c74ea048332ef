import { type ReactNode, useCallback, useState } from 'react';
import type { Pace } from '../../../godot/open/loadGame';
import { type OpenedGame, openGame } from '../../../godot/open/openGame';
import { loadScriptParser } from '../../../godot/script/loadParser';
import { currentProject } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Checkbox, Segmented } from '../../ui/fields';
import { Notice } from '../../ui/Notice';
import { notifyError } from '../../ui/toasts';
import { useWork } from '../../ui/useWork';
import { type Choices, Conflicts, decided } from './Conflicts';
import type { GameSource } from './gameFolder';
import { ReportView } from './ReportView';
import { projectToMerge, writerName } from './readIntoProject';
import { type Destination, hasProjectFile, isOpenProjectsGame, takeGame } from './takeGame';
import { WorkStatus } from './WorkStatus';
import './game.css';

interface Opened {
  readonly game: OpenedGame;
  readonly isSame: boolean;
}

/** Reads a game, and shows its report before anything changes. */
export function OpenDialog({ source }: { readonly source: GameSource }): ReactNode {
  const close = useCloseDialog();
  const read = useCallback(
    async (pace: Pace): Promise<Opened> => {
      const game = await openGame(source.folder, await loadScriptParser(), pace);
      return { game, isSame: await isOpenProjectsGame(game, source) };
    },
    [source],
  );
  const work = useWork(read);
  const { game, isSame } = work.result ?? {};
  const [chosen, setChosen] = useState<Destination>();
  const [savesThere, setSavesThere] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const destination = chosen ?? (isSame ? 'current' : 'new');
  const merging = useWork(
    useCallback(
      async (pace: Pace) =>
        (
          await (destination === 'current'
            ? game?.mergeInto(projectToMerge(), { ...pace, writer: writerName() })
            : game)
        )?.report,
      [game, destination],
    ),
  );
  const report = merging.result;
  const conflicts = (destination === 'current' && report?.changes?.conflicts) || [];
  const [choices, setChoices] = useState<Choices>(new Map());
  const take = async (opened: OpenedGame): Promise<void> => {
    setBusy(true);
    await takeGame(opened, source, destination, savesThere, decided(choices)).then(close, notifyError);
    setBusy(false);
  };
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      {game && report && (
        <Button variant="primary" autoFocus disabled={isBusy} onClick={() => take(game)}>
          {destination === 'new' ? 'Open the game' : 'Update the project'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      title={game?.project.name ?? source.folder.name}
      size={conflicts.length > 0 ? 'large' : undefined}
      footer={footer}
    >
      {game ? (
        <>
          <Segmented<Destination>
            label="Open as"
            value={destination}
            onChange={setChosen}
            options={[
              { value: 'new', label: 'As its own project' },
              { value: 'current', label: `Into “${currentProject().name}”` },
            ]}
          />
          {report ? <ReportView report={report} /> : <WorkStatus work={merging} />}
          {conflicts.length > 0 && (
            <>
              <Notice tone="warning">
                You and the game have both changed what follows. Choose what to keep.
              </Notice>
              <Conflicts conflicts={conflicts} choices={choices} onChange={setChoices} />
            </>
          )}
          {source.handle ? (
            destination === 'new' &&
            game &&
            !hasProjectFile(game) && (
              <Checkbox checked={savesThere} onChange={(event) => setSavesThere(event.target.checked)}>
                Save the project in the game’s folder as I write
              </Checkbox>
            )
          ) : (
            <Notice>
              Linepool has only a copy of this game, so it will ask for the game’s folder when you write back.
            </Notice>
          )}
        </>
      ) : (
        <WorkStatus work={work} />
      )}
    </Dialog>
  );
}
