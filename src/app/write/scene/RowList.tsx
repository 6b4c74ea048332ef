import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useCallback, useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import { bubblesOf, castAt, lineIn } from '../../../project/page/bubbles';
import type { LineRow, PageRow } from '../../../project/page/rows';
import { currentProject } from '../../state/projectStore';
import { type Reveal, useWorkspace } from '../../state/workspace';
import { followUndo } from './followUndo';
import type { Neighbour } from './lineKeys';
import { isAt, putCaret, usePage } from './pageStore';
import { Row } from './Row';

/** A guess: rows are measured once they are drawn. */
const ROW_HEIGHT = 30;

const isLine = (row: PageRow): row is PageRow & LineRow => row.kind === 'line';

/** The row that a reveal asks for, with the focus sent there unless it is quiet. */
function follow(rows: readonly PageRow[], address: string, { lineId, span, isQuiet }: Reveal): number {
  const line = lineIn(currentProject().pools.get(address), lineId);
  const bubbles = line ? bubblesOf(line, castAt(currentProject(), address)) : [];
  const bubble = Math.max(
    0,
    bubbles.findLastIndex(({ rowStart }) => rowStart <= (span?.start ?? 0)),
  );
  const exact = rows.findIndex(
    (row) => isLine(row) && !!line && row.lineId === lineId && row.bubble === bubble,
  );
  const index = exact >= 0 ? exact : rows.findIndex((row) => 'address' in row && row.address === address);
  const row = rows.slice(Math.max(0, index)).find(isLine);
  const inWords = (offset: number): number => Math.max(0, offset - (bubbles[bubble]?.start ?? 0));
  if (row && !isQuiet)
    putCaret(row, exact >= 0 && span ? { start: inWords(span.start), end: inWords(span.end) } : undefined);
  return index;
}

interface Props {
  readonly rows: readonly PageRow[];
  /** After the last row. */
  readonly children?: ReactNode;
}

/** Draws only the rows in view, and the one with the cursor. */
export function RowList({ rows, children }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const latest = useRef(rows);
  latest.current = rows;
  const caret = usePage((state) => state.caret);
  const currentKey = usePage((state) => state.current?.key);
  const wanted = useMemo(
    () => (caret ? rows.findIndex((row) => isLine(row) && isAt(row, caret)) : -1),
    [rows, caret],
  );
  const current = useMemo(() => rows.findIndex(({ key }) => key === currentKey), [rows, currentKey]);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows]),
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), wanted, current])]
          .filter((index) => index >= 0)
          .sort((a, b) => a - b),
      [wanted, current],
    ),
    overscan: 6,
    scrollPaddingStart: ROW_HEIGHT,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
    useFlushSync: false,
  });
  const neighbour = useCallback<Neighbour>((from, step) => {
    const lines = latest.current.filter(isLine);
    return lines[lines.findIndex((row) => isAt(row, from)) + step];
  }, []);

  useLayoutEffect(() => {
    if (wanted >= 0) list.scrollToIndex(wanted);
    else if (caret) usePage.setState({ caret: undefined });
  }, [list, wanted, caret]);

  const reveal = useWorkspace((state) => state.reveal);
  useEffect(() => {
    if (!reveal) return;
    // Once the view shows and any dialog has handed the focus back.
    const frame = requestAnimationFrame(() => {
      const { address = '' } = useWorkspace.getState();
      useWorkspace.setState({ reveal: undefined });
      const index = follow(latest.current, reveal.address ?? address, reveal);
      const align = reveal.lineId === undefined ? 'start' : 'center';
      // After the row has taken the focus, which scrolls no further than it must.
      if (index >= 0) setTimeout(() => list.scrollToIndex(index, { align }));
    });
    return () => cancelAnimationFrame(frame);
  }, [list, reveal]);
  useEffect(followUndo, []);
  useEffect(() => () => usePage.setState({ current: undefined, caret: undefined }), []);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard
    <section ref={scroller} className="scene-page scroll" aria-label="Script" tabIndex={0}>
      <div className="virtual-rows" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ key, index, start }) => (
          <div key={key} ref={list.measureElement} data-index={index} style={{ top: start }}>
            <Row row={rows[index] as PageRow} neighbour={neighbour} />
          </div>
        ))}
      </div>
      {children}
    </section>
  );
}
