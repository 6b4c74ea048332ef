import type { ReactNode } from 'react';
import type { ScriptRow } from '../../../formats/voice/script';
import { PlayButton } from './PlayButton';
import { STATUS_LABELS } from './voiceStore';

interface Props {
  readonly row: ScriptRow;
  readonly isSelected: boolean;
  /** Its buttons are tab stops. Otherwise the list is one, and the arrow keys go through it. */
  readonly isTabbable?: boolean;
  onSelect(): void;
}

export const hasWords = ({ clip, context }: ScriptRow, sought: string): boolean =>
  [clip.words, clip.name, context].some((text) => text.toLowerCase().includes(sought));

export function LineRow({
  row: { clip, state, context },
  isSelected,
  isTabbable,
  onSelect,
}: Props): ReactNode {
  const tabIndex = isTabbable ? undefined : -1;
  return (
    <div className={isSelected ? 'voice-row selected' : 'voice-row'}>
      <button
        type="button"
        tabIndex={tabIndex}
        aria-current={isSelected || undefined}
        onClick={({ currentTarget }) => {
          // A row that scrolls away is taken off the page, and the focus would go with it.
          if (!isTabbable) currentTarget.closest('section')?.focus();
          onSelect();
        }}
      >
        <span className="badge" data-status={state.status}>
          {STATUS_LABELS[state.status]}
        </span>
        <span className="prose">{clip.words}</span>
        <span className="muted small ellipsis">
          {clip.speaker}
          {clip.emotion && ` (${clip.emotion})`} · {context}
        </span>
      </button>
      {state.take && <PlayButton file={state.take.file} subject={clip.words} tabIndex={tabIndex} />}
    </div>
  );
}
