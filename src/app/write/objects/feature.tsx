import type { OwnerKind } from '../../../playback/address';
import { standsInScript } from '../../../project/page/needsPage';
import { lineCount } from '../../../project/verbs/verbState';
import type { Command } from '../../state/features/commands';
import type { Feature } from '../../state/features/registry';
import { currentProject } from '../../state/projectStore';
import { deferred } from '../../ui/deferred';
import { showDialog } from '../../ui/dialogs';
import { type AddableKind, AddDialog } from './AddDialog';
import { duplicate, remove, renameObject } from './objectActions';
import { type OpenObject, openObject } from './openObject';

const DetailsDialog = deferred(() => import('./DetailsDialog'));
const MoveDialog = deferred(() => import('./MoveDialog'));
const TransferDialog = deferred(() => import('./TransferDialog'));
const SettingsDialog = deferred(() => import('./SettingsDialog'));

const ADDABLE: readonly AddableKind[] = ['room', 'prop', 'hotspot', 'character', 'item', 'phrase'];

/** The game's own files make and name these. */
const SCRIPTS: readonly OwnerKind[] = ['dialog', 'script'];

const not =
  (...kinds: OwnerKind[]) =>
  ({ kind }: OpenObject): boolean =>
    !kinds.includes(kind);

function onOpenObject(
  id: string,
  label: string,
  fits: (object: OpenObject) => boolean,
  act: (object: OpenObject) => unknown,
): Command {
  const fitting = (): OpenObject[] => [openObject() ?? []].flat().filter(fits);
  return { id, label, when: () => fitting().length > 0, run: () => Promise.all(fitting().map(act)) };
}

export const feature: Feature = {
  commands: [
    ...ADDABLE.map((kind) => ({
      id: `add.${kind}`,
      label: `New ${kind}…`,
      run: () => showDialog(<AddDialog kind={kind} />),
    })),
    onOpenObject('object.details', 'Details of this object…', not('game', 'phrase', ...SCRIPTS), (object) =>
      showDialog(<DetailsDialog object={object} />),
    ),
    onOpenObject('object.rename', 'Rename this object…', not('game', ...SCRIPTS), renameObject),
    onOpenObject(
      'object.move',
      'Move this object to another room…',
      ({ kind }) => kind === 'prop' || kind === 'hotspot',
      (object) => showDialog(<MoveDialog object={object} />),
    ),
    onOpenObject('object.duplicate', 'Duplicate this object', not('game', ...SCRIPTS), duplicate),
    onOpenObject('object.delete', 'Delete this object', not('game'), remove),
    onOpenObject(
      'pool.transfer',
      'Move or copy this pool…',
      ({ kind, address }) =>
        kind !== 'phrase' &&
        !standsInScript(currentProject(), address) &&
        lineCount(currentProject(), address) > 0,
      (object) => showDialog(<TransferDialog object={object} />),
    ),
    { id: 'game.settings', label: 'Verbs and emotions…', run: () => showDialog(<SettingsDialog />) },
  ],
};
