import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { Int16, Int32, write } from 'nbtify';
import { describe, expect, it } from 'vitest';
import { InputError } from '#shared/basics/input-error.ts';
import { Scene } from '../scene.ts';
import { sceneSchema } from '../section.ts';
import { sceneOfBuild } from './build.ts';

const ints = (...values: number[]) => values.map((value) => new Int32(value));
const plain = async (root: object) => new Uint8Array(await write(root, { rootName: '' }));
const packed = (bytes: Uint8Array) => new Uint8Array(gzipSync(bytes, { level: 1 }));
const imported = async (root: object) => new Scene(sceneSchema.parse(await sceneOfBuild(packed(await plain(root)))));

const STRUCTURE = {
  size: ints(2, 2, 3),
  palette: [{ Name: 'minecraft:stone' }, { Name: 'minecraft:campfire', Properties: { lit: 'true' } }],
  blocks: [
    { pos: ints(1, 0, 1), state: new Int32(0) },
    { pos: ints(0, 1, 2), state: new Int32(1) },
  ],
};
const SIZE = { Width: new Int16(2), Height: new Int16(2), Length: new Int16(1) };
const Palette = { 'minecraft:air': new Int32(0), 'mod:willow_leaves[persistent=true]': new Int32(200) };
/** 200 takes two bytes. */
const Data = Int8Array.of(0, 0, 0xc8, 1, 0);

const xyz = (x: number, y: number, z: number) => ({ x: new Int32(x), y: new Int32(y), z: new Int32(z) });
const FIVE_STATES = ['air', 'stone', 'sand', 'glass', 'dirt'].map((name) => ({ Name: `minecraft:${name}` }));
/** 24 cells of 3 bits, so that the 22nd straddles two longs. Cell n holds entry n % 5. */
const wallBits = Array.from({ length: 24 }, (_, cell) => BigInt(cell % 5) << BigInt(cell * 3)).reduce((a, b) => a | b);
const WALL = {
  Position: xyz(3, 0, 0),
  Size: xyz(-4, 3, 2),
  BlockStatePalette: FIVE_STATES,
  BlockStates: BigInt64Array.of(BigInt.asIntN(64, wallBits), wallBits >> 64n),
};

