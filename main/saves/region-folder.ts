import { join } from 'node:path';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { meanOf } from '#shared/basics/numbers.ts';
import type { ChunkPosition, ChunkStore } from '#shared/world/save/save.ts';
import { namesIn, reading, readWhole, statsOf } from './read-only.ts';
import { unpack } from './unpack.ts';

const SECTOR_BYTES = 4096;
const HEADER_SECTORS = 2;
/** Chunks along each side of a region. */
const SIDE = 32;
/** Added to the compression of a chunk that has a file of its own. */
const IS_EXTERNAL = 128;
const REGION_NAME = /^r\.(-?\d{1,6})\.(-?\d{1,6})\.mca$/;

interface Region {
  readonly x: number;
  readonly z: number;
  readonly name: string;
}

/** The `.mca` files of one dimension. Nothing of them is kept, since a running game moves chunks about. */
export class RegionFolder implements ChunkStore {
  constructor(private readonly folder: string) {}

  get hasChunks(): boolean {
    return this.regions().some((region) => this.positionsIn(region).length > 0);
  }

  read(x: number, z: number): Uint8Array | undefined {
    const stored = reading(join(this.folder, `r.${x >> 5}.${z >> 5}.mca`), (readAt) => {
      const slot = readAt(4 * ((x & 31) + SIDE * (z & 31)), 4);
      if (slot.length < 4 || slot.readUInt32BE() === 0) return undefined;
      const [firstSector, sectorCount] = [slot.readUIntBE(0, 3), slot.readUInt8(3)];
      if (firstSector < HEADER_SECTORS) throw new InputError('its slot points into the header of its region file');
      return readAt(firstSector * SECTOR_BYTES, sectorCount * SECTOR_BYTES);
    });
    if (!stored) return undefined;
    const length = stored.length > 4 ? stored.readUInt32BE() : 0;
    if (length === 0 || length > stored.length - 4) throw new InputError('its data is cut short');
    const compression = stored.readUInt8(4);
    if (compression < IS_EXTERNAL) return unpack(compression, stored.subarray(5, 4 + length));
    const external = readWhole(join(this.folder, `c.${x}.${z}.mcc`));
    if (!external) throw new InputError(`its file c.${x}.${z}.mcc is missing`);
    return unpack(compression - IS_EXTERNAL, external);
  }

  *positions(): Generator<ChunkPosition> {
    const sized = this.regions().map((region) => ({
      ...region,
      sizeBytes: statsOf(join(this.folder, region.name))?.size ?? 0,
    }));
    const regions = sized.sort((a, b) => b.sizeBytes - a.sizeBytes);
    const [largest] = regions;
    if (!largest) return;
    const isNear = ({ x, z }: Region): boolean => Math.abs(x - largest.x) <= 1 && Math.abs(z - largest.z) <= 1;
    const near = regions.filter(isNear).flatMap((region) => this.positionsIn(region));
    const [middleX, middleZ] = [meanOf(near.map(([x]) => x)), meanOf(near.map(([, z]) => z))];
    const distanceOf = ([x, z]: ChunkPosition): number => (x - middleX) ** 2 + (z - middleZ) ** 2;
    yield* near.sort((a, b) => distanceOf(a) - distanceOf(b));
    for (const region of regions) if (!isNear(region)) yield* this.positionsIn(region);
  }

  private regions(): Region[] {
    return namesIn(this.folder).flatMap((name) => {
      const match = REGION_NAME.exec(name);
      return match ? { x: Number(match[1]), z: Number(match[2]), name } : [];
    });
  }

  private positionsIn({ x, z, name }: Region): ChunkPosition[] {
    const header = attempt(() => reading(join(this.folder, name), (readAt) => readAt(0, SECTOR_BYTES)));
    const positions: ChunkPosition[] = [];
    for (let slot = 0; header instanceof Buffer && 4 * slot + 4 <= header.length; slot++)
      if (header.readUInt32BE(4 * slot) !== 0)
        positions.push([x * SIDE + (slot % SIDE), z * SIDE + Math.floor(slot / SIDE)]);
    return positions;
  }
}
