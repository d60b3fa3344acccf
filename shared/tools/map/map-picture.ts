import { clamp, meanOf } from '#shared/basics/numbers.ts';
import { finish } from '#shared/basics/work.ts';
import type { Terrain } from '#shared/world/scene/terrain.ts';
import { colorOfLevel, CUT_ALPHA, LEVEL_OPACITY, levelOf, sliceYOf } from './levels.ts';
import type { MapCell } from './sound-map.ts';
import { topViewOf } from './top-view.ts';

/** The cells are at `lowX`, `lowX + step` and so on, as far as `highX`. */
export interface MapGrid {
  readonly lowX: number;
  readonly lowZ: number;
  readonly highX: number;
  readonly highZ: number;
  readonly step: number;
  readonly floorY?: number | undefined;
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha. */
  readonly data: Uint8ClampedArray;
}

const SIDE_PIXELS = { least: 768, most: 2048 };

/**
 * The land from above, with the level of a sound, a region or the whole mix over it. Silent land keeps its own colours.
 */
export function pictureOfMap(terrain: Terrain, grid: MapGrid, cells: readonly MapCell[], subject?: string): Picture {
  const { lowX, lowZ, highX, highZ, step, floorY } = grid;
  const longestBlocks = Math.max(highX - lowX, highZ - lowZ) + 1;
  const blocksPerPixel = Math.ceil(longestBlocks / SIDE_PIXELS.most);
  const [columns, rows] = [highX - lowX + 1, highZ - lowZ + 1].map((blocks) => Math.ceil(blocks / blocksPerPixel)) as [
    number,
    number,
  ];
  const sliceY = sliceYOf(floorY);
  const land = finish(topViewOf(terrain, { lowX, lowZ, width: columns, height: rows, blocksPerPixel, sliceY }));
  const indexOf = (blocks: number, low: number, high: number): number =>
    clamp(Math.round((blocks - low) / step), 0, Math.floor((high - low) / step));
  const keyAt = (x: number, z: number): string => `${indexOf(x, lowX, highX)} ${indexOf(z, lowZ, highZ)}`;
  const levels = new Map(
    cells.map(({ feet, sounds }) => [keyAt(Math.floor(feet[0]), Math.floor(feet[2])), levelOf(sounds, subject)]),
  );
  for (let at = 0; at < columns * rows; at++) {
    const level = levels.get(
      keyAt(lowX + (at % columns) * blocksPerPixel, lowZ + Math.floor(at / columns) * blocksPerPixel),
    );
    if (!level || land[4 * at + 3] === CUT_ALPHA) continue;
    // Only the land's light and shade show through, or its colour would shift that of the level.
    const grey = meanOf([...land.subarray(4 * at, 4 * at + 3)]);
    colorOfLevel(level, subject).forEach((value, channel) => {
      land[4 * at + channel] = value * LEVEL_OPACITY + grey * (1 - LEVEL_OPACITY);
    });
  }
  const zoom = Math.max(1, Math.round(SIDE_PIXELS.least / Math.max(columns, rows)));
  const [width, height] = [columns * zoom, rows * zoom];
  const small = new Uint32Array(land.buffer);
  const large = new Uint32Array(width * height).map(
    (_, at) => small[Math.floor(at / width / zoom) * columns + Math.floor((at % width) / zoom)] as number,
  );
  return { width, height, data: new Uint8ClampedArray(large.buffer) };
}
