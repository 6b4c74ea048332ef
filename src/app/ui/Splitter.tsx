import { type ReactNode, useState } from 'react';
import { readPreference, writePreference } from './preferences';
import './Splitter.css';

const KEY_STEP = 2;

export interface Split {
  /** In percent of the parent. Undefined until it is moved, which leaves it to the style sheet. */
  readonly share: number | undefined;
  move(share: number | undefined): void;
}

/** A splitter's place, remembered in this browser. */
export function useSplit(name: string): Split {
  const key = `linepool.split.${name}`;
  const [share, setShare] = useState(() => Number(readPreference(key)) || undefined);
  return {
    share,
    move(to) {
      setShare(to);
      writePreference(key, String(to ?? ''));
    },
  };
}

interface Props {
  readonly label: string;
  readonly split: Split;
  /** It divides top from bottom, and not left from right. */
  readonly lying?: boolean;
  /** The selector of the element that its place is measured in. */
  readonly within: string;
  readonly range: readonly [least: number, most: number];
}

/** The edge between two panes: drag it, move it with the arrow keys, or double-click to put it back. */
export function Splitter({ label, split, lying, within, range: [least, most] }: Props): ReactNode {
  const [measured, setMeasured] = useState(least);
  const shareAt = (handle: Element, x: number, y: number): number => {
    const {
      left = 0,
      top = 0,
      width = 1,
      height = 1,
    } = handle.closest(within)?.getBoundingClientRect() ?? {};
    return 100 * (lying ? (y - top) / height : (x - left) / width);
  };
  const move = (share: number): void => split.move(Math.min(most, Math.max(least, share)));
  const share = split.share ?? measured;
  return (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> cannot be moved
    <div
      className={lying ? 'splitter lying' : 'splitter'}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={lying ? 'horizontal' : 'vertical'}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={Math.round(share)}
      onFocus={({ currentTarget }) => {
        const { x, y, width, height } = currentTarget.getBoundingClientRect();
        setMeasured(shareAt(currentTarget, x + width / 2, y + height / 2));
      }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) move(shareAt(currentTarget, clientX, clientY));
      }}
      onDoubleClick={() => split.move(undefined)}
      onKeyDown={(event) => {
        const direction = (lying ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']).indexOf(event.key);
        if (direction < 0) return;
        event.preventDefault();
        move(share + (direction === 0 ? -KEY_STEP : KEY_STEP));
      }}
    />
  );
}
