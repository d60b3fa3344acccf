import type { ReactNode } from 'react';

/** A waveform built of blocks: the height of each column. */
const COLUMNS = [1, 3, 5, 2, 4];

export function Logo({ sizePixels }: { sizePixels: number }): ReactNode {
  return (
    <svg width={sizePixels} height={sizePixels} viewBox="0 0 24 24" fill="var(--accent)" aria-hidden>
      {COLUMNS.flatMap((blocks, column) =>
        Array.from({ length: blocks }, (_, row) => (
          <rect
            key={`${column} ${row}`}
            x={column * 5}
            y={(5 - blocks) * 2.5 + row * 5}
            width={4}
            height={4}
            rx={0.7}
          />
        )),
      )}
    </svg>
  );
}
