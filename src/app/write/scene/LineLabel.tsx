import type { ReactNode } from 'react';
import type { LineRow } from '../../../project/page/rows';
import { Cue } from './Cue';
import { placeOf } from './lineActions';
import type { ShownBubble } from './useBubble';

const ROLES = { option: 'Option', description: 'Shown as', label: 'Label', words: 'Text' } as const;

/** Stands where a character's name would: what the words are, or that the script works out who says them. */
export function roleLabel(row: LineRow, { speaker, role, line: { game } }: ShownBubble): string | undefined {
  if (row.label !== undefined || speaker !== undefined) return row.label;
  return game?.voice ?? (role ? ROLES[role] : game?.fixedCue ? 'Someone' : undefined);
}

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
