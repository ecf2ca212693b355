import { useVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { type ComponentProps, type ReactNode, useEffect, useRef } from 'react';
import styles from './VirtualList.module.css';

interface VirtualListProps<Item> extends Omit<ComponentProps<'div'>, 'children' | 'ref'> {
  items: readonly Item[];
  /** An estimate: rows are measured once they show. */
  rowHeight: number;
  itemKey?: (item: Item) => string | number;
  /** Kept in view, as for keyboard selection. */
  activeIndex?: number;
  children: (item: Item, index: number) => ReactNode;
}

/** A scrolling list that fills its column and renders only the rows in sight. */
export function VirtualList<Item>({
  items,
  rowHeight,
  itemKey,
  activeIndex = -1,
  className,
  children,
  ...rest
}: VirtualListProps<Item>) {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
    useFlushSync: false,
  });

  useEffect(() => {
    if (activeIndex >= 0) list.scrollToIndex(activeIndex);
  }, [list, activeIndex]);

  return (
    <div ref={scroller} className={clsx(styles.scroller, className)} {...rest}>
      <div className={styles.rows} style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const item = items[index];
          if (item === undefined) return null;
          return (
            <div
              key={itemKey?.(item) ?? index}
              ref={list.measureElement}
              data-index={index}
              style={{ top: start }}
            >
              {children(item, index)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
