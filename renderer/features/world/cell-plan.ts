import { gridIn, pointsOf, type Frame } from './frame.ts';
import type { Column } from './view-store.ts';

/** More would take too long to repaint after an edit, and would overflow the engine's cache of scans. */
const MOST_CELLS = 2000;
/** Each pass has half the step of the one before. */
export const COARSENESS = [8, 4, 2, 1] as const;
/** Cells are asked for in squares of at least this size, so that the engine still has the chunks that they share. */
const SQUARE_BLOCKS = 128;

/** The blocks from one cell to the next: the least power of two that the view can afford. */
export function stepFor({ width, height, zoom }: Frame): number {
  const leastBlocks = Math.sqrt((width * height) / MOST_CELLS) / zoom;
  return 2 ** Math.max(0, Math.ceil(Math.log2(leastBlocks)));
}

/** A cell is the square around its column. */
export const cellGridIn = (frame: Frame, step: number): ReturnType<typeof gridIn> =>
  gridIn(frame, step, Math.floor(step / 2));

export const nearestCell = ([x, z]: Column, step: number): Column => [
  Math.floor((x + Math.floor(step / 2)) / step) * step,
  Math.floor((z + Math.floor(step / 2)) / step) * step,
];

/** Every cell in view, once: a coarse picture of all of it first, and each pass from the middle outwards. */
export function planCells(frame: Frame, step: number): Column[] {
  const side = Math.max(SQUARE_BLOCKS, 4 * step);
  // The first pass takes in cells whose middle is out of view, so that it leaves no part of the picture bare.
  const first = COARSENESS[0] * step;
  const columns = new Map(
    [first, step].flatMap((size) => pointsOf(cellGridIn(frame, size), size)).map((column) => [column.join(), column]),
  );
  const passOf = ([x, z]: Column): number =>
    COARSENESS.findIndex((times) => x % (times * step) === 0 && z % (times * step) === 0);
  const ranked = Array.from(columns.values(), (column) => {
    const [squareX, squareZ] = [Math.round((column[0] - frame.x) / side), Math.round((column[1] - frame.z) / side)];
    return { column, pass: passOf(column), ring: Math.hypot(squareX, squareZ), angle: Math.atan2(squareZ, squareX) };
  });
  return ranked.sort((a, b) => a.pass - b.pass || a.ring - b.ring || a.angle - b.angle).map(({ column }) => column);
}
