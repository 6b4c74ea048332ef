import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { leftOutNote } from '../../project/game/leftOut';
import { useProject } from './projectStore';
import './LeftOutNote.css';

/** Stands by a total or a list that does not cover all of the game's text. `bar` is for the foot of a view. */
export function LeftOutNote({ bar }: { readonly bar?: boolean }): ReactNode {
  const note = useProject(leftOutNote);
  if (!note) return null;
  return (
    <p className={`left-out muted small${bar ? ' left-out-bar' : ''}`}>
      <Info aria-hidden />
      {note}
    </p>
  );
}
