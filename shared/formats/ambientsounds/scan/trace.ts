import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import { Flood } from './flood.ts';
import { Cell, Marks } from './queue.ts';
import { rulesFor, type Band, type Scanning } from './rules.ts';

/** A trace keeps the cells within this many blocks of the eyes along each axis, which is all that a view shows. */
const TRACE_REACH = 64;

/** What became of a cell, as bits. */
export const MARK = { reached: 1, seesSky: 2, ranOut: 4 } as const;

/** The course of one flood, for drawing. */
export interface Trace {
  readonly origin: Point;
  readonly bands: readonly Band[];
  /** Four numbers for each visited cell, in order: its offsets from the origin along x, y and z, and its marks. */
  readonly cells: Int8Array;
}

export function traceOf(scanning: Scanning, scene: Scene): Trace {
  const rules = rulesFor(scanning);
  const { table, cells } = new Flood(scene, rules).visited;
  const kept = new Int8Array((4 * cells.length) / Cell.Size);
  let length = 0;
  for (let cell = 0; cell < cells.length; cell += Cell.Size) {
    const column = cells[cell] as number;
    const marks = cells[cell + Cell.Marks] as number;
    const dx = table.dxOf(column);
    const dy = marks >> Marks.DyBits;
    const dz = table.dzOf(column);
    if (Math.max(Math.abs(dx), Math.abs(dy), Math.abs(dz)) > TRACE_REACH) continue;
    kept[length++] = dx;
    kept[length++] = dy;
    kept[length++] = dz;
    kept[length++] =
      MARK.reached | (marks & Marks.SeesSky ? MARK.seesSky : 0) | (marks & Marks.RanOut ? MARK.ranOut : 0);
  }
  return { origin: scene.eyeCell, bands: rules.bands, cells: kept.subarray(0, length) };
}
