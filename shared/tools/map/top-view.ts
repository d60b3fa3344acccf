import { memoize } from '#shared/basics/memoize.ts';
import { clamp } from '#shared/basics/numbers.ts';
import type { Work } from '#shared/basics/work.ts';
import { blockFactsOf, currentBlockIdOf, mapColorNamed } from '#shared/minecraft/block-table.ts';
import { WATER, type SceneBlock } from '#shared/world/scene/block.ts';
import type { Terrain } from '#shared/world/scene/terrain.ts';
import { CUT_ALPHA } from './levels.ts';

/** For a mod's block, by the words of its id. The first match counts. */
const COLORS_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/water/, 'water'],
  [/grass_block|moss/, 'grass'],
  [/snow/, 'snow'],
  [/ice/, 'ice'],
  [/sand/, 'sand'],
  [/dirt|mud|soil|path/, 'dirt'],
  [/log|wood|plank/, 'wood'],
];

/** The game's maps have these three for slopes that face north, level ground, and slopes that face south. */
const SHADES = { away: 0.71, level: 0.86, facing: 1 };
/** One colour for all that a slice cuts through, or a vein of ore would pass for a cave. */
const CUT_COLOR = 0x202226;
/** Water is at its darkest from this depth, and a floor from this far below the slice. */
const DARKEST_BLOCKS = { water: 12, floor: 40 };

/** As 0xRRGGBB. Undefined for a block that a map looks through. */
const colorOf = memoize(({ currentId, kind, isAir, fluid }: SceneBlock): number | undefined => {
  if (isAir || kind === 'glass' || kind === 'pane') return undefined;
  if (fluid === WATER && kind === 'plant') return mapColorNamed('water');
  const guess = (): string =>
    kind === 'leaves' || kind === 'plant'
      ? 'plant'
      : (COLORS_BY_NAME.find(([words]) => words.test(currentId))?.[1] ?? 'stone');
  return mapColorNamed(blockFactsOf(currentBlockIdOf(currentId))?.color ?? guess());
});

export interface ViewArea {
  readonly lowX: number;
  readonly lowZ: number;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly blocksPerPixel?: number;
  /** All above this y is left out, and what it cuts through is dark, so that caves and rooms stand out. */
  readonly sliceY?: number | undefined;
}

interface Top {
  readonly y: number;
  readonly color: number;
  /** Undefined where the slope decides. */
  readonly shade?: number;
}

function topOf(terrain: Terrain, x: number, z: number, sliceY: number): Top | undefined {
  const column = terrain.glanceAt(x, z);
  if (!column) return undefined;
  const blockAt = (y: number): SceneBlock => terrain.blockOf(column.cells[y - terrain.minY] ?? 0);
  for (let y = Math.min(column.topY, sliceY); y >= terrain.minY; y--) {
    const block = blockAt(y);
    const color = colorOf(block);
    if (color === undefined) continue;
    if (y === sliceY && block.lightClass === 'opaque') return { y, color: CUT_COLOR, shade: 1 };
    if (block.fluid !== WATER) return { y, color };
    let depth = 1;
    while (depth < DARKEST_BLOCKS.water && blockAt(y - depth).fluid === WATER) depth++;
    return { y, color, shade: 1 - (0.35 * depth) / DARKEST_BLOCKS.water };
  }
  return undefined;
}

/**
 * The land from above in the colours of the game's maps, as red, green, blue and alpha. Where there is none, it is
 * clear.
 */
export function* topViewOf(terrain: Terrain, area: ViewArea): Work<Uint8ClampedArray<ArrayBuffer>> {
  const { lowX, lowZ, width, height, blocksPerPixel = 1, sliceY = Infinity } = area;
  const pixels = new Uint8ClampedArray(4 * width * height);
  const heights = new Float32Array(width * height).fill(NaN);
  const followsSlope = new Uint8Array(width * height);
  // Chunk by chunk, so that each is read once.
  const startsOf = (low: number, length: number): number[] =>
    Array.from({ length }, (_, pixel) => pixel).filter(
      (pixel) => pixel === 0 || (low + pixel * blocksPerPixel) >> 4 !== (low + (pixel - 1) * blocksPerPixel) >> 4,
    );
  const [lefts, tops] = [startsOf(lowX, width), startsOf(lowZ, height)];
  for (const [band, firstRow] of tops.entries()) {
    for (const [strip, firstColumn] of lefts.entries()) {
      for (let row = firstRow; row < (tops[band + 1] ?? height); row++) {
        for (let column = firstColumn; column < (lefts[strip + 1] ?? width); column++) {
          const top = topOf(terrain, lowX + column * blocksPerPixel, lowZ + row * blocksPerPixel, sliceY);
          if (!top) continue;
          const at = row * width + column;
          const depthShade =
            sliceY === Infinity ? 1 : 1 - 0.4 * clamp((sliceY - top.y - 2) / DARKEST_BLOCKS.floor, 0, 1);
          const shade = (top.shade ?? 1) * depthShade;
          pixels[4 * at] = (top.color >> 16) * shade;
          pixels[4 * at + 1] = ((top.color >> 8) & 255) * shade;
          pixels[4 * at + 2] = (top.color & 255) * shade;
          pixels[4 * at + 3] = top.color === CUT_COLOR ? CUT_ALPHA : 255;
          heights[at] = top.y;
          followsSlope[at] = Number(top.shade === undefined);
        }
      }
      yield;
    }
  }
  for (let at = 0; at < followsSlope.length; at++) {
    if (!followsSlope[at]) continue;
    // The first row has nothing to its north, so it takes the slope of the second.
    const south = at < width ? at + width : at;
    const rise = (heights[south] ?? NaN) - (heights[south - width] ?? NaN);
    const shade = rise > 0 ? SHADES.facing : rise < 0 ? SHADES.away : SHADES.level;
    for (let channel = 4 * at; channel < 4 * at + 3; channel++) (pixels[channel] as number) *= shade;
  }
  return pixels;
}
