import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useEffect, useRef } from 'react';

interface Props<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  /** A guess: rows are measured once they are drawn. */
  readonly rowHeight: number;
  /** The list scrolls to this row whenever it changes. */
  readonly scrollTo?: number;
  readonly className?: string;
  children(item: Item, index: number): ReactNode;
}

/** A scrolling list that draws only the rows in view. It fills a flex column. */
export function VirtualList<Item>({
  label,
  items,
  rowHeight,
  scrollTo,
  className = '',
  children,
}: Props<Item>): ReactNode {
  const scroller = useRef<HTMLElement>(null);
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
    useFlushSync: false,
  });
  useEffect(() => {
    if (scrollTo !== undefined && scrollTo >= 0) rows.scrollToIndex(scrollTo);
  }, [rows, scrollTo]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls from the keyboard
    <section ref={scroller} className={`scroll ${className}`} aria-label={label} tabIndex={0}>
      <ul className="virtual-rows" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ key, index, start }) => (
          <li
            key={key}
            ref={rows.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: start }}
          >
            {children(items[index] as Item, index)}
          </li>
        ))}
      </ul>
    </section>
  );
}
