import type { ReactNode } from 'react';
import { roomNames } from '../../../project/library';
import { currentProject } from '../../state/projectStore';
import { Field, Select } from '../../ui/fields';
import { NameOptions } from '../../ui/NameOptions';

export function RoomField({
  value,
  onChange,
}: {
  readonly value: string;
  onChange(room: string): void;
}): ReactNode {
  return (
    <Field label="Room">
      {(control) => (
        <Select {...control} value={value} onChange={(event) => onChange(event.target.value)}>
          <NameOptions names={roomNames(currentProject())} current={value} />
        </Select>
      )}
    </Field>
  );
}
