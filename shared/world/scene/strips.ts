import type { Axis } from './bounds.ts';
import type { Fill } from './fills.ts';

/** One horizontal axis, cut wherever a box starts or ends. Nothing changes along the axis within a strip. */
export class Strips {
  /** Where each strip but the first begins, in rising order. */
  private readonly starts: Int32Array;

  constructor(fills: readonly Fill[], axis: Axis) {
    const starts = new Set<number>();
    for (const { low, high, content } of fills) {
      starts.add(low[axis]).add(high[axis] + 1);
      if (typeof content === 'number' || content.length === 0) continue;
      for (let start = low[axis]; start <= high[axis]; start++) starts.add(start);
    }
    this.starts = Int32Array.from([...starts].filter(Number.isFinite)).sort();
  }

  get count(): number {
    return this.starts.length + 1;
  }

  indexAt(coordinate: number): number {
    const { starts } = this;
    let low = 0;
    let high = starts.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= coordinate) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The nearest coordinate to the boxes that has the same world for `reach` blocks on each side. */
  alike(coordinate: number, reach: number): number {
    const { starts } = this;
    if (starts.length === 0) return 0;
    return Math.min(Math.max(coordinate, (starts[0] ?? 0) - reach - 1), (starts[starts.length - 1] ?? 0) + reach);
  }
}
