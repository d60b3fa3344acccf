import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';

interface VirtualListProps<Item> extends Omit<ComponentProps<'div'>, 'children'> {
  readonly items: readonly Item[];
  /** An estimate: rows are measured. */
  readonly rowPixels: number;
  keyOf(item: Item, index: number): string | number;
  /** Kept in view. */
  readonly activeIndex?: number;
  children(item: Item, index: number): ReactNode;
}

/** Fills its parent, and renders only the rows in view. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactNode {
  const { items, rowPixels, keyOf, activeIndex = -1, children, style, ...rest } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowPixels,
    overscan: 10,
  });
  useEffect(() => {
    if (activeIndex >= 0) virtualizer.scrollToIndex(activeIndex);
  }, [virtualizer, activeIndex]);
  const rows = virtualizer.getVirtualItems();
  return (
    <div
      {...rest}
      ref={scroller}
      style={{ flex: 1, minHeight: 0, overflowY: 'auto', overflowAnchor: 'none', ...style }}
    >
      {/* In the flow, since each positioned row would be a paint layer of its own. */}
      <div style={{ height: virtualizer.getTotalSize(), paddingTop: rows[0]?.start }}>
        {rows.map(({ index }) => (
          <div
            key={keyOf(items[index] as Item, index)}
            ref={virtualizer.measureElement}
            data-index={index}
            style={{ display: 'flow-root' }}
          >
            {children(items[index] as Item, index)}
          </div>
        ))}
      </div>
    </div>
  );
}
