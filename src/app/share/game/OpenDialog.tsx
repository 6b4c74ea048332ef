import { type ReactNode, useCallback, useMemo, useState } from 'react';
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
import type { GameSource } from './gameFolder';
import { ReportView } from './ReportView';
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
  const report = useMemo(
    () => (destination === 'current' ? game?.mergeInto(currentProject()) : game)?.report,
    [game, destination],
  );
  const take = async (opened: OpenedGame): Promise<void> => {
    setBusy(true);
    await takeGame(opened, source, destination, savesThere).then(close, notifyError);
    setBusy(false);
  };
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      {game && (
        <Button variant="primary" autoFocus disabled={isBusy} onClick={() => take(game)}>
          {destination === 'new' ? 'Open the game' : 'Update the project'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={game?.project.name ?? source.folder.name} footer={footer}>
      {report ? (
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
          <ReportView report={report} />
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
