import { Ellipsis, ListVideo, Pencil, Save, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../project/labels';
import { putPlaytest, renamePlaytest } from '../../../project/playtests/edits';
import type { Playtest } from '../../../project/project';
import { edit, useProject } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { askName } from '../../ui/ask';
import { Button, IconButton } from '../../ui/Button';
import { showDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { Menu, MenuItem } from '../../ui/Menu';
import { VirtualList } from '../../ui/VirtualList';
import { ReplayDialog } from './ReplayDialog';
import { saveRun } from './stageRun';
import { UnreachedDialog } from './UnreachedDialog';
import { useReplay } from './useReplay';
import './Playtests.css';

const PAUSE_MILLISECONDS = 200;

export default function PlaytestsPanel(): ReactNode {
  const playtests = useProject((project) => project.playtests);
  const isIdle = useStage(({ entries }) => entries.length === 0);
  const save = (
    <Button small icon={Save} disabled={isIdle} onClick={saveRun}>
      Save this run
    </Button>
  );
  if (playtests.size === 0) {
    return (
      <EmptyState
        icon={ListVideo}
        title="No playtests yet"
        text="Click about on the stage and save the run. After your edits, replay it to see what changed."
      >
        {save}
      </EmptyState>
    );
  }
  return (
    <>
      <div className="toolbar">
        <span className="grow muted small">Each is replayed as you write.</span>
        <Button small variant="quiet" onClick={() => showDialog(<UnreachedDialog />)}>
          Lines not reached
        </Button>
        {save}
      </div>
      <VirtualList label="Playtests" items={[...playtests]} rowHeight={52}>
        {([name, playtest]) => <Row key={name} name={name} playtest={playtest} />}
      </VirtualList>
    </>
  );
}

function Row({ name, playtest }: { readonly name: string; readonly playtest: Playtest }): ReactNode {
  const changes = useReplay(playtest, PAUSE_MILLISECONDS)?.filter(({ changed }) => changed).length;
  const rename = (): Promise<void> =>
    askName({
      title: 'Rename the playtest',
      action: 'Rename',
      initial: name,
      submit: (to) => edit('Rename a playtest', renamePlaytest(name, to)),
    });
  return (
    <div className="row playtest">
      <div className="grow">
        <p className="ellipsis playtest-name">{name}</p>
        <p className="muted small">
          {counted(playtest.steps.filter(({ kind }) => kind === 'click').length, 'click')} · run number{' '}
          {playtest.seed}
        </p>
      </div>
      {changes !== undefined && (
        <span className={changes > 0 ? 'badge warning' : 'badge'}>
          {changes > 0 ? `${changes} changed` : 'Unchanged'}
        </span>
      )}
      <Button
        small
        aria-label={`Replay ${name}`}
        onClick={() => showDialog(<ReplayDialog name={name} playtest={playtest} />)}
      >
        Replay
      </Button>
      <Menu align="end" trigger={<IconButton small icon={Ellipsis} label={`More for ${name}`} />}>
        <MenuItem icon={Pencil} onClick={rename}>
          Rename
        </MenuItem>
        <MenuItem
          icon={Trash2}
          danger
          onClick={() => edit('Delete a playtest', putPlaytest(name, undefined))}
        >
          Delete
        </MenuItem>
      </Menu>
    </div>
  );
}
