import type { ReactNode } from 'react';
import type { Conflict, MergeChoice } from '../../../project/merge';
import { ConflictRow } from '../../keep/projects/ConflictRow';
import { VirtualList } from '../../ui/VirtualList';
import './merge.css';

export type Choices = ReadonlyMap<string, MergeChoice>;

const LABELS = { ours: 'Yours', theirs: 'In the game', both: 'Keep both, and choose later' };

/** A line that is given no choice keeps both wordings, with a problem that asks for one. */
export const decided = (choices: Choices): Choices =>
  new Map([...choices].filter(([, choice]) => choice !== 'both'));

interface Props {
  readonly conflicts: readonly Conflict[];
  readonly choices: Choices;
  onChange(choices: Choices): void;
}

/** What the writer and the game have both changed. */
export function Conflicts({ conflicts, choices, onChange }: Props): ReactNode {
  return (
    <VirtualList label="Changed twice" className="game-conflicts" items={conflicts} rowHeight={140}>
      {(conflict) => {
        const canKeepBoth =
          conflict.key.startsWith('line\n') && conflict.ours !== undefined && conflict.theirs !== undefined;
        return (
          <ConflictRow
            conflict={{ ...conflict, canKeepBoth }}
            labels={LABELS}
            choice={choices.get(conflict.key) ?? (canKeepBoth ? 'both' : conflict.chosen)}
            choose={(choice) => onChange(new Map(choices).set(conflict.key, choice))}
          />
        );
      }}
    </VirtualList>
  );
}
