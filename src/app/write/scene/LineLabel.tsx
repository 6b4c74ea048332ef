import type { ReactNode } from 'react';
import type { LineRow } from '../../../project/page/rows';
import { Cue } from './Cue';
import { placeOf } from './lineActions';
import type { ShownBubble } from './useBubble';

const ROLES = { option: 'Option', description: 'Shown as', label: 'Label', words: 'Text' } as const;

/** What a row's words are, when nobody says them. */
export const roleLabel = (row: LineRow, { speaker, role }: ShownBubble): string | undefined =>
  row.label ?? (speaker === undefined && role !== undefined ? ROLES[role] : undefined);

interface Props {
  readonly row: LineRow;
  readonly shown: ShownBubble;
  readonly isActive?: boolean;
}

/** The column before a line's words. */
export function LineLabel({ row, shown, isActive }: Props): ReactNode {
  const label = roleLabel(row, shown);
  return (
    <div className="line-label">
      {row.lineId !== undefined && <span className="line-number">{row.number}</span>}
      {label === undefined ? (
        <Cue
          speaker={shown.speaker}
          cue={shown.bubble.cue}
          place={isActive && shown.isSpeech ? placeOf(row) : undefined}
        />
      ) : (
        <span className="line-role ellipsis" title={label}>
          {label}
        </span>
      )}
    </div>
  );
}
