import { LRUCache } from 'lru-cache';
import { END, NETHER, OVERWORLD } from '#shared/minecraft/game-facts.ts';
import type { SceneBlock } from '../scene/block.ts';
import { FULL_LIGHT, LightField } from '../scene/light.ts';
import type { PaletteEntry } from '../scene/section.ts';
import { DEFAULT_MAX_Y, DEFAULT_MIN_Y, Terrain, type Column, type SceneBiome } from '../scene/terrain.ts';
import { UNKNOWN_BIOME } from './chunk-biomes.ts';
import { keyOfChunk, type ChunkReader } from './chunk-reader.ts';
import { columnIn, type Chunk } from './chunk.ts';
import { Fixed, type SavePalette } from './palette.ts';
import type { SaveBiomes } from './save-biomes.ts';

/** Some 400 chunks. A scan needs about 50, and a row of the sound map up to 300. */
const CACHE_BYTES = 56_000_000;
/** Memory for the objects around a chunk's arrays, once all of its columns are made. */
const OVERHEAD_BYTES = { finished: 48_000, absent: 2000 };
/** A dimension's height and sky are found from this many finished chunks, so that a huge save opens as fast. */
const SAMPLE_COUNT = 12;
const MOST_SAMPLE_TRIES = 1500;

const NO_BIOME: SceneBiome = { id: UNKNOWN_BIOME, precipitation: 'none', assumed: true };

interface Cached {
  readonly chunk: Chunk | undefined;
  readonly columns: (Column | undefined)[];
}

function samplesOf(reader: ChunkReader): Chunk[] {
  const samples: Chunk[] = [];
  let tries = 0;
  for (const [x, z] of reader.store.positions()) {
    const chunk = reader.read(x, z, 0);
    if ((chunk && samples.push(chunk) >= SAMPLE_COUNT) || ++tries >= MOST_SAMPLE_TRIES) break;
  }
  return samples;
}

/** The End got its sky light in 1.21.9, and a mod's dimension may be like either. */
function hasSkyIn(dimension: string, samples: readonly Chunk[]): boolean {
  if (dimension === OVERWORLD || dimension === NETHER) return dimension === OVERWORLD;
  const lights = samples.flatMap(({ light }) => light ?? []);
  return lights.length > 0 ? lights.some((light) => light.hasSkyLight) : dimension !== END;
}

