import { expect, test } from 'vitest';
import { nearestCell, planCells, stepFor } from './cell-plan.ts';
import { columnUnder } from './frame.ts';

const FRAME = { x: -37.3, z: 1201, zoom: 3, width: 930, height: 560 };

test.each([0.5, 1, 3, 14, 48])(
  'at %d pixels a block, the plan has the cell of every pixel once, and coarse ones first',
  (zoom) => {
    const frame = { ...FRAME, zoom };
    const step = stepFor(frame);
    const plan = planCells(frame, step);
    const planned = new Set(plan.map(String));
    expect(planned.size).toBe(plan.length);
    expect(plan.length).toBeLessThan(2200);
    for (const pixel of [
      [0, 0],
      [929, 0],
      [400, 300],
      [929, 559],
    ])
      expect(planned).toContain(String(nearestCell(columnUnder(frame, pixel), step)));
    const isCoarse = plan.map(([x, z]) => x % (4 * step) === 0 && z % (4 * step) === 0);
    expect(isCoarse.lastIndexOf(true) + 1).toBe(isCoarse.indexOf(false));
  },
);
