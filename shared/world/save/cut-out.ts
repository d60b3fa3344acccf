import { InputError } from '#shared/basics/input-error.ts';
import { isSameData } from '#shared/basics/same-data.ts';
import type { Work } from '#shared/basics/work.ts';
import { END, NETHER } from '#shared/minecraft/game-facts.ts';
import { AIR, UNEXPLORED } from '../scene/block.ts';
import { extentOf, type Bounds } from '../scene/bounds.ts';
import type { TerrainSection } from '../scene/box-terrain.ts';
import { FULL_LIGHT } from '../scene/light.ts';
import { encodeRuns, lightNumberOf } from '../scene/runs.ts';
import { SCENE_LIMITS, type BiomeBox, type Box, type PaletteEntry, type Point } from '../scene/section.ts';
import type { SceneBiome } from '../scene/terrain.ts';
import { keyOfChunk } from './chunk-reader.ts';
import { columnIn } from './chunk.ts';
import type { SaveTerrain } from './save-terrain.ts';
import { SECTION_CELLS } from './section-blocks.ts';

/** Stands for all that lies buried where nothing looked. */
const ROCK = 'rock';
const ROCK_IDS: Readonly<Record<string, string>> = { [NETHER]: 'netherrack', [END]: 'end_stone' };
const ROCK_INDEX = 0xffff;
const BIOME_REACH_BLOCKS = 32;

interface KeptChunk {
  readonly x: number;
  readonly z: number;
  /** By the section's Y: 1 for each cell that is kept, in the order of a box's runs. */
  readonly sections: Map<number, Uint8Array>;
}

/** The part of a save that goes into a scene. The ground of each of its chunks, and all above that, is always kept. */
export class Selection {
  readonly chunks = new Map<number, KeptChunk>();
  /** Beyond the biomes around the listener. */
  readonly biomeCells: Point[] = [];

  addColumn(x: number, z: number): KeptChunk {
    const key = keyOfChunk(x >> 4, z >> 4);
    let chunk = this.chunks.get(key);
    if (!chunk) this.chunks.set(key, (chunk = { x: x & -16, z: z & -16, sections: new Map() }));
    return chunk;
  }

  addCell(x: number, y: number, z: number): void {
    const { sections } = this.addColumn(x, z);
    let cells = sections.get(y >> 4);
    if (!cells) sections.set(y >> 4, (cells = new Uint8Array(SECTION_CELLS)));
    cells[((y & 15) << 8) | columnIn(x, z)] = 1;
  }

  /** Whole sections, as many as cover the bounds. */
  addSections({ low, high }: Bounds): void {
    const whole = new Uint8Array(SECTION_CELLS).fill(1);
    for (let x = low[0] & -16; x <= high[0]; x += 16)
      for (let z = low[2] & -16; z <= high[2]; z += 16)
        for (let y = low[1] >> 4; y <= high[1] >> 4; y++) this.addColumn(x, z).sections.set(y, whole);
  }
}

/** Makes the boxes of a scene, chunk by chunk. */
class BoxCutter {
  readonly boxes: Box[] = [{ block: UNEXPLORED }];
  readonly palette: Record<string, PaletteEntry>;
  private mixedCells = 0;

  constructor(private readonly terrain: SaveTerrain) {
    this.palette = { [UNEXPLORED]: { unexplored: true }, [ROCK]: { id: ROCK_IDS[terrain.dimension] ?? 'stone' } };
  }

  add({ x, z, sections }: KeptChunk): void {
    const { terrain } = this;
    const chunk = terrain.chunkAt(x >> 4, z >> 4);
    if (!chunk) return;
    const columns = Array.from({ length: 256 }, (_, column) => terrain.columnAt(x + (column & 15), z + (column >> 4)));
    const groundYs = columns.map((column) => terrain.highestIn(column, ({ kind }) => kind === 'full') ?? -Infinity);
    const lowestGroundY = Math.min(...groundYs);
    const topY = Math.max(
      ...columns.map((column) => column.topY + FULL_LIGHT),
      ...[...sections.keys()].map((y) => 16 * y),
    );
    const across = (lowY: number, highY: number): Box => extentOf({ low: [x, lowY, z], high: [x + 15, highY, z + 15] });
    this.boxes.push({ block: AIR, ...across(-Infinity, Infinity) });
    if (lowestGroundY > -Infinity) this.boxes.push({ block: ROCK, ...across(-Infinity, lowestGroundY) });

    const daylight = lightNumberOf(terrain.hasSky ? FULL_LIGHT : 0, 0);
    for (let lowY = terrain.minY; lowY <= Math.min(topY, terrain.maxY); lowY += 16) {
      const kept = sections.get(lowY >> 4);
      if (!kept && lowY + 15 < lowestGroundY) continue;
      const [blocks, light] = [new Uint16Array(SECTION_CELLS).fill(ROCK_INDEX), new Uint16Array(SECTION_CELLS)];
      for (let cell = 0; cell < SECTION_CELLS; cell++) {
        const [column, y] = [cell & 255, lowY + (cell >> 8)];
        if (y < (groundYs[column] as number) && !kept?.[cell]) continue;
        const [cellX, cellZ] = [x + (column & 15), z + (column >> 4)];
        blocks[cell] = chunk.indexAt(column, y);
        light[cell] = lightNumberOf(terrain.skyLightAt(cellX, y, cellZ), terrain.blockLightAt(cellX, y, cellZ));
      }
      const isPlainSky =
        lowY > lowestGroundY && blocks.every((index) => index === 0) && light.every((levels) => levels === daylight);
      if (!isPlainSky) this.boxes.push({ ...across(lowY, lowY + 15), ...this.mixed(blocks), light: encodeRuns(light) });
    }
  }

