import { memo, useId, useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from '#shared/basics/numbers.ts';
import type { Axis } from '#shared/tools/coverage/axes.ts';
import styles from './heat-map.module.css';

export interface Shade {
  readonly kind: 'waiting' | 'silent' | 'heard' | 'piled-up' | 'loud' | 'quiet';
  /** From 0 to 1. */
  readonly heat: number;
  readonly text: string;
  readonly description: string;
  readonly isStale: boolean;
}

export type Look = Omit<Shade, 'isStale'>;

interface CellProps extends Shade {
  readonly id: string;
  readonly isPresent: boolean;
  readonly hasCursor: boolean;
  readonly index: number;
}

const Cell = memo(function Cell({
  kind,
  heat,
  text,
  description,
  isStale,
  isPresent,
  hasCursor,
  id,
  index,
}: CellProps) {
  return (
    <div
      id={id}
      role="gridcell"
      aria-label={description}
      aria-selected={isPresent}
      title={description}
      className={styles.cell}
      data-index={index}
      data-kind={kind}
      data-stale={isStale || undefined}
      data-cursor={hasCursor || undefined}
      style={{ '--heat': heat } as CSSProperties}
    >
      {text}
    </div>
  );
});

interface HeatGridProps {
  readonly rows: Axis;
  readonly columns: Axis;
  /** Row by row. */
  readonly shades: readonly Shade[];
  /** The cell that the sliders stand on, or -1. */
  readonly presentIndex: number;
  onPlay(index: number): void;
}

const ARROWS: Partial<Record<string, readonly [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function HeatGrid({ rows, columns, shades, presentIndex, onPlay }: HeatGridProps): ReactNode {
  const gridId = useId();
  const [cursor, setCursor] = useState(Math.max(0, presentIndex));
  const width = columns.stops.length;
  const onKeyDown = (event: KeyboardEvent): void => {
    const [down, right] = ARROWS[event.key] ?? [];
    if (event.key === 'Enter' || event.key === ' ') onPlay(cursor);
    else if (down === undefined || right === undefined) return;
    else {
      const row = clamp(Math.floor(cursor / width) + down, 0, rows.stops.length - 1);
      const moved = row * width + clamp((cursor % width) + right, 0, width - 1);
      setCursor(moved);
      document.getElementById(`${gridId}${moved}`)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    event.preventDefault();
  };
  return (
    <div
      role="grid"
      tabIndex={0}
      aria-label={`${rows.title} by ${columns.title.toLowerCase()}`}
      aria-activedescendant={`${gridId}${cursor}`}
      className={styles.grid}
      style={{ '--columns': width } as CSSProperties}
      onKeyDown={onKeyDown}
      onClick={({ target }) => {
        const index = (target as HTMLElement).dataset.index;
        if (index === undefined) return;
        setCursor(Number(index));
        onPlay(Number(index));
      }}
    >
      <div role="row">
        <div role="columnheader" aria-label={rows.title} />
        {columns.stops.map(({ label }) => (
          <div key={label} role="columnheader" title={label}>
            {label}
          </div>
        ))}
      </div>
      {rows.stops.map(({ label }, row) => (
        <div key={label} role="row">
          <div role="rowheader">{label}</div>
          {shades.slice(row * width, (row + 1) * width).map((shade, column) => {
            const index = row * width + column;
            return (
              <Cell
                key={column}
                {...shade}
                id={`${gridId}${index}`}
                index={index}
                isPresent={index === presentIndex}
                hasCursor={index === cursor}
              />
            );
          })}
        </div>
      ))}
    </div>
  );
}
