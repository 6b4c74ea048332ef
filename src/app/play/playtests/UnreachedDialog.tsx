import { type ReactNode, useCallback } from 'react';
import { addressLabel, counted, grouped } from '../../../project/labels';
import { type Unreached, unreachedLines } from '../../../project/playtests/unreached';
import { LeftOutNote } from '../../state/LeftOutNote';
import { currentProject } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { openPool } from '../../state/workspace';
import { Dialog } from '../../ui/Dialog';
import { useDialogs } from '../../ui/dialogs';
import { Progress } from '../../ui/Progress';
import { useWork } from '../../ui/useWork';
import { VirtualList } from '../../ui/VirtualList';

/** Over every saved playtest, and the run on the stage. */
export function useUnreached(): Unreached | undefined {
  const turns = (): Parameters<typeof unreachedLines>[1] =>
    useStage.getState().entries.map(({ turn }) => turn);
  return useWork(useCallback(() => unreachedLines(currentProject(), turns()), [])).result;
}

export function unreachedText({ total, pools }: Unreached): string {
  const count = pools.reduce((sum, { lines }) => sum + lines.length, 0);
  return count === 0
    ? `All ${counted(total, 'line')} have been reached.`
    : `No run has yet reached ${grouped(count)} of ${counted(total, 'line')}.`;
}

function goTo(address: string, lineId: string): void {
  for (const { close } of useDialogs.getState().open) close();
  openPool(address, { lineId });
}

export function UnreachedDialog(): ReactNode {
  const unreached = useUnreached();
  const rows =
    unreached?.pools.flatMap(({ address, lines }) => lines.map((line) => ({ address, line }))) ?? [];
  return (
    <Dialog title="Lines not yet reached" size="large">
      {unreached ? (
        <>
          <p role="status">
            {unreachedText(unreached)} This counts every saved playtest, and the run on the stage.
          </p>
          <LeftOutNote />
          <VirtualList label="Lines not yet reached" className="replay" items={rows} rowHeight={40}>
            {({ address, line }, index) => (
              <div className="replay-step">
                <span className="number muted">{index + 1}</span>
                <button type="button" className="link ellipsis" onClick={() => goTo(address, line.id)}>
                  {addressLabel(currentProject(), address)}
                </button>
                <p className="prose">{line.text}</p>
              </div>
            )}
          </VirtualList>
        </>
      ) : (
        <Progress label="Replaying every playtest…" />
      )}
    </Dialog>
  );
}
