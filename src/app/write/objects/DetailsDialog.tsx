import type { ReactNode } from 'react';
import { namingOf } from '../../../playback/title';
import { changeObject } from '../../../project/edits/objects';
import { compact } from '../../../project/edits/pools';
import { setTitle } from '../../../project/edits/titles';
import type { GameObject } from '../../../project/project';
import { Slot } from '../../state/features/Slot';
import { useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Checkbox, Field, TextInput } from '../../ui/fields';
import type { OpenObject } from './openObject';

export default function DetailsDialog({
  object: { path, name, kind },
}: {
  readonly object: OpenObject;
}): ReactNode {
  const close = useCloseDialog();
  const object = useProject((project) => project.objects.get(path));
  const title = useProject((project) => namingOf(project, path).title);
  const isPlayer = useProject((project) => project.player === name);
  const change = (fields: Partial<GameObject>): boolean =>
    tryEdit(`Change “${name}”`, changeObject(path, fields), path + Object.keys(fields));
  const setPlayer = (plays: boolean): boolean =>
    tryEdit('Set the player', (project) => compact({ ...project, player: plays ? name : undefined }));
  return (
    <Dialog
      title={name}
      onSubmit={close}
      footer={
        <Button type="submit" variant="primary">
          Done
        </Button>
      }
    >
      <Field label="Name that players read" hint="It is also what {$object} and {$item} say in a line.">
        {(control) => (
          <TextInput
            {...control}
            value={title ?? ''}
            placeholder={name}
            onChange={(event) =>
              tryEdit(`Change “${name}”`, setTitle(path, event.target.value), `${path}title`)
            }
          />
        )}
      </Field>
      {kind !== 'room' && (
        <Checkbox
          checked={!object?.unclickable}
          onChange={(event) => change({ unclickable: event.target.checked ? undefined : true })}
        >
          Players can click it
        </Checkbox>
      )}
      {kind === 'character' && (
        <>
          <Checkbox checked={isPlayer} onChange={(event) => setPlayer(event.target.checked)}>
            This is the player’s character
          </Checkbox>
          <Field label="Colour of their speech" inline>
            {(control) => (
              <input
                {...control}
                type="color"
                value={object?.color ?? '#ffffff'}
                onChange={(event) => change({ color: event.target.value })}
              />
            )}
          </Field>
        </>
      )}
      <Slot name="objectDetails" />
    </Dialog>
  );
}
