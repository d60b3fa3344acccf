import { compoundOf, damaged, listOf, numberOf, type Compound } from '#shared/minecraft/nbt.ts';
import { AIR } from '../block.ts';
import { pointOf } from '../bounds.ts';
import type { Point } from '../section.ts';
import { cellCountFor, stateOf, type Build } from './build-cells.ts';

const FEWEST_BITS = 2;

interface Region {
  readonly low: Point;
  readonly size: Point;
  readonly palette: readonly string[];
  readonly packed: BigInt64Array;
}

const pointIn = (tag: unknown): Point => pointOf((axis) => numberOf(compoundOf(tag)['xyz'.charAt(axis)]));

function regionOf({ Position, Size, BlockStatePalette, BlockStates }: Compound): Region {
  const [position, signedSize] = [pointIn(Position), pointIn(Size)];
  return {
    // A negative size runs backwards from the position, while the cells still count from the lowest corner.
    low: pointOf((axis) => position[axis] + Math.min(0, signedSize[axis] + 1)),
    size: pointOf((axis) => Math.abs(signedSize[axis])),
    palette: listOf(BlockStatePalette).map(stateOf),
    packed: BlockStates instanceof BigInt64Array ? BlockStates : new BigInt64Array(),
  };
}

/** The palette's index for each cell. They fill the longs from the lowest bit, and may straddle two. */
function* indexesOf({ size, palette, packed }: Region): Generator<number> {
  const [cellCount, bits] = [cellCountFor(size), Math.max(FEWEST_BITS, Math.ceil(Math.log2(palette.length)))];
  if (packed.length * 64 < cellCount * bits) throw damaged('it holds fewer blocks than its size needs');
  const words = new Uint32Array(packed.buffer, packed.byteOffset, packed.length * 2);
  for (let bit = 0; bit < cellCount * bits; bit += bits) {
    const [word, shift] = [Math.floor(bit / 32), bit % 32];
    const carried = shift === 0 ? 0 : (words[word + 1] ?? 0) << (32 - shift);
    yield (((words[word] ?? 0) >>> shift) | carried) & (2 ** bits - 1);
  }
}

/** Litematica's format: several boxes, each with a palette of its own. Air lies between them. */
export function litematicOf(root: Compound): Build {
  const regions = Object.values(compoundOf(root.Regions)).map(compoundOf).map(regionOf);
  const low = pointOf((axis) => regions.reduce((lowest, region) => Math.min(lowest, region.low[axis]), Infinity));
  const size = pointOf((axis) =>
    regions.reduce((length, region) => Math.max(length, region.low[axis] + region.size[axis] - low[axis]), 0),
  );
  const cells = new Int32Array(cellCountFor(size));
  const numbers = new Map([[`minecraft:${AIR}`, 0]]);
  for (const region of regions) {
    for (const state of region.palette) if (!numbers.has(state)) numbers.set(state, numbers.size);
    const [width, , depth] = region.size;
    const [startX, startY, startZ] = pointOf((axis) => region.low[axis] - low[axis]);
    let cell = 0;
    for (const index of indexesOf(region)) {
      const number = numbers.get(region.palette[index] ?? '');
      if (number === undefined) throw damaged('a block is missing from its palette');
      const [x, z, y] = [cell % width, Math.floor(cell / width) % depth, Math.floor(cell / (width * depth))];
      // Where boxes overlap, the air of one must not erase the blocks of another.
      if (number > 0) cells[((startY + y) * size[2] + startZ + z) * size[0] + startX + x] = number;
      cell++;
    }
  }
  return { size, states: new Map([...numbers.keys()].entries()), cells };
}
