import { InputError } from '#shared/basics/input-error.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { itemsIn, tagsIn, type Tag, type Tags } from '#shared/minecraft/nbt-reader.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { bitsFor, unpackIndices } from './packed-indices.ts';
import { nameOfEntry } from './section-blocks.ts';

export const UNKNOWN_BIOME = 'unknown:biome';

const COLUMN_COUNT = 256;
/** A cell is 4 × 4 × 4 blocks. */
const CELLS_PER_LAYER = 16;
const CELLS_PER_SECTION = 64;

/** A biome as a chunk has it: an id from 1.18, and a number before. */
export type StoredBiome = string | number;

/** Takes world coordinates. Above and below the world it is the biome of the nearest layer. */
export type BiomeLookup = (x: number, y: number, z: number) => StoredBiome;

function cellAt(x: number, y: number, z: number, minY: number, cellCount: number): number {
  const layer = clamp((y - minY) >> 2, 0, cellCount / CELLS_PER_LAYER - 1);
  return layer * CELLS_PER_LAYER + (z & 12) + ((x & 12) >> 2);
}

/** Up to 1.14 there is one for each column, and then one for each cell. */
export function numberedBiomes(stored: Tag | undefined, minY: number): BiomeLookup {
  if (!(stored instanceof Uint8Array || stored instanceof Int32Array)) return () => UNKNOWN_BIOME;
  const numbers = Int32Array.from(stored);
  if (numbers.length === COLUMN_COUNT) return (x, _y, z) => numbers[((z & 15) << 4) | (x & 15)] as number;
  if (numbers.length === 0 || numbers.length % CELLS_PER_LAYER !== 0) return () => UNKNOWN_BIOME;
  return (x, y, z) => numbers[cellAt(x, y, z, minY, numbers.length)] as number;
}

/** From 1.18. `sections` are those of the world's whole height, from `minY` up. */
export function sectionBiomes(sections: readonly (Tags | undefined)[], minY: number): BiomeLookup {
  const ids = [UNKNOWN_BIOME];
  const cells = new Uint16Array(sections.length * CELLS_PER_SECTION);
  sections.forEach((section, index) => {
    const { palette, data } = tagsIn(section?.biomes);
    const names = itemsIn(palette).map(nameOfEntry);
    if (names.length === 0) return;
    if (names.length > CELLS_PER_SECTION) throw new InputError('a section has more biomes than cells');
    const own = cells.subarray(index * CELLS_PER_SECTION, (index + 1) * CELLS_PER_SECTION);
    if (names.length > 1) unpackIndices(data, bitsFor(names.length), true, own);
    for (let cell = 0; cell < CELLS_PER_SECTION; cell++) {
      if ((own[cell] as number) >= names.length) throw new InputError('a biome is missing from its palette');
      (own[cell] as number) += ids.length;
    }
    ids.push(...names.map(withNamespace));
  });
  return (x, y, z) => ids[cells[cellAt(x, y, z, minY, cells.length)] ?? 0] as string;
}
