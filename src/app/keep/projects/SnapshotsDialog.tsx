import { Camera, History } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { messageOf } from '../../../project/inputError';
import { counted } from '../../../project/labels';
import type { Project } from '../../../project/project';
import type { Snapshot } from '../../../storage/database';
import { unpackProject } from '../../../storage/fileWorker';
import { deleteSnapshot, listSnapshots, takeSnapshot } from '../../../storage/snapshots';
import { currentProject, edit, undo, useProjectStore } from '../../state/projectStore';
import { askToConfirm } from '../../ui/ask';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { EmptyState } from '../../ui/EmptyState';
import { Notice } from '../../ui/Notice';
import { Progress } from '../../ui/Progress';
import { notify, notifyError } from '../../ui/toasts';
import { SnapshotChanges } from './SnapshotChanges';
import { startProject } from './savers';
import { whileBusy } from './state';
import { whenLabel } from './when';
import './dialogs.css';

const REASONS: Record<Snapshot['reason'], string> = {
  automatic: 'Automatic',
  manual: 'Taken by you',
  'before restoring': 'Before a restore',
  'before merging': 'Before a merge',
  'before deleting': 'Before a deletion',
};

/** The snapshot's project, or why it cannot be read. */
function useUnpacked(snapshot: Snapshot | undefined): Project | string | undefined {
  const [read, setRead] = useState<{ snapshot: Snapshot; result: Project | string }>();
  useEffect(() => {
    if (!snapshot) return;
    void unpackProject(snapshot, currentProject())
      .catch(messageOf)
      .then((result) => setRead({ snapshot, result }));
  }, [snapshot]);
  return read?.snapshot === snapshot ? read?.result : undefined;
}

export default function SnapshotsDialog(): ReactNode {
  const close = useCloseDialog();
  const id = useProjectStore((state) => state.id);
  const [snapshots, setSnapshots] = useState<Snapshot[]>();
  const [chosenAt, setChosenAt] = useState<number>();
  const chosen = snapshots?.find(({ takenAt }) => takenAt === chosenAt) ?? snapshots?.[0];
  const unpacked = useUnpacked(chosen);
  const earlier = typeof unpacked === 'string' ? undefined : unpacked;
  const refresh = useCallback(
    () =>
      listSnapshots(id)
        .catch(() => [])
        .then(setSnapshots),
    [id],
  );
  useEffect(() => void refresh(), [refresh]);

  async function take(): Promise<void> {
    await whileBusy('Taking a snapshot…', takeSnapshot(id, currentProject(), 'manual'));
    setChosenAt(undefined);
    await refresh();
  }

  async function remove(snapshot: Snapshot): Promise<void> {
    const text = 'The project itself stays as it is. This cannot be undone.';
    if (!(await askToConfirm({ title: 'Delete this snapshot?', text, action: 'Delete', danger: true })))
      return;
    await deleteSnapshot(id, snapshot);
    await refresh();
  }

  async function restore(project: Project): Promise<void> {
    await whileBusy('Restoring…', takeSnapshot(id, currentProject(), 'before restoring'));
    edit('Restore a snapshot', () => project);
    close();
    notify('The snapshot was restored.', { tone: 'success', action: { label: 'Undo', run: undo } });
  }

  function openCopy(project: Project): void {
    close();
    startProject({ ...project, name: `${project.name} (snapshot)` });
  }

  const footer = (
    <>
      <div className="row grow">
        <Button icon={Camera} onClick={() => take().catch(notifyError)}>
          Take a snapshot
        </Button>
        <Button
          variant="quiet"
          disabled={!chosen}
          onClick={() => chosen && remove(chosen).catch(notifyError)}
        >
          Delete…
        </Button>
      </div>
      <Button disabled={!earlier} onClick={() => earlier && openCopy(earlier)}>
        Open as a copy
      </Button>
      <Button
        variant="primary"
        disabled={!earlier}
        onClick={() => earlier && restore(earlier).catch(notifyError)}
      >
        Restore everything
      </Button>
    </>
  );
  return (
    <Dialog title="Snapshots" size="large" footer={footer}>
      {snapshots?.length === 0 ? (
        <EmptyState
          icon={History}
          title="No snapshots yet"
          text="Linepool takes one when you start writing, every ten minutes while you write, and before a merge."
        />
      ) : (
        <div className="snapshots">
          <div className="scroll" role="radiogroup" aria-label="Snapshots">
            {snapshots?.map((snapshot) => (
              <label key={snapshot.takenAt} className="snapshot">
                <input
                  type="radio"
                  name="snapshot"
                  className="visually-hidden"
                  checked={snapshot === chosen}
                  onChange={() => setChosenAt(snapshot.takenAt)}
                />
                <strong>{whenLabel(snapshot.takenAt)}</strong>
                <span className="muted small">
                  {REASONS[snapshot.reason]} · {counted(snapshot.lineCount, 'line')}
                </span>
              </label>
            ))}
          </div>
          <div className="fill stack">
            {earlier && <SnapshotChanges earlier={earlier} />}
            {typeof unpacked === 'string' && (
              <Notice tone="danger">This snapshot cannot be read. {unpacked}</Notice>
            )}
            {unpacked === undefined && <Progress label="Comparing…" />}
          </div>
        </div>
      )}
    </Dialog>
  );
}
