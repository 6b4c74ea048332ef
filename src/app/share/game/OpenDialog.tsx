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
import { offerUpdate } from './readIntoProject';
import { hasProjectFile, isOpenProjectsGame, takeGame, takeUpdate } from './takeGame';
import { WorkStatus } from './WorkStatus';
import './game.css';

type Destination = 'new' | 'current';

interface Opened {
  readonly game: OpenedGame;
  readonly isSame: boolean;
}

/** Reads a game, and shows its report before anything changes. */
export function OpenDialog({ source }: { readonly source: GameSource }): ReactNode {
  const close = useCloseDialog();
  const [chosen, setChosen] = useState<Destination | undefined>(source.isConnected ? 'current' : undefined);
  // The open project's own game need not be read as a project of its own too.
  const onlyUpdates = !!source.isConnected && chosen === 'current';
  const read = useCallback(
    async (pace: Pace): Promise<Opened | undefined> => {
      if (onlyUpdates) return undefined;
      const game = await openGame(source.folder, await loadScriptParser(), pace);
      return { game, isSame: await isOpenProjectsGame(game, source) };
    },
    [source, onlyUpdates],
  );
  const work = useWork(read);
  const { game, isSame } = work.result ?? {};
  const [savesThere, setSavesThere] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const destination = chosen ?? (isSame ? 'current' : 'new');
  const merges = destination === 'current' && (onlyUpdates || !!game);
  const merging = useWork(
    useCallback(
      async (pace: Pace) => (merges ? offerUpdate(source, game, pace) : undefined),
      [source, game, merges],
    ),
  );
  const offer = merging.result;
  const report = (destination === 'current' ? offer : game)?.report;
  const conflicts = offer?.report.changes?.conflicts ?? [];
  const [choices, setChoices] = useState<Choices>(new Map());
  const take = async (): Promise<void> => {
    setBusy(true);
    const taking = offer
      ? takeUpdate(offer, source, decided(choices))
      : game && takeGame(game, source, savesThere);
    await taking?.then(close, notifyError);
    setBusy(false);
  };
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      {report && (
        <Button variant="primary" autoFocus disabled={isBusy} onClick={take}>
          {destination === 'new' ? 'Open the game' : 'Update the project'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      title={game?.project.name ?? offer?.project.game?.name ?? source.folder.name}
      size={conflicts.length > 0 ? 'large' : undefined}
      footer={footer}
    >
      {game || source.isConnected ? (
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
          {report ? <ReportView report={report} /> : <WorkStatus work={merges ? merging : work} />}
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
