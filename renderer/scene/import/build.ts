import { InputError } from '#shared/input-error.ts';
import { LIMITS } from '#shared/limits.ts';
import { AIR } from '#shared/world/scene/block.ts';
import { extentOf, pointOf } from '#shared/world/scene/bounds.ts';
import { biomeBoxOf, withBoxes } from '#shared/world/scene/edits.ts';
import { FLAT_GROUND } from '#shared/world/scene/presets.ts';
import { encodeRuns } from '#shared/world/scene/runs.ts';
import { Scene } from '#shared/world/scene/scene.ts';
import { SCENE_LIMITS, type Point, type SceneSection } from '#shared/world/scene/section.ts';
import { DEFAULT_MAX_Y } from '#shared/world/scene/terrain.ts';
import { canStandIn, feetIn } from '#shared/world/scene/walking.ts';
import { compoundOf, damaged, listOf, numberOf, readNbt, type Compound } from './nbt.ts';

const FLOOR_Y = 64;
/** A scenario travels to the engine at every step of the listener, and is kept between runs of the studio. */
const MAX_RUNS_LENGTH = 1_000_000;

interface Build {
  readonly size: Point;
  /** Block states, such as `minecraft:oak_log[axis=y]`, by the numbers in `cells`. */
  readonly states: ReadonlyMap<number, string>;
  /** Along x, then z, then y. */
  readonly cells: Int32Array;
  readonly biome?: string | undefined;
}

function cellCountFor(size: Point): number {
  if (!size.every((length) => Number.isInteger(length) && length > 0)) throw damaged('it gives no proper size');
  const cellCount = size[0] * size[1] * size[2];
  if (cellCount <= SCENE_LIMITS.mixedCells && Math.max(...size) <= LIMITS.sceneEdgeBlocks) return cellCount;
  const limit = `${SCENE_LIMITS.mixedCells.toLocaleString('en')} blocks, and ${LIMITS.sceneEdgeBlocks} along an edge`;
  throw new InputError(`The build is too large: ${size.join(' × ')}, where the limit is ${limit}. Save a part of it.`);
}

const pointIn = (tag: unknown): Point => pointOf((axis) => numberOf(listOf(tag)[axis]));

function stateOf(entry: unknown): string {
  const { Name: name, Properties: properties } = compoundOf(entry);
  if (typeof name !== 'string') throw damaged('a block in its palette has no name');
  const states = Object.entries(compoundOf(properties)).map(([key, value]) => `${key}=${String(value)}`);
  return states.length > 0 ? `${name}[${states.join(',')}]` : name;
}

/** What a structure block saves. One with several palettes, such as a shipwreck, gets its first. */
function structureOf(root: Compound): Build {
  const size = pointIn(root.size);
  const palette = listOf(root.palette ?? listOf(root.palettes)[0]).map(stateOf);
  const cells = new Int32Array(cellCountFor(size)).fill(palette.length);
  for (const { pos, state } of listOf(root.blocks).map(compoundOf)) {
    const [x, y, z] = pointIn(pos);
    const isInside = x >= 0 && x < size[0] && y >= 0 && y < size[1] && z >= 0 && z < size[2];
    if (!isInside) throw damaged('a block lies outside the structure');
    if (palette[numberOf(state)] === undefined) throw damaged('a block is missing from its palette');
    cells[(y * size[2] + z) * size[0] + x] = numberOf(state);
  }
  return { size, states: new Map([...palette, AIR].entries()), cells };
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
function schematicOf(root: Compound): Build {
  const lengths = [root.Width, root.Height, root.Length];
  const size = pointOf((axis) => numberOf(lengths[axis]) & 0xffff);
  const [blocks, biomes] = [compoundOf(root.Blocks), compoundOf(root.Biomes)];
  const cells = new Int32Array(cellCountFor(size));
  let count = 0;
  for (const number of varintsIn(blocks.Data ?? root.BlockData)) cells[count++] = number;
  if (count !== cells.length) throw damaged(`it holds ${count} blocks, where its size needs ${cells.length}`);
  const biome = commonestName(biomes.Palette ?? root.BiomePalette, biomes.Data ?? root.BiomeData);
  return { size, states: namesByNumber(blocks.Palette ?? root.Palette), cells, biome };
}

function buildOf(file: Compound): Build {
  const root = 'Schematic' in file ? compoundOf(file.Schematic) : file;
  if (root.Blocks instanceof Int8Array || 'Regions' in root) {
    const kind = 'Regions' in root ? 'a Litematica file' : 'an old MCEdit schematic';
    throw new InputError(`This is ${kind}. Save the build as .schem with WorldEdit, or with a structure block.`);
  }
  if ('Width' in root) return schematicOf(root);
  if ('size' in root && 'blocks' in root) return structureOf(root);
  throw new InputError('This NBT file holds no build. Choose a structure (.nbt) or a schematic (.schem).');
}

/** The lowest place to stand in the middle of the build or next to it, or else its top. */
function startIn(scene: Scene, height: number): Point {
  const offsets = [0, 1, -1, 2, -2];
  for (let y = FLOOR_Y; y < FLOOR_Y + height; y++) {
    for (const x of offsets) for (const z of offsets) if (canStandIn(scene, [x, y, z])) return [x, y, z];
  }
  return [0, FLOOR_Y + height, 0];
}

/** The build in a file, set down on flat ground. Throws an `InputError` that says what is wrong with the file. */
export async function sceneOfBuild(file: Uint8Array<ArrayBuffer>): Promise<SceneSection> {
  const { size, states, cells, biome = 'plains' } = buildOf(await readNbt(file));
  const used = new Map(Array.from(new Set(cells), (number, index) => [number, index]));
  const blocks = Array.from(used.keys(), (number) => {
    const state = states.get(number);
    if (state === undefined) throw damaged('a block is missing from its palette');
    return state.replace(/^minecraft:/, '');
  });
  const runs = encodeRuns(Uint16Array.from(cells, (number) => used.get(number) ?? 0));
  if (runs.length > MAX_RUNS_LENGTH) throw new InputError('The build is too finely mixed to keep. Save a part of it.');
  const low: Point = [Math.ceil(-size[0] / 2) || 0, FLOOR_Y, Math.ceil(-size[2] / 2) || 0];
  const high = pointOf((axis) => low[axis] + size[axis] - 1);
  const setting = { biomes: [biomeBoxOf(biome)], ...(high[1] > DEFAULT_MAX_Y && { maxY: high[1] }) };
  const section = withBoxes(setting, [...FLAT_GROUND, { blocks, runs, ...extentOf({ low, high }) }]);
  return { listener: [...feetIn(startIn(new Scene(section), size[1]))], ...section };
}
