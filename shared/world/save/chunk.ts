import { InputError } from '#shared/basics/input-error.ts';
import { itemsIn, numberIn, readTags, tagsIn, textIn, type Tags, type Wanted } from '#shared/minecraft/nbt-reader.ts';
import { FULL_LIGHT } from '../scene/light.ts';
import { SCENE_LIMITS } from '../scene/section.ts';
import { numberedBiomes, sectionBiomes, type BiomeLookup } from './chunk-biomes.ts';
import { ChunkLight } from './chunk-light.ts';
import { Fixed, type SavePalette } from './palette.ts';
import { blocksOfSection, writeSection } from './section-blocks.ts';

/** The first `DataVersion` of each change in how chunks are stored. */
export const DATA_VERSIONS = { namedBlocks: 1451, sparseLight: 1901, netherWastes: 2504, paddedLongs: 2527 } as const;

const FINISHED = new Set(['full', 'minecraft:full', 'fullchunk', 'postprocessed']);
const OLD_MAX_Y = 255;

const SECTION: Wanted = {
  Y: true,
  Blocks: true,
  Add: true,
  Data: true,
  Palette: true,
  BlockStates: true,
  block_states: true,
  biomes: true,
  SkyLight: true,
  BlockLight: true,
  'starlight.skylight_state': true,
};

const LEVEL = {
  xPos: true,
  zPos: true,
  Status: true,
  TerrainPopulated: true,
  below_zero_retrogen: { target_status: true },
  LightPopulated: true,
  isLightOn: true,
  'starlight.light_version': true,
  Biomes: true,
  Sections: SECTION,
  sections: SECTION,
} as const;

const CHUNK: Wanted = { ...LEVEL, DataVersion: true, Level: LEVEL };

/** The place of a world coordinate's column within its chunk. */
export const columnIn = (x: number, z: number): number => ((z & 15) << 4) | (x & 15);

function isFinished({ Status, TerrainPopulated, below_zero_retrogen: deepening }: Tags): boolean {
  if (Status === undefined) return TerrainPopulated === 1;
  // A chunk from before 1.18 is complete, but is marked as empty until the game has extended it downwards.
  return (
    FINISHED.has(textIn(Status) ?? '') ||
    /^(minecraft:)?heightmaps$/.test(textIn(tagsIn(deepening).target_status) ?? '')
  );
}

function isLit(level: Tags, dataVersion: number): boolean {
  if (dataVersion < DATA_VERSIONS.namedBlocks) return level.LightPopulated === 1;
  // Paper and the Starlight mod write that the light is off beside good light.
  return dataVersion < DATA_VERSIONS.sparseLight || level.isLightOn === 1 || 'starlight.light_version' in level;
}

/** By their Y, which need not be their order in the list. */
function sectionsOf(level: Tags): Map<number, Tags> {
  const sections = new Map<number, Tags>();
  for (const section of itemsIn(level.sections ?? level.Sections).map(tagsIn)) {
    const y = numberIn(section.Y) ?? NaN;
    // One more section at either end may hold light.
    if (!Number.isInteger(y) || y < (SCENE_LIMITS.minY >> 4) - 1 || y > (SCENE_LIMITS.maxY >> 4) + 1)
      throw new InputError('a section lies outside any world');
    sections.set(y, section);
  }
  return sections;
}

const listBetween = <Item>(low: number, high: number, itemAt: (y: number) => Item): Item[] =>
  Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => itemAt(low + index));

/** The blocks, biomes and light of 16 × 16 columns. Its queries take world coordinates. */
export class Chunk {
  /** The lowest and the highest layer of its world. */
  readonly minY: number;
  readonly maxY: number;
  /** Undefined if the save does not say. */
  readonly light: ChunkLight | undefined;
  readonly biomeAt: BiomeLookup;
  /** Indices into the palette, column by column, from `firstY` up to the top of the highest section with blocks. */
  private readonly cells: Uint16Array;
  private readonly firstY: number;
  private readonly layerCount: number;

