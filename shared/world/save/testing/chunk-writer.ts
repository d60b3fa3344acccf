import { BLOCKS_1_12 } from '#shared/minecraft/blocks-1-12.ts';
import { Byte, Longs } from './nbt-writer.ts';

// Makes chunks as each release stores them.

export const DATA_VERSIONS = {
  '1.8': 0,
  '1.12': 1343,
  '1.13': 1631,
  '1.14': 1976,
  '1.15': 2230,
  '1.16': 2586,
  '1.18': 2975,
  '26.3': 5000,
} as const;

export type Release = keyof typeof DATA_VERSIONS;

export interface TestColumn {
  /** From y −64 up, and air above. `oak_log[axis=y]`; up to 1.12 `log^1`, or a number in place of the name. */
  readonly blocks: readonly string[];
  /** An id from 1.18, and a number before. */
  biomeAt(y: number): string | number;
  blockLightAt?(y: number): number;
}

export type TestLand = (x: number, z: number) => TestColumn;

/** Any tag may be changed before the chunk is written. */
export type TestTags = Record<string, unknown>;

export const LOWEST_Y = -64;

/** Bit by bit, the plain way. */
export function packed(indices: ArrayLike<number>, bits: number, isPadded: boolean): Longs {
  const perLong = Math.floor(64 / bits);
  const bytes = new Uint8Array(8 * Math.ceil(isPadded ? indices.length / perLong : (indices.length * bits) / 64));
  for (let cell = 0; cell < indices.length; cell++) {
    let bit = isPadded ? 64 * Math.floor(cell / perLong) + (cell % perLong) * bits : cell * bits;
    for (let rest = indices[cell] as number; rest > 0; rest >>= 1, bit++)
      (bytes[(bit >> 3) ^ 7] as number) |= (rest & 1) << (bit & 7);
  }
  return new Longs(bytes);
}

function nibbles(valueAt: (cell: number) => number): Uint8Array {
  return new Uint8Array(2048).map((_, pair) => valueAt(2 * pair) | (valueAt(2 * pair + 1) << 4));
}

function paletted<Item>(items: readonly Item[]): { palette: Item[]; indices: number[]; bits: number } {
  const places = new Map<Item, number>();
  const indices = items.map((item) => places.get(item) ?? places.set(item, places.size).size - 1);
  return { palette: [...places.keys()], indices, bits: Math.ceil(Math.log2(places.size)) };
}

function entriesOf(states: readonly string[], release: Release): unknown[] {
  const entries = states.map((state) => {
    const [name = '', pairs] = state.replace(']', '').split('[');
    const id = name.includes(':') ? name : `minecraft:${name}`;
    return { id, properties: pairs && Object.fromEntries(pairs.split(',').map((pair) => pair.split('='))) };
  });
  if (release !== '26.3') return entries.map(({ id, properties }) => ({ Name: id, Properties: properties }));
  const isMixed = entries.some(({ properties }) => properties);
  return entries.map((entry) => (entry.properties ? entry : isMixed ? { '': entry.id } : entry.id));
}

function blockTags(states: readonly string[], release: Release): TestTags {
  const version = DATA_VERSIONS[release];
  const { palette, indices, bits } = paletted(states);
  if (version < DATA_VERSIONS['1.13']) {
    const parts = palette.map((state) => state.split('^'));
    const numbers = indices.map((index) => BLOCKS_1_12.get(parts[index]?.[0] ?? '') ?? Number(parts[index]?.[0]));
    return {
      Blocks: Uint8Array.from(numbers),
      Add: numbers.some((number) => number > 255) ? nibbles((cell) => (numbers[cell] as number) >> 8) : undefined,
      Data: nibbles((cell) => Number(parts[indices[cell] as number]?.[1] ?? 0)),
    };
  }
  const data = packed(indices, Math.max(4, bits), version >= DATA_VERSIONS['1.16']);
  if (version < DATA_VERSIONS['1.18']) return { Palette: entriesOf(palette, release), BlockStates: data };
  return { block_states: { palette: entriesOf(palette, release), data: palette.length > 1 ? data : undefined } };
}

