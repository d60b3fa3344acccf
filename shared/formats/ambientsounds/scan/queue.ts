import { Way } from './column-table.ts';

/** A queued cell is two whole numbers: its column and its `Marks`. */
export const enum Cell {
  Marks = 1,
  Size = 2,
}

/**
 * From the lowest bit: the `Way`s that lead outwards, the faces where a link came in, what became of the cell, and its
 * height over the eyes.
 */
export const enum Marks {
  Down = 1,
  Up = 2,
  North = 4,
  South = 8,
  West = 16,
  East = 32,
  AllWays = 63,
  FaceBits = 6,
  TopFace = Up << FaceBits,
  AllFaces = AllWays << FaceBits,
  SeesSky = 1 << 12,
  RanOut = 1 << 13,
  DyBits = 14,
  OneUp = 1 << DyBits,
}

export interface Lists {
  readonly queue: Int32Array;
  /** The places in the queue of the cells that are walls. */
  readonly walls: Int32Array;
}

const listsOf = (length: number): Lists => ({
  queue: new Int32Array(length),
  walls: new Int32Array(length / Cell.Size),
});

const USUAL_LENGTH = Cell.Size << 15;
/** About 12 MB. */
const MOST_KEPT_LENGTH = USUAL_LENGTH << 5;

/** Kept from one flood to the next, which spares clearing them. */
let lists = listsOf(USUAL_LENGTH);

export function listsForNewFlood(): Lists {
  if (lists.queue.length > MOST_KEPT_LENGTH) lists = listsOf(USUAL_LENGTH);
  return lists;
}

export function listsWithRoom(queueLength: number): Lists {
  const { queue, walls } = lists;
  if (queueLength <= queue.length) return lists;
  lists = listsOf(2 * queueLength);
  lists.queue.set(queue);
  lists.walls.set(walls);
  return lists;
}

/** Puts a cell in the next ring unless it is there, and marks the face towards `back`. Returns the queue's new end. */
export function link(
  queue: Int32Array,
  records: Int32Array,
  ringEnd: number,
  queueEnd: number,
  column: number,
  marks: number,
  back: Marks,
): number {
  // A ring has at most two cells in a column, one on each side of the eyes, so no set of cells is needed.
  const half = column | (marks >>> 31);
  const queued = records[half] as number;
  if (queued >= ringEnd) {
    (queue[queued | Cell.Marks] as number) |= back << Marks.FaceBits;
    return queueEnd;
  }
  records[half] = queueEnd;
  queue[queueEnd] = column;
  queue[queueEnd | Cell.Marks] = (marks & ~back) | (back << Marks.FaceBits);
  return (queueEnd + Cell.Size) | 0;
}

/** Every cell has an outward way along each axis, and a second along those where it is level with the eyes. */
export function countOfWays(ways: number): number {
  const both = ways & (ways >> 1);
  return 3 + (both & 1) + ((both >> Way.North) & 1) + ((both >> Way.West) & 1);
}
