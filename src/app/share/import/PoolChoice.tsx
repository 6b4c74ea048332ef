import { type ReactNode, useState } from 'react';
import type { ImportOptions } from '../../../formats/import/options';
import { placeLabel } from '../../../formats/translation/units';
import { isScriptAddress } from '../../../playback/address';
import { currentProject } from '../../state/projectStore';
import { useWorkspace } from '../../state/workspace';
import { Field, TextInput } from '../../ui/fields';
import { SelectField } from '../transfer/SelectField';

const NAMED = 'named';

/** The open pool, unless it is a script's, which takes no lines from elsewhere. */
export function openPoolForImport(): string | undefined {
  const { address } = useWorkspace.getState();
  return address === undefined || isScriptAddress(address) ? undefined : address;
}

interface Props {
  readonly options: ImportOptions;
  /** The file gives its lines no places of their own. */
  readonly isOnePool: boolean;
  onChange(options: ImportOptions): void;
}

export function PoolChoice({ options, isOnePool, onChange }: Props): ReactNode {
  const address = openPoolForImport();
  const [name, setName] = useState<string>();
  const choose = (pool: string): void =>
    onChange({ ...options, pool: pool.trim() || undefined, defaultPool: undefined });
  return (
    <>
      <SelectField
        label="Add the lines to"
        value={
          name !== undefined ? NAMED : (options.pool ?? (isOnePool ? options.defaultPool : undefined) ?? '')
        }
        options={[
          ['', isOnePool ? 'A new object' : 'The pools that the file names'],
          ...(address === undefined ? [] : [[address, placeLabel(currentProject(), address)] as const]),
          [NAMED, 'An object that I name…'],
        ]}
        onChange={(value) => {
          setName(value === NAMED ? '' : undefined);
          choose(value === NAMED ? '' : value);
        }}
      />
      {name !== undefined && (
        <Field label="Object">
          {(control) => (
            <TextInput
              {...control}
              placeholder="Kettle, or Kettle:look at"
              value={name}
              onChange={(event) => {
                setName(event.target.value);
                choose(event.target.value);
              }}
            />
          )}
        </Field>
      )}
    </>
  );
}