  /** Its columns start at `floorY` or lower. */
  constructor(
    level: Tags,
    readonly dataVersion: number,
    palette: SavePalette,
    floorY: number,
  ) {
    const sections = sectionsOf(level);
    const isPadded = dataVersion >= DATA_VERSIONS.paddedLongs;
    const filled = [...sections].flatMap(([y, section]) => {
      const blocks = blocksOfSection(section, isPadded, palette);
      return blocks ? { y, blocks } : [];
    });
    const filledYs = filled.map(({ y }) => y);
    const biomeYs = [...sections].flatMap(([y, { biomes }]) => (biomes ? y : []));
    const low = biomeYs.length > 0 ? Math.min(...biomeYs) : Math.min(0, ...filledYs);
    const high = biomeYs.length > 0 ? Math.max(...biomeYs) : Math.max(OLD_MAX_Y >> 4, ...filledYs);
    [this.minY, this.maxY] = [16 * low, 16 * high + 15];
    this.biomeAt =
      biomeYs.length > 0
        ? sectionBiomes(
            listBetween(low, high, (y) => sections.get(y)),
            this.minY,
          )
        : numberedBiomes(level.Biomes, this.minY);

    this.firstY = 16 * Math.min(floorY >> 4, ...filledYs);
    this.layerCount = Math.max(0, 16 * (Math.max(...filledYs) + 1) - this.firstY);
    this.cells = new Uint16Array(256 * this.layerCount);
    const solidYs = filled.flatMap(({ y, blocks }) =>
      writeSection(blocks, this.cells, 16 * y - this.firstY, this.layerCount) ? y : [],
    );
    if (!isLit(level, dataVersion)) return;

    const lightYs = [...sections].flatMap(([y, { SkyLight, BlockLight }]) => ((SkyLight ?? BlockLight) ? y : []));
    const [lowest, highest] = [Math.min(low, ...sections.keys()), Math.max(low, ...lightYs, ...solidYs)];
    const holdsBlocks = listBetween(lowest, highest, (y) => solidYs.includes(y));
    this.light = new ChunkLight(
      listBetween(lowest, highest, (y) => sections.get(y)),
      holdsBlocks,
      16 * lowest,
    );
    for (const { y, blocks } of filled) {
      const guessed = blocks.states.filter((state) => palette.isGuessedCube(state));
      if (guessed.length > 0) this.openLitCubes(16 * y, new Set(guessed), this.light, palette);
    }
  }

  get sizeBytes(): number {
    return this.cells.byteLength + (this.light?.sizeBytes ?? 0);
  }

  /** From `fromY`, which is no lower than the `floorY` that it was read with. All above them is air. */
  cellsOf(column: number, fromY: number): Uint16Array {
    return this.cells.subarray(column * this.layerCount + fromY - this.firstY, (column + 1) * this.layerCount);
  }

  indexAt(column: number, y: number): number {
    const layer = y - this.firstY;
    return layer >= 0 && layer < this.layerCount ? (this.cells[column * this.layerCount + layer] as number) : 0;
  }

  /** The y of the highest block that is not air. */
  surfaceYOf(column: number): number | undefined {
    const start = column * this.layerCount;
    for (let layer = this.layerCount - 1; layer >= 0; layer--)
      if ((this.cells[start + layer] as number) > Fixed.LastAir) return this.firstY + layer;
    return undefined;
  }

  /** For a chunk that has light, in a dimension that has a sky. */
  skyLightAt(light: ChunkLight, column: number, y: number): number {
    const stored = light.storedSkyAt(column, y);
    if (stored !== undefined) return stored;
    if (this.dataVersion >= DATA_VERSIONS.sparseLight) return light.impliedSkyAt(column, y);
    return y > (this.surfaceYOf(column) ?? -Infinity) ? FULL_LIGHT : 0;
  }

  /**
   * No light gets into a solid block, so a mod's block with light in its cell is something smaller, unless it glows.
   */
  private openLitCubes(lowY: number, guessed: ReadonlySet<number>, light: ChunkLight, palette: SavePalette): void {
    for (let column = 0; column < 256; column++) {
      for (let y = lowY, at = column * this.layerCount + y - this.firstY; y < lowY + 16; y++, at++) {
        const state = this.cells[at] as number;
        if (!guessed.has(state)) continue;
        const glow = light.blockAt(column, y);
        const isOutshone = (): boolean =>
          [column ^ 1, column ^ 16].some((beside) => light.blockAt(beside, y) > glow) ||
          light.blockAt(column, y + 1) > glow;
        if (light.storedSkyAt(column, y) || (glow > 0 && isOutshone())) this.cells[at] = palette.seeThrough(state);
      }
    }
  }
}

/**
 * Reads the unpacked NBT found in the slot of chunk `x`, `z`. Undefined for one that the game has not finished.
 * Throws an `InputError`, whose message is a clause, for one that is damaged or of an unknown kind.
 */
export function readChunk(
  nbt: Uint8Array,
  x: number,
  z: number,
  palette: SavePalette,
  floorY: number,
): Chunk | undefined {
  const root = readTags(nbt, CHUNK);
  const level = root.Level ? tagsIn(root.Level) : root;
  if (level.xPos === undefined) throw new InputError('it is of a kind that the studio does not know');
  // While the game is writing, a slot can lead to another chunk.
  if (level.xPos !== x || level.zPos !== z) throw new InputError('its slot holds another chunk');
  return isFinished(level) ? new Chunk(level, numberIn(root.DataVersion) ?? 0, palette, floorY) : undefined;
}
