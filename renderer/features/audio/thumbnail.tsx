import type { ReactNode } from 'react';

/** The square root keeps quiet ambience visible beside loud calls. */
export function Thumbnail({
  peaks,
  className,
}: {
  peaks: readonly number[];
  className: string | undefined;
}): ReactNode {
  const edge = (sign: number): string[] =>
    peaks.map((peak, bin) => `${bin},${(sign * Math.max(0.03, Math.sqrt(peak))).toFixed(2)}`);
  return (
    <svg
      className={className}
      viewBox={`0 -1 ${Math.max(1, peaks.length - 1)} 2`}
      preserveAspectRatio="none"
      aria-hidden
    >
      <polygon points={[...edge(1), ...edge(-1).reverse()].join(' ')} />
    </svg>
  );
}