  private mixed(cells: Uint16Array): Box {
    if ((this.mixedCells += cells.length) > SCENE_LIMITS.mixedCells)
      throw new InputError('The scans reach too much of the world to keep it as a scene. Take a shorter route.');
    const numbers = new Map<number, number>();
    const numbered = cells.map((index) => numbers.get(index) ?? numbers.set(index, numbers.size).size - 1);
    return { blocks: Array.from(numbers.keys(), (index) => this.nameOf(index)), runs: encodeRuns(numbered) };
  }

  private nameOf(index: number): string {
    if (index === 0 || index === ROCK_INDEX) return index === 0 ? AIR : ROCK;
    const { name } = this.terrain.blockOf(index);
    this.palette[name] = this.terrain.entries[index] as PaletteEntry;
    return name;
  }
}

const boxOf = ({ precipitation, ...biome }: SceneBiome): BiomeBox => ({
  ...biome,
  ...(precipitation !== 'rain' && { precipitation }),
});

/** Those at the height of the eyes, at every height, and over them each cell that was asked for and differs. */
function biomeBoxesOf(terrain: SaveTerrain, [eyeX, eyeY, eyeZ]: Point, cells: readonly Point[]): BiomeBox[] {
  const here = terrain.biomeAt(eyeX, eyeY, eyeZ);
  const isNear = (x: number, z: number): boolean =>
    Math.max(Math.abs(x - eyeX), Math.abs(z - eyeZ)) <= BIOME_REACH_BLOCKS;
  const usualAt = (x: number, z: number): SceneBiome =>
    isNear(x, z) && terrain.chunkAt(x >> 4, z >> 4) ? terrain.biomeAt(x, eyeY, z) : here;
  const boxes = [boxOf(here)];
  let lastRow: { biome: SceneBiome; x: [number, number]; z: [number, number] }[] = [];
  const strips: typeof lastRow = [];
  for (let z = eyeZ - BIOME_REACH_BLOCKS; z <= eyeZ + BIOME_REACH_BLOCKS; z++) {
    const row: typeof lastRow = [];
    for (let x = eyeX - BIOME_REACH_BLOCKS; x <= eyeX + BIOME_REACH_BLOCKS; x++) {
      const [biome, last] = [usualAt(x, z), row.at(-1)];
      if (last?.biome === biome) last.x[1] = x;
      else row.push({ biome, x: [x, x], z: [z, z] });
    }
    const isRepeat = isSameData(
      ...([row, lastRow].map((each) => each.map(({ biome, x }) => [biome, x])) as [unknown, unknown]),
    );
    if (isRepeat) for (const strip of lastRow) strip.z[1] = z;
    else strips.push(...(lastRow = row));
  }
  for (const { biome, x, z } of strips) if (biome !== here) boxes.push({ ...boxOf(biome), x, z });
  for (const [x, y, z] of new Map(cells.map((cell) => [cell.join(), cell])).values())
    if (terrain.biomeAt(x, y, z) !== usualAt(x, z)) boxes.push({ ...boxOf(terrain.biomeAt(x, y, z)), x, y, z });
  return boxes.slice(0, SCENE_LIMITS.biomeBoxes);
}

/**
 * A scene's blocks, light and biomes that are the save's wherever the selection has them. Past it, all is unexplored.
 */
export function* cutOut(terrain: SaveTerrain, selection: Selection, eyeCell: Point): Work<TerrainSection> {
  const cutter = new BoxCutter(terrain);
  for (const chunk of selection.chunks.values()) yield cutter.add(chunk);
  const { minY, maxY, hasSky } = terrain;
  const biomes = biomeBoxesOf(terrain, eyeCell, selection.biomeCells);
  return { minY, maxY, hasSky, palette: cutter.palette, boxes: cutter.boxes, biomes };
}