const CLEAR = /air$|glass$|torch|short_grass|poppy|dandelion|carpet|door|^snow\b|dead_bush/;
const DIM = /water|leaves|^ice/;

/** Daylight that only goes straight down, by layer. */
function skyLightOf({ blocks }: TestColumn): Uint8Array {
  const levels = new Uint8Array(blocks.length);
  for (let layer = blocks.length - 1, level = 15; layer >= 0 && level > 0; layer--) {
    const block = blocks[layer] as string;
    levels[layer] = level = CLEAR.test(block) ? level : DIM.test(block) ? level - 1 : 0;
  }
  return levels;
}

/** `level` holds the chunk's tags, and `root` is what to write. From 1.18 they are the same. */
export function chunkOf(
  release: Release,
  chunkX: number,
  chunkZ: number,
  land: TestLand,
): { root: TestTags; level: TestTags; sections: TestTags[] } {
  const version = DATA_VERSIONS[release];
  const isTall = version >= DATA_VERSIONS['1.18'];
  const columns = Array.from({ length: 256 }, (_, at) => land(16 * chunkX + (at & 15), 16 * chunkZ + (at >> 4)));
  const skyLights = columns.map(skyLightOf);
  const topY = LOWEST_Y + Math.max(...columns.map(({ blocks }) => blocks.length)) - 1;
  const biomeOfCell = (cell: number, lowY: number): string | number =>
    (columns[(cell & 12) * 16 + (cell & 3) * 4] as TestColumn).biomeAt(lowY + (cell >> 4) * 4);
  const sections: TestTags[] = [];
  for (let lowY = isTall ? LOWEST_Y : 0; lowY <= (isTall ? 319 : topY); lowY += 16) {
    const layerOf = (cell: number): number => lowY - LOWEST_Y + (cell >> 8);
    const section: TestTags = { Y: new Byte(lowY >> 4) };
    const states = Array.from(
      { length: lowY > topY ? 1 : 4096 },
      (_, cell) => columns[cell & 255]?.blocks[layerOf(cell)] ?? 'air',
    );
    Object.assign(section, blockTags(states, release));
    if (lowY <= topY) {
      const sky = nibbles((cell) => skyLights[cell & 255]?.[layerOf(cell)] ?? 15);
      const block = nibbles((cell) => columns[cell & 255]?.blockLightAt?.(lowY + (cell >> 8)) ?? 0);
      // From 1.14 the game leaves out what is dark.
      const isKept = (light: Uint8Array): boolean => version < DATA_VERSIONS['1.14'] || light.some(Boolean);
      Object.assign(section, isKept(sky) && { SkyLight: sky }, isKept(block) && { BlockLight: block });
    }
    if (isTall) {
      const { palette, indices, bits } = paletted(Array.from({ length: 64 }, (_, cell) => biomeOfCell(cell, lowY)));
      section.biomes = { palette, data: bits > 0 ? packed(indices, bits, true) : undefined };
    }
    sections.push(section);
  }
  const position = { xPos: chunkX, zPos: chunkZ };
  if (isTall) {
    const root = { DataVersion: version, ...position, yPos: -4, Status: 'minecraft:full', isLightOn: true, sections };
    return { root, level: root, sections };
  }
  const flat = columns.map((column) => Number(column.biomeAt(0)));
  const level =
    version < DATA_VERSIONS['1.13']
      ? { TerrainPopulated: true, LightPopulated: true, Biomes: Uint8Array.from(flat) }
      : version < DATA_VERSIONS['1.14']
        ? { Status: 'postprocessed', Biomes: Int32Array.from(flat) }
        : {
            Status: 'full',
            isLightOn: true,
            Biomes:
              version < DATA_VERSIONS['1.15']
                ? Int32Array.from(flat)
                : new Int32Array(1024).map((_, cell) => Number(biomeOfCell(cell, 0))),
          };
  Object.assign(level, position, { Sections: sections });
  return { root: { DataVersion: version || undefined, Level: level }, level, sections };
}
