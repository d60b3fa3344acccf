import { compoundOf, damaged, numberOf, type Compound } from '#shared/minecraft/nbt.ts';
import { stateOfNumericBlock } from '#shared/minecraft/numeric-blocks.ts';
import { pointOf } from '../bounds.ts';
import type { Point } from '../section.ts';
import { cellCountFor, type Build } from './build-cells.ts';

const sizeOf = ({ Width, Height, Length }: Compound): Point =>
  pointOf((axis) => numberOf([Width, Height, Length][axis]) & 0xffff);

function requireCount(count: number, neededCount: number): void {
  if (count !== neededCount) throw damaged(`it holds ${count} blocks, where its size needs ${neededCount}`);
}

/** Each number takes seven bits from a byte, low ones first, until a byte lacks its top bit. */
function* varintsIn(tag: unknown): Generator<number> {
  let [value, shift] = [0, 0];
  for (const byte of tag instanceof Int8Array ? tag : []) {
    value |= (byte & 0x7f) << shift;
    shift += 7;
    if (byte < 0) continue;
    yield value;
    value = shift = 0;
  }
}

function namesByNumber(palette: unknown): Map<number, string> {
  return new Map(Object.entries(compoundOf(palette)).map(([name, number]) => [numberOf(number), name]));
}

function commonestName(palette: unknown, data: unknown): string | undefined {
  const counts = new Map<number, number>();
  for (const number of varintsIn(data)) counts.set(number, (counts.get(number) ?? 0) + 1);
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1]);
  return commonest && namesByNumber(palette).get(commonest[0]);
}

/** Sponge's format, as WorldEdit saves it. Version 3 moved blocks and biomes into compounds of their own. */
export function spongeSchematicOf(root: Compound): Build {
  const size = sizeOf(root);
  const [blocks, biomes] = [compoundOf(root.Blocks), compoundOf(root.Biomes)];
  const cells = new Int32Array(cellCountFor(size));
  let count = 0;
  for (const number of varintsIn(blocks.Data ?? root.BlockData)) cells[count++] = number;
  requireCount(count, cells.length);
  const biome = commonestName(biomes.Palette ?? root.BiomePalette, biomes.Data ?? root.BiomeData);
  return { size, states: namesByNumber(blocks.Palette ?? root.Palette), cells, biome };
}

const bytesOf = (tag: unknown): Uint8Array => new Uint8Array(tag instanceof Int8Array ? tag : []);

/** MCEdit's format, of Minecraft 1.12 and earlier: a number and a variant for each cell. */
export function mceditSchematicOf(root: Compound): Build {
  const size = sizeOf(root);
  const [numbers, variants, highHalves] = [bytesOf(root.Blocks), bytesOf(root.Data), bytesOf(root.AddBlocks)];
  requireCount(numbers.length, cellCountFor(size));
  const cells = Int32Array.from(numbers, (number, cell) => {
    const high = ((highHalves[cell >> 1] ?? 0) >> (cell % 2 === 0 ? 0 : 4)) & 15;
    return (high << 12) | (number << 4) | ((variants[cell] ?? 0) & 15);
  });
  // Schematica names the blocks of mods. Their numbers differ from one game to the next.
  const names = namesByNumber(root.SchematicaMapping);
  const stateFor = (key: number): string =>
    stateOfNumericBlock(key >> 4, key & 15) ?? names.get(key >> 4) ?? `unknown:block_${key >> 4}`;
  return { size, states: new Map(Array.from(new Set(cells), (key) => [key, stateFor(key)])), cells };
}
