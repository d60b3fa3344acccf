import type { Point, Span } from './section.ts';

/** Both ends are included, and either may be infinite. */
export interface Bounds {
  readonly low: Point;
  readonly high: Point;
}

export interface Extent {
  readonly x?: Span | undefined;
  readonly y?: Span | undefined;
  readonly z?: Span | undefined;
}

export type Axis = 0 | 1 | 2;
export const AXES: readonly Axis[] = [0, 1, 2];

export const pointOf = (along: (axis: Axis) => number): Point => [along(0), along(1), along(2)];

export function boundsOf({ x, y, z }: Extent): Bounds {
  const spans = [x, y, z];
  const end = (side: 0 | 1, endless: number): Point =>
    pointOf((axis) => {
      const span = spans[axis];
      return typeof span === 'number' ? span : (span?.[side] ?? endless);
    });
  return { low: end(0, -Infinity), high: end(1, Infinity) };
}

export function contains({ low, high }: Bounds, x: number, y: number, z: number): boolean {
  return x >= low[0] && x <= high[0] && y >= low[1] && y <= high[1] && z >= low[2] && z <= high[2];
}

export const sizeOf = ({ low, high }: Bounds): Point => pointOf((axis) => Math.max(0, high[axis] - low[axis] + 1));

export function cellCountOf(bounds: Bounds): number {
  const [width, height, depth] = sizeOf(bounds);
  return width * height * depth;
}

/** The shortest way to write bounds in a box. */
export function extentOf({ low, high }: Bounds): Extent {
  const endOf = (end: number): number | null => (Number.isFinite(end) ? end : null);
  const spans = (['x', 'y', 'z'] as const).flatMap((name, axis): [string, Span][] => {
    const [from, to] = [endOf(low[axis as Axis]), endOf(high[axis as Axis])];
    if (from === null && to === null) return [];
    return [[name, from !== null && from === to ? from : [from, to]]];
  });
  return Object.fromEntries(spans);
}

export function boundsBetween(a: Point, b: Point): Bounds {
  return { low: pointOf((axis) => Math.min(a[axis], b[axis])), high: pointOf((axis) => Math.max(a[axis], b[axis])) };
}

export function withCoordinate(point: Point, axis: Axis, value: number): Point {
  return pointOf((other) => (other === axis ? value : point[other]));
}
