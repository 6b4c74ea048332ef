import { type ReactNode, useMemo, useState } from 'react';
import { ANY_ITEM, GAME, itemVerb, joinAddress, parseOwner } from '../../../playback/address';
import { transferPool } from '../../../project/edits/pools';
import { messageOf } from '../../../project/inputError';
import { ownerLabel } from '../../../project/labels';
import { itemNames } from '../../../project/library';
import { verbLabel } from '../../../project/verbs/verbs';
import { editAndOpen } from '../../state/editAndOpen';
import { currentProject } from '../../state/projectStore';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useCloseDialog } from '../../ui/dialogs';
import { Field, Select } from '../../ui/fields';
import type { OpenObject } from './openObject';

function placeLabel(path: string): string {
  const { kind, room } = parseOwner(path) ?? {};
  return kind === 'prop' || kind === 'hotspot' ? `${room}: ${ownerLabel(path)}` : ownerLabel(path);
}

export default function TransferDialog({ object }: { readonly object: OpenObject }): ReactNode {
  const close = useCloseDialog();
  const [project] = useState(currentProject);
  const [owner, setOwner] = useState(object.path);
  const [verb, setVerb] = useState(object.verb);
  const [error, setError] = useState<string>();
  const owners = useMemo(
    () =>
      [...project.objects.keys(), GAME].map((path) => (
        <option key={path} value={path}>
          {placeLabel(path)}
        </option>
      )),
    [project],
  );
  const verbs = new Set([
    ...project.verbs.map(({ id }) => id),
    object.verb,
    ANY_ITEM,
    ...itemNames(project).map(itemVerb),
  ]);
  const send = (how: 'move' | 'copy'): void => {
    const to = joinAddress(owner, verb);
    try {
      editAndOpen(
        how === 'move' ? 'Move the pool' : 'Copy the pool',
        transferPool(object.address, to, how),
        to,
      );
      close();
    } catch (refusal) {
      setError(messageOf(refusal));
    }
  };
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button onClick={() => send('copy')}>Copy</Button>
      <Button type="submit" variant="primary">
        Move
      </Button>
    </>
  );
  return (
    <Dialog title="Move or copy this pool" size="small" footer={footer} onSubmit={() => send('move')}>
      <Field label="To">
        {(control) => (
          <Select {...control} value={owner} onChange={(event) => setOwner(event.target.value)}>
            {owners}
          </Select>
        )}
      </Field>
      <Field label="Verb" error={error}>
        {(control) => (
          <Select {...control} value={verb} onChange={(event) => setVerb(event.target.value)}>
            {[...verbs].map((id) => (
              <option key={id} value={id}>
                {verbLabel(project.verbs, id)}
              </option>
            ))}
          </Select>
        )}
      </Field>
    </Dialog>
  );
}
