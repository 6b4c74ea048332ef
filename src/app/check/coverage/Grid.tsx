// biome-ignore-all lint/a11y/useSemanticElements: a table cannot be laid out a window of cells at a time
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys for its cells
import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { GAME, joinAddress, nameOf, splitAddress } from '../../../playback/address';
import { CellReader } from '../../../project/coverage/cell';
import type { Column, Section, Totals } from '../../../project/coverage/grid';
import { useCoverage } from '../../state/coverageStore';
import { useProject } from '../../state/projectStore';
import { openPool, useWorkspace } from '../../state/workspace';
import { CellMark, describeCell } from './CellMark';
import { type GridRow, moved, rowsOf } from './gridRows';
import { toggleNeedsNothing } from './steps';
import { TotalsBar } from './TotalsBar';

const ROW_HEIGHT = 32;
const HEAD_HEIGHT = 44;
const NAME_WIDTH = 200;
const ACTIVE_ID = 'coverage-active-cell';

interface Props {
  readonly label: string;
  readonly sections: readonly Section[];
  readonly columns: readonly Column[];
  readonly totals: ReadonlyMap<string, Totals> | undefined;
  /** A click marks instead of opening the editor. */
  readonly marking: boolean;
}

/** Lets `CharcoalChunk` wrap between its words. */
const withBreaks = (name: string): string => name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '\u200b');

