import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { attempt } from '#shared/basics/input-error.ts';
import { once } from '#shared/basics/memoize.ts';
import type { Random } from '#shared/basics/random.ts';
import { finish } from '#shared/basics/work.ts';
import { PackStack, type Pack } from '#shared/pack/pack-stack.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { topViewOf } from '#shared/tools/map/top-view.ts';
import { SavedWorld } from '#shared/world/save/saved-world.ts';
import {
  chunkOf,
  DATA_VERSIONS,
  LOWEST_Y,
  packed,
  type Release,
  type TestLand,
} from '#shared/world/save/testing/chunk-writer.ts';
import { Byte, Double, nbtOf } from '#shared/world/save/testing/nbt-writer.ts';
import { playerAt, regionFiles } from '#shared/world/save/testing/save-writer.ts';
import { openSave } from '#main/saves/open-save.ts';
import { COMPRESSIONS } from '#main/saves/unpack.ts';
import { makeFolder, removeTree } from '#main/system/disk.ts';
import { below, mutateBytes, pick } from './mutations.ts';
import type { FuzzInput, FuzzTarget } from './target.ts';

const BLOCKS = ['stone', 'air', 'water', 'torch', 'sand', '300'];

const landOf =
  (release: Release): TestLand =>
  (x, z) => ({
    blocks: Array.from({ length: 20 - LOWEST_Y }, (_, layer) =>
      layer < 60 ? 'air' : (BLOCKS[(x * z + layer) % BLOCKS.length] as string),
    ),
    biomeAt: () => (DATA_VERSIONS[release] < DATA_VERSIONS['1.18'] ? x : x < 8 ? 'plains' : 'moors:heath'),
  });

const cleanChunks = once(() =>
  (Object.keys(DATA_VERSIONS) as Release[]).map((release) => chunkOf(release, 0, 0, landOf(release)).root),
);

const CLEAN_LEVEL = {
  Data: {
    LevelName: 'Fuzz',
    DayTime: 6000n,
    raining: true,
    Player: playerAt([8.5, 20, 8.5]),
    SpawnX: 1,
    SpawnY: 2,
    SpawnZ: 3,
  },
  FML: { Registries: { 'minecraft:blocks': { ids: [{ K: 'moors:peat', V: 300 }] } } },
};

const ODD_TAGS = (
  [
    [0, -1, 127, -128].map((value) => new Byte(value)),
    [0, -1, 255, 1451, 2527, 2 ** 31 - 1, -(2 ** 31)],
    [NaN, Infinity, 1e300, 0.5].map((value) => new Double(value)),
    [-(2n ** 63n), '', ':', 'a[b', '__proto__', 'constructor', 'minecraft:air[=,]', 'ü\u0000'],
    [[], {}, [[]], [{}], [''], [1, 2, 3], { '': 1 }, { constructor: 1 }, undefined],
    [0, 1, 256, 2048, 4096].map((length) => new Uint8Array(length).fill(255)),
    [0, 4, 16, 256, 1024].map((length) => new Int32Array(length).fill(-7)),
    [4, 5, 16].map((bits) => packed(new Uint16Array(4096).fill(2 ** bits - 1), bits, true)),
  ] as unknown[][]
).flat();

/** With another tag at one place, which is still well-formed NBT and so gets past the parser. */
function withOddTag(tag: unknown, random: Random): unknown {
  const isPlain = Array.isArray(tag) || (typeof tag === 'object' && tag !== null && tag.constructor === Object);
  const key = isPlain && random() < 0.9 ? pick(Object.keys(tag as object), random) : undefined;
  if (key === undefined) return pick(ODD_TAGS, random);
  const changed = withOddTag((tag as Record<string, unknown>)[key], random);
  if (!Array.isArray(tag)) return { ...(tag as object), [key]: changed };
  // The items of a list are all of one type.
  return changed?.constructor === tag[0].constructor && typeof changed !== 'number'
    ? tag.with(Number(key), changed)
    : [changed ?? 0];
}

function damagedNbt(root: object, random: Random): Uint8Array {
  let changed = root;
  for (let count = below(4, random); count > 0; count--) {
    const candidate = withOddTag(changed, random);
    if (candidate?.constructor === Object) changed = candidate as object;
  }
  return random() < 0.25 ? mutateBytes(nbtOf(changed), random) : nbtOf(changed);
}

function storedLz4(nbt: Uint8Array, random: Random): Uint8Array {
  const header = (method: number, sizeBytes: number): Buffer => {
    const bytes = Buffer.from('LZ4Block'.padEnd(21, '\0'));
    bytes.writeUInt8(method << 4, 8);
    for (const at of [9, 13]) bytes.writeUInt32LE(sizeBytes, at);
    return bytes;
  };
  // Data that is marked as compressed but is not makes the decoder run on noise.
  return Buffer.concat([header(random() < 0.5 ? 1 : 2, nbt.length), nbt, header(1, 0)]);
}

function damagedSave(random: Random): FuzzInput {
  const sometimes = (bytes: Uint8Array): Uint8Array => (random() < 0.08 ? mutateBytes(bytes, random) : bytes);
  const nbt = damagedNbt(pick(cleanChunks(), random) as object, random);
  const [compression, data] = pick<[number, () => Uint8Array]>(
    [
      [COMPRESSIONS.none, () => nbt],
      [COMPRESSIONS.zlib, () => deflateSync(nbt)],
      [COMPRESSIONS.gzip, () => gzipSync(nbt)],
      [COMPRESSIONS.lz4, () => storedLz4(nbt, random)],
    ],
    random,
  ) as [number, () => Uint8Array];
  const regions = Object.entries(regionFiles([{ x: 0, z: 0, compression, data: sometimes(data()) }]));
  const level = gzipSync(random() < 0.3 ? damagedNbt(CLEAN_LEVEL, random) : nbtOf(CLEAN_LEVEL));
  return new Map([
    ['level.dat', sometimes(level)],
    ...regions.map(([path, bytes]) => [path, sometimes(bytes)] as const),
  ]);
}

/** A save of one damaged chunk is opened, drawn and listened to. Only an `InputError` may come of it. */
export function saveTarget(packOf: () => Pack): FuzzTarget {
  const projectOf = once(() => new Project(new PackStack(packOf())));
  return {
    name: 'save',
    run(random, input) {
      const folder = mkdtempSync(join(tmpdir(), 'soundpack-fuzz-'));
      makeFolder(join(folder, 'region'));
      for (const [path, bytes] of damagedSave(random)) {
        input.set(path, bytes);
        writeFileSync(join(folder, path), bytes ?? '');
      }
      try {
        attempt(() => {
          const world = new SavedWorld(openSave(folder), projectOf().stack);
          const { place } = world.startIn();
          finish(topViewOf(world.terrainOf(place.dimension), { lowX: 0, lowZ: 0, width: 16, height: 16 }));
          JSON.stringify(projectOf().simulate(parseScenario({ place }, world)));
        });
      } finally {
        removeTree(folder);
      }
    },
  };
}
