import { CornerLeftUp, Gamepad2, Minus, MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Cell, CellState } from '../../../project/coverage/cell';
import { addressLabel, counted } from '../../../project/labels';
import type { Project } from '../../../project/project';

export const STATE_NAMES: Readonly<Record<Exclude<CellState, 'idle'>, string>> = {
  written: 'Written',
  scripted: 'Answered by the game',
  unneeded: 'Needs nothing',
  through: 'Same as a click',
  fallback: 'Falls back',
  silent: 'Silent',
};

export function describeCell(project: Project, { state, lines, fallback = '' }: Cell): string {
  if (state === 'written') return counted(lines, 'line');
  if (state === 'scripted' && lines > 0) return `${STATE_NAMES.scripted}, ${counted(lines, 'line')}`;
  if (state === 'fallback') return `Falls back on ${addressLabel(project, fallback)}`;
  return state === 'idle' ? 'No line expected' : STATE_NAMES[state];
}

/** Each state has a shape of its own, as well as a colour. */
export function CellMark({ cell: { state, lines } }: { readonly cell: Cell }): ReactNode {
  return (
    <span className={`cell-mark ${state}`} aria-hidden>
      {state === 'scripted' && <Gamepad2 />}
      {state === 'through' && <MousePointerClick />}
      {state === 'fallback' && <CornerLeftUp />}
      {state === 'unneeded' && <Minus />}
      {lines > 0 && lines}
    </span>
  );
}