/** One dimension of a save. Chunks are read when they are first needed, and the least recently used are evicted. */
export class SaveTerrain extends Terrain {
  readonly blocks: readonly SceneBlock[];
  /** What a scene needs to have the same `blocks`. */
  readonly entries: readonly PaletteEntry[];
  readonly minY: number;
  readonly maxY: number;
  readonly hasSky: boolean;
  readonly hasBlockLight = true;
  private readonly cache = new LRUCache<number, Cached>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ chunk }) => (chunk ? chunk.sizeBytes + OVERHEAD_BYTES.finished : OVERHEAD_BYTES.absent),
  });
  private lastKey = NaN;
  private last: Cached | undefined;
  private glanced: { readonly key: number; readonly chunk: Chunk | undefined } | undefined;
  private readonly unexplored: Column;
  private readonly estimates: Readonly<Record<'sky' | 'block', LightField>>;

  constructor(
    readonly dimension: string,
    readonly reader: ChunkReader,
    palette: SavePalette,
    private readonly biomes: SaveBiomes,
  ) {
    super();
    this.blocks = palette.blocks;
    this.entries = palette.entries;
    const samples = samplesOf(reader);
    // Chunks are upgraded only when visited, so old ones may lie beside some that are deeper.
    this.minY = Math.min(DEFAULT_MIN_Y, ...samples.map(({ minY }) => minY));
    this.maxY = Math.max(DEFAULT_MAX_Y, ...samples.map(({ maxY }) => maxY));
    this.hasSky = hasSkyIn(dimension, samples);
    const wall = new Uint16Array(this.maxY - this.minY + 1).fill(Fixed.Unexplored);
    this.unexplored = { cells: wall, topY: this.maxY, openY: Infinity, isUnexplored: true };
    this.estimates = { sky: new LightField(this, 'sky'), block: new LightField(this, 'block') };
  }

  /** By its own coordinates. Undefined where the save has no finished chunk. */
  chunkAt(chunkX: number, chunkZ: number): Chunk | undefined {
    return this.cachedAt(chunkX, chunkZ).chunk;
  }

  /** For a look at chunks that no scan needs, which must not push out those that one does. */
  peekAt(chunkX: number, chunkZ: number): Chunk | undefined {
    const cached = this.cache.peek(keyOfChunk(chunkX, chunkZ));
    return cached ? cached.chunk : this.reader.read(chunkX, chunkZ, this.minY);
  }

  override glanceAt(x: number, z: number): Pick<Column, 'cells' | 'topY'> | undefined {
    const key = keyOfChunk(x >> 4, z >> 4);
    if (this.glanced?.key !== key) this.glanced = { key, chunk: this.peekAt(x >> 4, z >> 4) };
    return this.glanced.chunk && this.blocksOf(this.glanced.chunk, columnIn(x, z));
  }

  columnAt(x: number, z: number): Column {
    const { chunk, columns } = this.cachedAt(x >> 4, z >> 4);
    return chunk ? (columns[columnIn(x, z)] ??= this.columnOf(chunk, columnIn(x, z))) : this.unexplored;
  }

  override indexAt(x: number, y: number, z: number): number {
    return this.chunkAt(x >> 4, z >> 4)?.indexAt(columnIn(x, z), y) ?? Fixed.Unexplored;
  }

  biomeAt(x: number, y: number, z: number): SceneBiome {
    const chunk = this.chunkAt(x >> 4, z >> 4);
    return chunk ? this.biomes.at(chunk.biomeAt(x, y, z), chunk.dataVersion, y) : NO_BIOME;
  }

  skyLightAt(x: number, y: number, z: number): number {
    const chunk = this.chunkAt(x >> 4, z >> 4);
    if (!chunk || !this.hasSky) return 0;
    if (chunk.light) return chunk.skyLightAt(chunk.light, columnIn(x, z), y);
    return y >= this.columnAt(x, z).openY ? FULL_LIGHT : this.estimates.sky.levelAt(x, y, z);
  }

  blockLightAt(x: number, y: number, z: number): number {
    const chunk = this.chunkAt(x >> 4, z >> 4);
    return chunk ? (chunk.light?.blockAt(columnIn(x, z), y) ?? this.estimates.block.levelAt(x, y, z)) : 0;
  }

  override damageAt(x: number, z: number): string | undefined {
    return this.reader.causeAgainst(x >> 4, z >> 4);
  }

  override isLightEstimatedAt(x: number, z: number): boolean {
    const chunk = this.chunkAt(x >> 4, z >> 4);
    return chunk !== undefined && chunk.light === undefined;
  }

  private blocksOf(chunk: Chunk, column: number): Pick<Column, 'cells' | 'topY'> {
    const topY = Math.max(this.minY - 1, chunk.surfaceYOf(column) ?? -Infinity);
    return { cells: chunk.cellsOf(column, this.minY), topY };
  }

  private columnOf(chunk: Chunk, column: number): Column {
    const blocks = this.blocksOf(chunk, column);
    const { light } = chunk;
    if (!light || !this.hasSky)
      return { cells: blocks.cells, topY: blocks.topY, openY: this.openYOf(blocks), isUnexplored: false };
    let openY = light.maxY + 1;
    while (openY > this.minY && chunk.skyLightAt(light, column, openY - 1) === FULL_LIGHT) openY--;
    return {
      cells: blocks.cells,
      topY: blocks.topY,
      openY: openY > this.minY ? openY : -Infinity,
      isUnexplored: false,
    };
  }

  private cachedAt(chunkX: number, chunkZ: number): Cached {
    const key = keyOfChunk(chunkX, chunkZ);
    if (key === this.lastKey) return this.last as Cached;
    let cached = this.cache.get(key);
    if (!cached) {
      const chunk = this.reader.read(chunkX, chunkZ, this.minY);
      this.cache.set(key, (cached = { chunk, columns: chunk ? Array.from({ length: 256 }) : [] }));
    }
    this.lastKey = key;
    return (this.last = cached);
  }
}
