import { type RefObject, useEffect, useLayoutEffect, useRef } from 'react';
import { isScriptAddress } from '../../../playback/address';
import { removeBubble } from '../../../project/edits/bubbles';
import { lineIn } from '../../../project/page/bubbles';
import type { LineRow } from '../../../project/page/rows';
import { currentProject, useProjectStore } from '../../state/projectStore';
import { tryEdit } from '../../state/tryEdit';
import { hasDialog } from '../../ui/dialogs';
import { placeOf, wordsAt } from './lineActions';
import { isAt, usePage } from './pageStore';

/** Long enough for a click elsewhere to land before the rows close up. */
const TIDY_MILLISECONDS = 250;

/** The row's field, which takes the focus when the page asks it to. */
export function useField(row: LineRow): RefObject<HTMLTextAreaElement | null> {
  const field = useRef<HTMLTextAreaElement>(null);
  const caret = usePage((state) => (isAt(row, state.caret) ? state.caret : undefined));
  useLayoutEffect(() => {
    if (!caret || !field.current) return;
    const { length } = field.current.value;
    const offset = (wanted: number): number => (wanted < 0 ? Math.max(0, length + wanted) : wanted);
    const { start, end } = caret.span ?? { start: length, end: length };
    field.current.focus({ preventScroll: true });
    field.current.setSelectionRange(offset(start), offset(end));
    usePage.setState({ caret: undefined });
  }, [caret]);
  return field;
}

/** A bubble that the writer leaves without words goes away, unless it is one of the game's own strings. */
function tidy(row: LineRow): void {
  const project = currentProject();
  const pool = project.pools.get(row.address);
  const line = lineIn(pool, row.lineId);
  const isTheGames = isScriptAddress(row.address)
    ? !line?.game?.beside
    : pool?.replaces?.includes(line?.id ?? '');
  const isPause = /\[[\d.]+\]\s*:/.test(line?.text ?? '');
  if (isTheGames || isPause || useProjectStore.getState().readOnly || wordsAt(project, placeOf(row)) !== '')
    return;
  const { current } = usePage.getState();
  const isAboveCursor = current && current.lineId === row.lineId && current.bubble > row.bubble;
  const hadFocus = document.activeElement?.matches('.scene-page textarea');
  tryEdit('Remove an empty bubble', removeBubble(placeOf(row)));
  if (hadFocus && current && current.address === row.address)
    usePage.setState({ caret: { ...current, bubble: current.bubble - Number(isAboveCursor) } });
}

/** Tidies a row up once the focus has left it. */
export function useTidying(row: LineRow, hasFocus: boolean): void {
  const left = useRef<LineRow>(undefined);
  useEffect(() => {
    if (hasFocus) left.current = row;
    const last = left.current;
    if (hasFocus || !last) return;
    const timer = setTimeout(() => {
      left.current = undefined;
      if (!hasDialog()) tidy(last);
    }, TIDY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [row, hasFocus]);
}
