import type { ReactNode } from 'react';
import { PLAYER } from '../../../markup/cast';
import { MODE_SUMMARIES, MODES } from '../../../markup/modes';
import { isPhrase } from '../../../playback/address';
import { changePool, DEFAULT_MODE } from '../../../project/edits/pools';
import { castOf } from '../../../project/library';
import { verbOf } from '../../../project/verbs/verbs';
import { Slot } from '../../state/features/Slot';
import { useProject } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { Field, Segmented, Select } from '../../ui/fields';
import { NameOptions } from '../../ui/NameOptions';

const MODE_OPTIONS = MODES.map((mode) => ({
  value: mode,
  label: verbOf(mode).label,
  title: MODE_SUMMARIES[mode],
}));

export function PoolOptions({ address }: { readonly address: string }): ReactNode {
  const mode = useProject((project) => project.pools.get(address)?.mode ?? DEFAULT_MODE);
  const speaker = useProject((project) => project.pools.get(address)?.speaker ?? PLAYER);
  const cast = useProject(castOf);
  const setSpeaker = (name: string): boolean =>
    tryEdit('Set who says the pool', changePool(address, { speaker: name === PLAYER ? undefined : name }));
  return (
    <div className="pool-options">
      <div className="row wrap">
        <Segmented
          label="How a line is picked"
          value={mode}
          options={MODE_OPTIONS}
          onChange={(picked) => tryEdit('Set the mode', changePool(address, { mode: picked }))}
        />
        <span className="grow" />
        {!isPhrase(address) && (
          <Field label="Said by" inline>
            {(control) => (
              <Select
                {...control}
                className="small"
                value={speaker}
                onChange={(event) => setSpeaker(event.target.value)}
              >
                <NameOptions names={cast.speakers} current={speaker} />
              </Select>
            )}
          </Field>
        )}
      </div>
      <div className="row wrap">
        <p className="muted mode-summary">{MODE_SUMMARIES[mode]}</p>
        <Slot name="poolOptions" />
      </div>
    </div>
  );
}