export function Grid({ label, sections, columns, totals, marking }: Props): ReactNode {
  const project = useProject((whole) => whole);
  const reader = useMemo(() => new CellReader(project), [project]);
  const rows = useMemo(() => rowsOf(sections), [sections]);
  const [cursor, setCursor] = useState(() => splitAddress(useWorkspace.getState().address ?? ''));
  const row = useMemo(
    () =>
      Math.max(
        1,
        rows.findIndex(({ owner }) => owner === cursor.owner),
      ),
    [rows, cursor.owner],
  );
  const column = Math.max(
    0,
    columns.findIndex(({ verb }) => verb === cursor.verb),
  );
  const owner = rows[row]?.owner ?? '';
  const verb = columns[column]?.verb ?? '';
  const active = joinAddress(owner, verb);

  const scroller = useRef<HTMLDivElement>(null);
  const width = columns.length > 4 ? 96 : 140;
  const shared = { getScrollElement: () => scroller.current, useFlushSync: false, overscan: 2 };
  const down = useVirtualizer({
    ...shared,
    count: rows.length,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: HEAD_HEIGHT,
    scrollPaddingStart: HEAD_HEIGHT + ROW_HEIGHT,
  });
  const across = useVirtualizer({
    ...shared,
    horizontal: true,
    count: columns.length,
    estimateSize: () => width,
    paddingStart: NAME_WIDTH,
    scrollPaddingStart: NAME_WIDTH,
  });
  useEffect(() => down.scrollToIndex(row), [down, row]);
  useEffect(() => across.scrollToIndex(column), [across, column]);
  useEffect(() => {
    useCoverage.setState({ cursor: active });
    return () => useCoverage.setState({ cursor: undefined });
  }, [active]);
  useEffect(() => {
    // Someone who is going through the tabs with the arrow keys keeps the focus.
    if (!document.activeElement?.matches('[role=tab]:focus-visible'))
      scroller.current?.focus({ preventScroll: true });
  }, []);

  const markRow = (path: string): void =>
    toggleNeedsNothing(columns.map((each) => joinAddress(path, each.verb)));
  const markColumn = (marked: string): void =>
    toggleNeedsNothing(sections.flatMap(({ objects }) => objects.map((path) => joinAddress(path, marked))));
  const choose = (address: string, marks: boolean): void => {
    setCursor(splitAddress(address));
    if (marks) toggleNeedsNothing([address]);
    else openPool(address, {});
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const place = moved({ row, column }, event, rows, columns.length);
    const key = event.ctrlKey || event.metaKey || event.altKey ? '' : event.key.toLowerCase();
    if (place) setCursor({ owner: rows[place.row]?.owner ?? '', verb: columns[place.column]?.verb ?? '' });
    else if (key === 'enter' || key === ' ' || key === 'n') choose(active, marking || key === 'n');
    else if (key === 'r') markRow(owner);
    else if (key === 'c') markColumn(verb);
    else return;
    event.preventDefault();
  };

  const shownRows = down.getVirtualItems();
  const shownColumns = across.getVirtualItems();
  const isDrawn =
    shownRows.some(({ index }) => index === row) && shownColumns.some(({ index }) => index === column);
  const cellPlace = ({
    index,
    start,
    size,
  }: VirtualItem): { 'aria-colindex': number; style: CSSProperties } => ({
    'aria-colindex': index + 2,
    style: { left: start, width: size },
  });

  const cellsOf = (path: string, isFallback: boolean): ReactNode => {
    const cellOf = reader.row(path);
    return shownColumns.map((item) => {
      const address = joinAddress(path, (columns[item.index] as Column).verb);
      const cell = cellOf((columns[item.index] as Column).verb);
      const isBlank = isFallback && cell.state !== 'written';
      const text = isBlank ? 'No fallback here' : describeCell(project, cell);
      return (
        <div
          key={item.key}
          {...cellPlace(item)}
          role="gridcell"
          id={address === active ? ACTIVE_ID : undefined}
          aria-selected={address === active}
          title={text}
          onClick={() => choose(address, marking)}
          onContextMenu={(event) => {
            event.preventDefault();
            choose(address, true);
          }}
        >
          <CellMark cell={isBlank ? { state: 'idle', lines: 0 } : cell} />
          <span className="visually-hidden">{text}</span>
        </div>
      );
    });
  };

  return (
    <div
      ref={scroller}
      role="grid"
      className={marking ? 'scroll coverage-grid marking' : 'scroll coverage-grid'}
      aria-label={label}
      aria-rowcount={rows.length + 1}
      aria-colcount={columns.length + 1}
      aria-activedescendant={isDrawn ? ACTIVE_ID : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="rowgroup" style={{ width: across.getTotalSize(), height: down.getTotalSize() }}>
        <div role="row" aria-rowindex={1} className="grid-head" style={{ height: HEAD_HEIGHT }}>
          <div role="columnheader" aria-colindex={1} className="grid-name" style={{ width: NAME_WIDTH }}>
            Object
          </div>
          {shownColumns.map((item) => {
            const each = columns[item.index] as Column;
            return (
              <div
                key={item.key}
                {...cellPlace(item)}
                role="columnheader"
                title={each.label}
                aria-label={each.label}
                onClick={() => marking && markColumn(each.verb)}
              >
                <span>{withBreaks(each.label)}</span>
              </div>
            );
          })}
        </div>
        {shownRows.map(({ key, index, start }) => {
          const { section, owner: path } = rows[index] as GridRow;
          const isFallback = path === section.fallbacks;
          const sum = section.objects.length > 0 ? totals?.get(section.key) : undefined;
          const name = !isFallback
            ? nameOf(path ?? '')
            : path === GAME
              ? 'Anything else'
              : 'Anything else here';
          return (
            <div
              key={key}
              role="row"
              aria-rowindex={index + 2}
              className={path ? 'grid-row' : 'grid-row grid-section'}
              style={{ top: start, height: ROW_HEIGHT }}
            >
              {path ? (
                <>
                  <div
                    role="rowheader"
                    aria-colindex={1}
                    className={isFallback ? 'grid-name muted' : 'grid-name'}
                    style={{ width: NAME_WIDTH }}
                    title={name}
                    onClick={() => marking && markRow(path)}
                  >
                    <span className="ellipsis">{name}</span>
                  </div>
                  {cellsOf(path, isFallback)}
                </>
              ) : (
                <div role="rowheader" aria-colindex={1} aria-colspan={columns.length + 1}>
                  <strong className="ellipsis" style={{ width: NAME_WIDTH }}>
                    {section.title}
                  </strong>
                  {sum && <TotalsBar totals={sum} />}
                </div>
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}
