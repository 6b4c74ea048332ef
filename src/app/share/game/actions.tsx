import { InputError } from '../../../project/inputError';
import type { Drop } from '../../state/features/registry';
import { showDialog } from '../../ui/dialogs';
import { connectedFolder, droppedSource, type GameSource, pickFolder, pickZip } from './gameFolder';
import { OpenDialog } from './OpenDialog';
import { RevertDialog } from './RevertDialog';
import { WriteDialog } from './WriteDialog';

function open(source: GameSource | undefined): void {
  if (source) showDialog(<OpenDialog source={source} />);
}

function write(source: GameSource | undefined): void {
  if (source) showDialog(<WriteDialog source={source} />);
}

export const openFolder = async (): Promise<void> => open(await pickFolder('read'));
export const openZip = async (): Promise<void> => open(await pickZip());
export const openDrop = async (drop: Drop): Promise<void> => open(await droppedSource(drop));
export const readAgain = async (): Promise<void> => open(await connectedFolder('read'));
export const writeToGame = async (): Promise<void> => write(await connectedFolder('readwrite'));
export const writeElsewhere = async (): Promise<void> => write(await pickFolder('readwrite'));

export async function revertWrite(): Promise<void> {
  const source = await connectedFolder('readwrite');
  if (!source) return;
  if (!source.handle) {
    throw new InputError(
      'This browser cannot change a folder. Use “linepool export --format godot --revert”.',
    );
  }
  showDialog(<RevertDialog source={source} />);
}
