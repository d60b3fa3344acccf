import { gzipSync, zlibSync } from 'fflate';
import { grouped } from '#shared/basics/grouped.ts';
import { chunkOf, type Release, type TestLand, type TestTags } from './chunk-writer.ts';
import { Double, nbtOf } from './nbt-writer.ts';

const SECTOR_BYTES = 4096;

export interface StoredChunk {
  readonly x: number;
  readonly z: number;
  /** 2 is zlib. */
  readonly compression: number;
  readonly data: Uint8Array;
}

export const stored = (x: number, z: number, root: object): StoredChunk => ({
  x,
  z,
  compression: 2,
  data: zlibSync(nbtOf(root)),
});

/** By path below `folder`. */
export function regionFiles(chunks: readonly StoredChunk[], folder = 'region'): Record<string, Uint8Array> {
  const regions = grouped(chunks.map((chunk) => [`${folder}/r.${chunk.x >> 5}.${chunk.z >> 5}.mca`, chunk] as const));
  const sectorsOf = ({ data }: StoredChunk): number => Math.ceil((data.length + 5) / SECTOR_BYTES);
  return Object.fromEntries(
    Array.from(regions, ([path, members]) => {
      const bytes = new Uint8Array(members.reduce((sum, chunk) => sum + sectorsOf(chunk), 2) * SECTOR_BYTES);
      const view = new DataView(bytes.buffer);
      let sector = 2;
      for (const chunk of members) {
        view.setUint32(4 * ((chunk.x & 31) + 32 * (chunk.z & 31)), (sector << 8) | sectorsOf(chunk));
        view.setUint32(sector * SECTOR_BYTES, chunk.data.length + 1);
        view.setUint8(sector * SECTOR_BYTES + 4, chunk.compression);
        bytes.set(chunk.data, sector * SECTOR_BYTES + 5);
        sector += sectorsOf(chunk);
      }
      return [path, bytes];
    }),
  );
}

export const datOf = (root: object): Uint8Array => gzipSync(nbtOf(root), { mtime: 0 });

export const playerAt = (feet: readonly number[], dimension: string | number = 'minecraft:overworld'): TestTags => ({
  Pos: feet.map((blocks) => new Double(blocks)),
  Dimension: dimension,
});

/** The chunks from `-reach` to `reach - 1` along both axes. */
export function chunksAround(release: Release, land: TestLand, reach: number): StoredChunk[] {
  return Array.from({ length: 4 * reach * reach }, (_, index) => {
    const [x, z] = [(index % (2 * reach)) - reach, Math.floor(index / (2 * reach)) - reach];
    return stored(x, z, chunkOf(release, x, z, land).root);
  });
}

/** The files of a save with one dimension. `data` goes into level.dat. */
export function saveFiles(
  release: Release,
  land: TestLand,
  reach: number,
  data: TestTags = {},
): Record<string, Uint8Array> {
  return {
    'level.dat': datOf({ Data: { LevelName: 'Test valley', Version: { Name: release }, DayTime: 6000n, ...data } }),
    ...regionFiles(chunksAround(release, land, reach)),
  };
}
