import { type ReactNode, useCallback, useState } from 'react';
import { planRevert } from '../../../godot/write/applyChanges';
import type { FileChange } from '../../../godot/write/changes';
import { notify } from '../../ui/toasts';
import { useWork } from '../../ui/useWork';
import { ChangesDialog } from './ChangesDialog';
import { gameIn, revertWriting } from './deliver';
import type { GameSource } from './gameFolder';

export function RevertDialog(props: { readonly source: GameSource }): ReactNode {
  const [source, setSource] = useState(props.source);
  const work = useWork(
    useCallback(async () => ({ changes: await planRevert(await gameIn(source)) }), [source]),
  );
  const revert = async (changes: readonly FileChange[]): Promise<void> => {
    await revertWriting(source, changes);
    notify('The last write was reverted.', { tone: 'success' });
  };
  return (
    <ChangesDialog
      title={`Revert the last write to ${source.folder.name}`}
      action="Revert"
      work={work}
      apply={revert}
      retry={() => setSource({ ...source })}
    >
      <p className="muted">
        The game’s files go back to how they were. Your lines in Linepool stay as they are.
      </p>
    </ChangesDialog>
  );
}
