import { LRUCache } from 'lru-cache';
import type { LightClass } from './block.ts';
import type { Strips } from './strips.ts';
import type { Column, Terrain } from './terrain.ts';

export const FULL_LIGHT = 15;
/** No light gets farther than this from its source. */
const REACH = FULL_LIGHT - 1;
const CHUNK_BITS = 5;
const CHUNK = 1 << CHUNK_BITS;
/** A chunk is worked out together with all that can light it, and an opaque rim that spares bounds checks. */
const MARGIN = REACH + 1;
const SIDE = CHUNK + 2 * MARGIN;
const STEPS = [1, -1, SIDE, -SIDE, SIDE * SIDE, -SIDE * SIDE];

const [BLOCKS_LIGHT, TAKES_LIGHT, PASSES_LIGHT] = [0, 1, 2];
const OPTICS: Readonly<Record<LightClass, number>> = {
  opaque: BLOCKS_LIGHT,
  shade: TAKES_LIGHT,
  dim: PASSES_LIGHT,
  clear: PASSES_LIGHT,
};

type Source = 'sky' | 'block';

/** The light of one chunk and its margin while it spreads. */
class LightSpread {
  private readonly optics = new Uint8Array(SIDE ** 3);
  private readonly levels = new Uint8Array(SIDE ** 3);
  /** By level, the cells that have not spread it yet. */
  private readonly fronts: number[][] = Array.from({ length: FULL_LIGHT + 1 }, () => []);

  constructor(
    private readonly terrain: Terrain,
    /** By x, then z, without the rim. */
    private readonly columns: readonly (Column | undefined)[],
    private readonly bottomY: number,
  ) {}

  run(source: Source): Uint8Array {
    const { terrain, columns, optics, bottomY } = this;
    const opticsByBlock = Uint8Array.from(terrain.blocks, ({ lightClass }) => OPTICS[lightClass]);
    const glowByBlock = Uint8Array.from(terrain.blocks, ({ light }) => (source === 'block' ? light : 0));
    columns.forEach((column, place) => {
      if (!column) return;
      for (let layer = 1; layer < SIDE - 1; layer++) {
        const block = column.cells[bottomY + layer - terrain.minY] ?? 0;
        const glow = glowByBlock[block] ?? 0;
        optics[place * SIDE + layer] = opticsByBlock[block] ?? BLOCKS_LIGHT;
        if (glow > 0) this.shine(place * SIDE + layer, glow);
      }
      if (source === 'sky') this.openColumn(column, place);
    });
    this.spread();
    return this.core();
  }

  private shine(cell: number, level: number): void {
    this.levels[cell] = level;
    this.fronts[level]?.push(cell);
  }

  /** Open cells that have only open neighbours have nothing to hand on. */
  private openColumn({ openY }: Column, place: number): void {
    const { columns, bottomY } = this;
    const first = Math.max(1, openY - bottomY);
    if (first > SIDE - 2) return;
    this.levels.fill(FULL_LIGHT, place * SIDE + first, (place + 1) * SIDE - 1);
    let shadedY = openY;
    for (const step of [1, -1, SIDE, -SIDE]) shadedY = Math.max(shadedY, columns[place + step]?.openY ?? shadedY);
    for (let layer = first; layer <= Math.min(SIDE - 2, shadedY - bottomY); layer++) {
      if (this.optics[place * SIDE + layer] === PASSES_LIGHT) this.shine(place * SIDE + layer, FULL_LIGHT);
    }
  }

  private spread(): void {
    const { optics, levels, fronts } = this;
    for (let level = FULL_LIGHT; level > 1; level--) {
      for (const cell of fronts[level] ?? []) {
        for (const step of STEPS) {
          const next = cell + step;
          if (optics[next] === BLOCKS_LIGHT || (levels[next] ?? 0) >= level - 1) continue;
          levels[next] = level - 1;
          if (optics[next] === PASSES_LIGHT) fronts[level - 1]?.push(next);
        }
      }
    }
  }

  private core(): Uint8Array {
    const core = new Uint8Array(CHUNK ** 3);
    for (let x = 0; x < CHUNK; x++) {
      for (let z = 0; z < CHUNK; z++) {
        const start = ((x + MARGIN) * SIDE + z + MARGIN) * SIDE + MARGIN;
        core.set(this.levels.subarray(start, start + CHUNK), (x * CHUNK + z) * CHUNK);
      }
    }
    return core;
  }
}

const DARKNESS = new Uint8Array(CHUNK ** 3);
/** 8 MB. */
const MOST_CHUNKS_KEPT = 256;

/** One kind of light all over a terrain, worked out chunk by chunk as it is asked for. */
export class LightField {
  private readonly chunks = new LRUCache<number, Uint8Array>({ max: MOST_CHUNKS_KEPT });

  constructor(
    private readonly terrain: Terrain,
    private readonly source: Source,
    /** Along x and z. Beyond the last box a scene repeats, so an endless tunnel costs no more than a short one. */
    private readonly strips?: readonly [Strips, Strips],
  ) {}

  levelAt(worldX: number, worldY: number, worldZ: number): number {
    const { terrain, strips } = this;
    if (!(this.source === 'sky' ? terrain.hasSky : terrain.hasBlockLight)) return 0;
    const x = strips ? strips[0].alike(worldX, REACH) : worldX;
    const z = strips ? strips[1].alike(worldZ, REACH) : worldZ;
    const y = Math.min(Math.max(worldY, terrain.minY - MARGIN), terrain.maxY + MARGIN);
    const key = ((x >> CHUNK_BITS) * 2 ** 22 + (z >> CHUNK_BITS)) * 2 ** 8 + (y >> CHUNK_BITS);
    let chunk = this.chunks.get(key);
    if (!chunk) this.chunks.set(key, (chunk = this.lightChunk(x & -CHUNK, y & -CHUNK, z & -CHUNK)));
    const within = CHUNK - 1;
    return chunk[((x & within) * CHUNK + (z & within)) * CHUNK + (y & within)] ?? 0;
  }

  private lightChunk(lowX: number, lowY: number, lowZ: number): Uint8Array {
    const { terrain, source } = this;
    const columns = Array.from<Column | undefined>({ length: SIDE * SIDE });
    for (let x = 1; x < SIDE - 1; x++) {
      for (let z = 1; z < SIDE - 1; z++) columns[x * SIDE + z] = terrain.columnAt(lowX - MARGIN + x, lowZ - MARGIN + z);
    }
    const bottomY = lowY - MARGIN;
    const [from, to] = [Math.max(0, bottomY - terrain.minY), Math.max(0, bottomY + SIDE - terrain.minY)];
    const isLit = ({ cells, openY }: Column): boolean =>
      source === 'sky'
        ? openY < bottomY + SIDE
        : cells.subarray(from, to).some((block) => terrain.blockOf(block).light);
    if (![...new Set(columns)].some((column) => column && isLit(column))) return DARKNESS;
    return new LightSpread(terrain, columns, bottomY).run(source);
  }
}
