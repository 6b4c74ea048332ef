import type { ReactNode } from 'react';
import { roomNames } from '../../project/library';
import { NameOptions } from '../editor/NameOptions';
import { currentProject } from '../store/projectStore';
import { Field, Select } from '../ui/fields';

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