describe('importing a build', () => {
  it('reads a structure, with air where it is void', async () => {
    const scene = await imported(STRUCTURE);
    expect([scene.blockAt(0, 64, 0).id, scene.blockAt(0, 65, 0).id]).toEqual(['minecraft:stone', 'minecraft:air']);
    expect(scene.blockAt(-1, 65, 1)).toMatchObject({ id: 'minecraft:campfire', kind: 'plant', light: 15 });
    expect(scene.blockAt(...scene.eyeCell).isAir).toBe(true);
  });

  it.each([
    [['minecraft:stone', 'minecraft:campfire']],
    [[{ '': 'minecraft:stone' }, { id: 'minecraft:campfire', properties: { lit: 'true' } }]],
  ])('reads the palette of 26.3, spelled %j', async (palette) => {
    const scene = await imported({ ...STRUCTURE, palette });
    expect([scene.blockAt(0, 64, 0).id, scene.blockAt(-1, 65, 1).light]).toEqual(['minecraft:stone', 15]);
  });

  it('reads the boxes of a Litematica file, also one that runs backwards', async () => {
    const lamp = {
      Position: xyz(0, 4, 1),
      Size: xyz(1, 1, 1),
      BlockStatePalette: [{ Name: 'minecraft:air' }, { Name: 'minecraft:glowstone' }],
      BlockStates: BigInt64Array.of(1n),
    };
    const scene = await imported({ Regions: { wall: WALL, lamp } });
    for (let cell = 0; cell < 24; cell++) {
      const block = scene.blockAt((cell % 4) - 2, 64 + (cell >> 3), ((cell >> 2) % 2) - 1);
      expect(block.id).toBe(FIVE_STATES[cell % 5].Name);
    }
    expect([scene.blockAt(-2, 67, 0).id, scene.blockAt(-2, 68, 0).id]).toEqual([
      'minecraft:air',
      'minecraft:glowstone',
    ]);
  });

  it("reads an MCEdit schematic's numbers as today's blocks", async () => {
    const scene = await imported({
      ...SIZE,
      Blocks: Int8Array.of(18, 161, 4, 5),
      Data: Int8Array.of(2, 1, 0, 0),
      AddBlocks: Int8Array.of(0, 0x21),
      SchematicaMapping: { 'mod:willow_leaves': new Int16(260) },
    });
    expect([-1, 0].flatMap((x) => [64, 65].map((y) => scene.blockAt(x, y, 0).id))).toEqual([
      'minecraft:birch_leaves',
      'mod:willow_leaves',
      'minecraft:dark_oak_leaves',
      'unknown:block_517',
    ]);
  });

  it.each([
    [2, { ...SIZE, Palette, BlockData: Data, BiomePalette: { desert: new Int32(0) }, BiomeData: Int8Array.of(0, 0) }],
    [
      3,
      {
        Schematic: {
          ...SIZE,
          Blocks: { Palette, Data },
          Biomes: { Palette: { swamp: new Int32(0), desert: new Int32(1) }, Data: Int8Array.of(0, 1, 1, 1) },
        },
      },
    ],
  ])('reads a Sponge schematic of version %i', async (_, root) => {
    const scene = await imported(root);
    expect(scene.blockAt(-1, 65, 0)).toMatchObject({ id: 'mod:willow_leaves', properties: { persistent: 'true' } });
    expect(scene.biomeAt(0, 64, 0)).toEqual({ id: 'minecraft:desert', precipitation: 'none' });
  });

  it.each([
    [{ ...STRUCTURE, size: ints(200, 200, 200) }, /too large: 200 × 200 × 200/],
    [{ ...STRUCTURE, size: ints(1, 1, 1) }, /damaged: a block lies outside/],
    [{ ...STRUCTURE, palette: [] }, /missing from its palette/],
    [{ ...SIZE, Palette, BlockData: Int8Array.of(0) }, /holds 1 blocks, where its size needs 4/],
    [{ ...SIZE, Palette, BlockData: Int8Array.of(0, 0, 0, 9) }, /missing from its palette/],
    [{ ...SIZE, Blocks: Data }, /holds 5 blocks, where its size needs 4/],
    [{ Regions: {} }, /size is invalid/],
    [{ Regions: { a: { ...WALL, BlockStates: BigInt64Array.of(0n) } } }, /fewer blocks than its size/],
    [{ Regions: { a: { ...WALL, BlockStatePalette: FIVE_STATES.slice(0, 2) } } }, /missing from its palette/],
    [{ Data: { LevelName: 'World' } }, /holds no build/],
  ])('refuses %#, and says why', (root, message) => expect(imported(root)).rejects.toThrow(message));

  it('refuses what is no NBT, is cut short or unpacks without end', async () => {
    await expect(sceneOfBuild(new TextEncoder().encode('{}'))).rejects.toThrow(/not a structure/);
    await expect(sceneOfBuild(packed(await plain(STRUCTURE)).slice(0, 60))).rejects.toThrow(/cannot be unpacked/);
    await expect(sceneOfBuild(packed((await plain(STRUCTURE)).slice(0, 60)))).rejects.toThrow(/cut short/);
    await expect(sceneOfBuild(packed(new Uint8Array(65_000_000)))).rejects.toThrow(/unpacks to more than/);
  }, 60_000);

  it('meets any changed byte with a scene or a refusal', async () => {
    const bytes = await plain(STRUCTURE);
    const copes = async (place: number, value: number) => {
      const outcome = await sceneOfBuild(packed(bytes.with(place, value))).catch((error: unknown) => error);
      expect(outcome instanceof InputError || sceneSchema.safeParse(outcome).success).toBe(true);
    };
    await fc.assert(fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), copes), { seed: 5, numRuns: 200 });
  });
});
