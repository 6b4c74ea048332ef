import { type ReactNode, useId } from 'react';
import { isAddress, nameOf } from '../../../playback/address';
import { addressLabel } from '../../../project/labels';
import type { Conflict, MergeChoice } from '../../../project/merge';
import { currentProject } from '../../state/projectStore';
import { Wording } from './Wording';
import './dialogs.css';

export function placeLabel(place: string): string {
  if (place === '') return 'The project';
  return isAddress(place) ? addressLabel(currentProject(), place) : nameOf(place);
}

interface Props {
  readonly conflict: Conflict;
  readonly labels: Readonly<Record<MergeChoice, string>>;
  readonly choice: MergeChoice | undefined;
  choose(choice: MergeChoice): void;
}

/** Both sides of a conflict, side by side, to choose between. */
export function ConflictRow({ conflict, labels, choice, choose }: Props): ReactNode {
  const name = useId();
  const radio = (value: MergeChoice): ReactNode => (
    <input type="radio" name={name} checked={choice === value} onChange={() => choose(value)} />
  );
  return (
    <fieldset className="conflict">
      <legend>
        <strong>{placeLabel(conflict.place)}</strong> <span className="muted">{conflict.subject}</span>
      </legend>
      <div className="side-by-side">
        {(['ours', 'theirs'] as const).map((side) => (
          // biome-ignore lint/a11y/noLabelWithoutControl: `radio` gives the control
          <label key={side} className="conflict-side">
            <span className="row small">
              {radio(side)} {labels[side]}
            </span>
            <Wording
              text={conflict[side]}
              against={conflict[side === 'ours' ? 'theirs' : 'ours']}
              absent="Deleted"
            />
          </label>
        ))}
      </div>
      {conflict.canKeepBoth && (
        // biome-ignore lint/a11y/noLabelWithoutControl: `radio` gives the control
        <label className="row conflict-both">
          {radio('both')} {labels.both}
        </label>
      )}
    </fieldset>
  );
}
