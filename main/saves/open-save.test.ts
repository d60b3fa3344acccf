import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, deflateSync } from 'node:zlib';
import { compressBlock } from 'lz4js';
import { describe, expect, test } from 'vitest';
import { testStack } from '#shared/testing/packs.ts';
import { SavedWorld } from '#shared/world/save/saved-world.ts';
import { chunkOf, DATA_VERSIONS, LOWEST_Y } from '#shared/world/save/testing/chunk-writer.ts';
import { Byte, nbtOf } from '#shared/world/save/testing/nbt-writer.ts';
import { datOf, playerAt, regionFiles, saveFiles, stored } from '#shared/world/save/testing/save-writer.ts';
import { tempFolder } from '../testing/folders.ts';
import { openSave } from './open-save.ts';

const OVERWORLD = 'minecraft:overworld';
const layers = (byY: Record<number, string>, topY = 63) =>
  Array.from({ length: topY - LOWEST_Y + 1 }, (_, layer) => byY[layer + LOWEST_Y] ?? 'stone');
const flat =
  (byY = {}, biome: string | number = 'minecraft:plains', topY = 63) =>
  () => ({ blocks: layers(byY, topY), biomeAt: () => biome });
const worldOf = (files, bases = {}) => new SavedWorld(openSave(tempFolder(files)), testStack({}, bases));
const terrainOf = (files, bases = {}) => worldOf(files, bases).terrainOf(OVERWORLD);
const oneChunk = (folder = 'region') => regionFiles([stored(0, 0, chunkOf('1.18', 0, 0, flat()).root)], folder);

function changed(release, land, change) {
  const chunk = chunkOf(release, 0, 0, land);
  change(chunk);
  return regionFiles([stored(0, 0, chunk.root)]);
}

describe('chunks', () => {
  const RELEASES = Object.keys(DATA_VERSIONS);

  test.each(RELEASES.slice(2).flatMap((release) => [2, 17, 33, 100, 600].map((count) => [release, count])))(
    'of %s give every cell of a section with %i states',
    (release, count) => {
      const stateAt = (x, y, z) =>
        `mod:block_${(x + 16 * z + 256 * y + 7 * x * y) % count}${x % 2 ? '[lit=true]' : ''}`;
      const land = (x, z) => ({
        blocks: layers({}, 15).map((_, layer) => (layer < 64 ? 'air' : stateAt(x & 15, layer - 64, z & 15))),
        biomeAt: () => (DATA_VERSIONS[release] < 2842 ? 1 : 'plains'),
      });
      const terrain = terrainOf(regionFiles([stored(-1, -33, chunkOf(release, -1, -33, land).root)]));
      const cells = Array.from({ length: 4096 }, (_, cell) => [cell & 15, cell >> 8, (cell >> 4) & 15]);
      expect(cells.map(([x, y, z]) => terrain.blockAt(x - 16, y, z - 528).name)).toEqual(
        cells.map(([x, y, z]) => stateAt(x, y, z)),
      );
    },
  );

  test.each([
    ['1.8', 8, 'minecraft:hell'],
    ['1.12', 132, 'minecraft:mutated_forest'],
    ['1.13', 12, 'minecraft:snowy_tundra'],
    ['1.14', 168, 'minecraft:bamboo_jungle'],
    ['1.15', 8, 'minecraft:nether'],
    ['1.16', 8, 'minecraft:nether_wastes'],
    ['1.18', 'minecraft:grove', 'minecraft:grove'],
    ['26.3', 'moors:heath', 'moors:heath'],
  ])(
    'of %s spell their biome as that release does, and have daylight above and none in a cave',
    (release, biome, id) => {
      const land = (x) =>
        flat({ 30: 'air', 31: 'air' }, x < 4 ? biome : typeof biome === 'number' ? 2 : 'minecraft:desert')();
      const terrain = terrainOf(regionFiles([stored(0, 0, chunkOf(release, 0, 0, land).root)]));
      expect([-500, 70, 900].map((y) => terrain.biomeAt(3, y, 9).id)).toEqual([id, id, id]);
      expect(terrain.biomeAt(4, 70, 9)).toMatchObject({ id: 'minecraft:desert', precipitation: 'none' });
      expect([30, 64, 400].map((y) => terrain.skyLightAt(3, y, 9))).toEqual([0, 15, 15]);
      expect(terrain.columnAt(3, 9)).toMatchObject({ topY: 63, openY: 64 });
    },
  );

  test('of 1.15 and later have biomes in layers', () => {
    const land = () => ({ blocks: layers({}), biomeAt: (y) => (y < 32 ? 175 : 1) });
    const terrain = terrainOf(saveFiles('1.16', land, 1));
    expect([31, 32].map((y) => terrain.biomeAt(0, y, 0).id)).toEqual(['minecraft:lush_caves', 'minecraft:plains']);
  });

  test('of several eras lie side by side, each at its own depth', () => {
    const old = stored(0, 0, chunkOf('1.12', 0, 0, flat({ 63: 'grass', 62: 'snow' }, 1)).root);
    const renamed = stored(1, 0, chunkOf('1.18', 1, 0, flat({ 63: 'grass' })).root);
    const terrain = terrainOf(regionFiles([old, renamed]));
    expect(terrain.blockAt(0, 63, 0)).toMatchObject({
      id: 'minecraft:grass',
      currentId: 'minecraft:grass_block',
      kind: 'full',
    });
    expect(terrain.blockAt(0, 62, 0)).toMatchObject({ id: 'minecraft:snow', currentId: 'minecraft:snow_block' });
    expect(terrain.blockAt(16, 63, 0)).toMatchObject({ id: 'minecraft:grass', kind: 'plant' });
    expect([0, 16].map((x) => terrain.blockAt(x, -30, 0).id)).toEqual(['minecraft:air', 'minecraft:stone']);
  });

  test.each([
    [
      '1.7',
      {
        ItemData: [
          { K: '\u0001Moors:peat', V: 300 },
          { K: '\u0002Moors:spade', V: 300 },
        ],
      },
      'unknown:biome_99',
    ],
    [
      '1.12',
      {
        Registries: {
          'minecraft:blocks': { ids: [{ K: 'Moors:peat', V: 300 }] },
          'minecraft:biomes': { ids: [{ K: 'moors:heath', V: 99 }] },
        },
      },
      'moors:heath',
    ],
  ])('take their ids from the registry of Forge for %s', (_, FML, biome) => {
    const files = saveFiles('1.8', flat({ 63: '300^5', 62: '301', 61: 'log^2' }, 99), 1);
    const terrain = terrainOf({ ...files, 'level.dat': datOf({ Data: {}, FML }) });
    expect([63, 62, 61].map((y) => terrain.blockAt(0, y, 0))).toMatchObject([
      { id: 'Moors:peat', variant: 5, isAssumed: true },
      { id: 'unknown:block_301', isAssumed: true },
      { id: 'minecraft:log', currentId: 'minecraft:birch_log', tags: expect.arrayContaining(['minecraft:logs']) },
    ]);
    expect(terrain.biomeAt(0, 64, 0)).toMatchObject({ id: biome, assumed: true });
  });

  test('may have the palette of JustEnoughIDs', () => {
    const files = changed(
      '1.12',
      flat({ 0: '0^1' }, 1, 0),
      ({ sections }) => (sections[0].Palette = Int32Array.of(0, (70_000 << 4) | 3)),
    );
    expect(terrainOf(files).blockAt(0, 0, 0)).toMatchObject({ id: 'unknown:block_70000', variant: 3 });
  });

  test.each([
    ['1.12', { TerrainPopulated: false }, false],
    ['1.13', { Status: 'decorated' }, false],
    ['1.13', { Status: 'fullchunk' }, true],
    ['1.18', { Status: 'minecraft:carvers' }, false],
    ['1.18', { Status: 'empty', below_zero_retrogen: { target_status: 'minecraft:heightmaps' } }, true],
    ['1.18', { Status: 'empty', below_zero_retrogen: { target_status: 'noise' } }, false],
  ])('of %s with %j count as finished: %s', (release, tags, isFinished) => {
    const terrain = terrainOf(
      changed(release, flat({}, release === '1.18' ? 'plains' : 1), ({ level }) => Object.assign(level, tags)),
    );
    expect(terrain.chunkAt(0, 0) !== undefined).toBe(isFinished);
    expect(terrain.reader.unreadable).toEqual([]);
  });

  test('keep their stored light however odd, and get an estimate where they have none', () => {
    const land = (x, z) => flat({ 40: x === 8 && z === 8 ? 'torch' : 'air' })();
    const lightOf = (tags) => {
      const terrain = terrainOf(changed('1.18', land, ({ level }) => Object.assign(level, tags)));
      return [terrain.blockLightAt(10, 40, 8), terrain.skyLightAt(8, 64, 8), terrain.isLightEstimatedAt(8, 8)];
    };
    expect(lightOf({})).toEqual([0, 15, false]);
    expect(lightOf({ isLightOn: false, 'starlight.light_version': 5 })).toEqual([0, 15, false]);
    expect(lightOf({ isLightOn: false })).toEqual([12, 15, true]);
  });

  test('give an empty section without sky light that of the bottom of the next one up', () => {
    const island = () => ({
      blocks: layers({}, 63).map((_, layer) => (layer + LOWEST_Y === 63 ? 'water' : 'air')),
      biomeAt: () => 'plains',
    });
    const levelsWith = (change) =>
      terrainOf(changed('1.18', island, ({ sections }) => sections.slice(0, 7).forEach(change))).skyLightAt(0, 0, 0);
    expect(levelsWith((section) => delete section.SkyLight)).toBe(14);
    expect(
      levelsWith((section) => Object.assign(section, { SkyLight: undefined, 'starlight.skylight_state': 1 })),
    ).toBe(0);
  });

  test('give blocks the shape of the game’s data, and a mod’s blocks the tags of the linked mod', () => {
    const states = [
      'mud',
      'snow[layers=8]',
      'oak_slab[type=double]',
      'farmland',
      'candle[candles=2,lit=true]',
      'oak_stairs[waterlogged=true]',
      'moors:canopy',
      'moors:rock',
      'moors:birch_slab',
      'moors:short_grass_tuft',
    ];
    const files = saveFiles('1.18', flat(Object.fromEntries(states.map((state, index) => [54 + index, state]))), 1);
    const terrain = terrainOf(files, {
      'data/minecraft/tags/blocks/leaves.json': { values: ['#moors:crowns'] },
      'data/moors/tags/block/crowns.json': { values: ['moors:canopy'] },
    });
    expect(states.map((_, index) => terrain.blockAt(0, 54 + index, 0))).toMatchObject([
      { kind: 'full', isFullCube: false, isAssumed: false },
      { kind: 'full', isFullCube: false },
      { kind: 'full', isFullCube: true },
      { tags: expect.not.arrayContaining(['minecraft:slabs']) },
      { light: 6 },
      { fluid: 'minecraft:water' },
      { kind: 'leaves', tags: expect.arrayContaining(['moors:crowns', 'minecraft:leaves']), isAssumed: true },
      { kind: 'full', isAssumed: true },
      { kind: 'slab' },
      // Daylight gets into its cell.
      { kind: 'plant' },
    ]);
  });
});

describe('region files', () => {
  const nbtAt = (x) => nbtOf(chunkOf('1.18', x, 0, flat({ 63: 'sand' })).root);

  function lz4Of(bytes: Uint8Array) {
    const block = (method, data, sizeBytes) => {
      const header = Buffer.alloc(21);
      header.write('LZ4Block');
      header.writeUInt8(method << 4, 8);
      header.writeUInt32LE(data.length, 9);
      header.writeUInt32LE(sizeBytes, 13);
      return Buffer.concat([header, data]);
    };
    const [first, rest, packed] = [bytes.subarray(0, 100), bytes.subarray(100), new Uint8Array(bytes.length)];
    const packedBytes = compressBlock(rest, packed, 0, rest.length, new Uint32Array(1 << 16));
    return Buffer.concat([
      block(1, first, 100),
      block(2, packed.subarray(0, packedBytes), rest.length),
      block(1, Buffer.of(), 0),
    ]);
  }

  test('hold chunks in every compression, and in files of their own', () => {
    const chunks = [gzipSync, deflateSync, (bytes) => bytes, lz4Of].map((pack, x) => ({
      x,
      z: 0,
      compression: x + 1,
      data: pack(nbtAt(x)),
    }));
    const terrain = terrainOf({
      ...regionFiles([...chunks, { x: 4, z: 0, compression: 132, data: Buffer.of() }]),
      'region/c.4.0.mcc': lz4Of(nbtAt(4)),
      'region/r.1.0.mca': '',
    });
    expect([0, 1, 2, 3, 4, 32].map((x) => terrain.blockAt(16 * x, 63, 0).id)).toEqual([
      ...Array(5).fill('minecraft:sand'),
      'minecraft:unexplored',
    ]);
    expect(terrain.reader.unreadable).toEqual([]);
  });

  const nested = (levels) => (levels === 0 ? [] : [nested(levels - 1)]);
  const packedAs = (compression, data) => ({ compression, data });
  const withTags = (tags) => stored(1, 0, { ...chunkOf('1.18', 1, 0, flat()).root, ...tags });

  test.each([
    ['it cannot be unpacked', () => packedAs(2, deflateSync(nbtAt(1)).subarray(0, 90))],
    ['it cannot be unpacked', () => packedAs(4, lz4Of(nbtAt(1)).subarray(0, 300))],
    ['its data is cut short', () => packedAs(3, nbtAt(1).subarray(0, 900))],
    ['a mod compressed it', () => packedAs(127, Buffer.from('zstd'))],
    ['c.1.0.mcc is missing', () => packedAs(130, Buffer.of())],
    ['its slot holds another chunk', () => packedAs(3, nbtAt(9))],
    ['larger than 32.0 MB', () => packedAs(2, deflateSync(Buffer.alloc(33_000_000), { level: 1 }))],
    ['nested more than 200 levels', () => withTags({ block_entities: nested(300) })],
    ['more than 500,000 values', () => withTags({ Biomes: Array(500_001).fill({}) })],
    ['outside any world', () => withTags({ sections: [{ Y: 2_000_000 }] })],
    [
      'do not fit its palette',
      () => withTags({ sections: [{ Y: new Byte(0), block_states: { palette: ['air', 'stone'] } }] }),
    ],
    ['a kind that the studio does not know', () => stored(1, 0, { cubes: [] })],
  ])('skip and count a chunk because %s', (cause, make) => {
    const world = worldOf(regionFiles([stored(0, 0, chunkOf('1.18', 0, 0, flat()).root), { ...make(), x: 1, z: 0 }]));
    const terrain = world.terrainOf(OVERWORLD);
    expect([0, 16].map((x) => terrain.columnAt(x, 0).isUnexplored)).toEqual([false, true]);
    expect(world.unreadableChunks).toEqual([
      { dimension: OVERWORLD, chunk: [1, 0], cause: expect.stringContaining(cause) },
    ]);
  });

  test('are read as they are now, after the game has moved a chunk, and are left as they were', () => {
    const chunkAt = (x, top) => stored(x, 0, chunkOf('1.18', x, 0, flat({ 63: top })).root);
    const others = Array.from({ length: 14 }, (_, x) => chunkAt(x, 'stone'));
    const folder = tempFolder({ ...regionFiles([chunkAt(31, 'sand'), ...others]), 'session.lock': '☃' });
    const terrain = new SavedWorld(openSave(folder), testStack({})).terrainOf(OVERWORLD);
    const [[path, rewritten]] = Object.entries(regionFiles([...others, chunkAt(31, 'gravel')]));
    writeFileSync(join(folder, path), rewritten);
    const stamps = () =>
      readdirSync(folder, { recursive: true }).map((name) => [name, statSync(join(folder, name)).mtimeMs]);
    const before = stamps();
    expect(terrain.blockAt(31 * 16, 63, 0).id).toBe('minecraft:gravel');
    expect(stamps()).toEqual(before);
    expect(readFileSync(join(folder, path)).equals(rewritten)).toBe(true);
  });
});

describe('folders', () => {
  const under = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([path, bytes]) => [`${folder}/${path}`, bytes]));
  const idsIn = (path) => [...openSave(path).dimensions.keys()];

  test('hold dimensions in every layout, and only those with a chunk count', () => {
    const folders = ['DIM1', 'DIM7', 'AoA_Abyss', 'dimensions/minecraft/overworld', 'dimensions/moors/deep/fen'];
    const files = Object.assign(
      { 'DIM-1/region/r.0.0.mca': '' },
      oneChunk('entities'),
      ...folders.map((folder) => oneChunk(`${folder}/region`)),
    );
    expect(idsIn(tempFolder(files))).toEqual([OVERWORLD, 'minecraft:the_end', 'AoA_Abyss', 'DIM7', 'moors:deep/fen']);
    expect(worldOf(files).dimensionNamed('the_end')).toBe('minecraft:the_end');
    expect(() => worldOf(files).dimensionNamed('the_nether')).toThrow(
      'The save has no dimension "the_nether". It has minecraft:overworld, ',
    );
  });

  test('of a Paper server give one save, whichever part is chosen', () => {
    const server = tempFolder({
      'server.properties': '#comment\r\nlevel-name=my land\r\n',
      ...under('my land', { ...oneChunk(), 'level.dat': datOf({ Data: {} }) }),
      ...oneChunk('my land_nether/DIM-1/region'),
      ...oneChunk('backup/region'),
    });
    for (const part of ['', 'my land', 'my land/level.dat', 'my land/region'])
      expect(idsIn(join(server, part))).toEqual([OVERWORLD, 'minecraft:the_nether']);
  });

  test.each([
    [{ 'db/CURRENT': '', 'level.dat': 'x' }, 'is a world of Bedrock Edition'],
    [{ 'region/r.0.0.mcr': 'x' }, 'from before Minecraft 1.2'],
    [{ 'level.dat': 'x' }, 'has no chunks'],
    [{ 'notes.txt': '' }, 'is not a Minecraft save'],
    [{ 'a/level.dat': '', 'b/level.dat': '' }, 'holds several saves: a, b'],
  ])('that are none say why: %j', (files, cause) => expect(() => openSave(tempFolder(files))).toThrow(cause));
});

describe('the start', () => {
  const land = (data, more = {}) => ({ ...saveFiles('1.18', flat(), 1, data), ...more });

  test('is where the player stood, with the save’s time and weather', () => {
    const world = worldOf(
      land({ DayTime: 66_000n, Time: 5n, raining: true, thundering: true, Player: playerAt([-3.25, 64, 2.5], 0) }),
    );
    expect(world.startIn()).toEqual({ from: 'player', place: { dimension: OVERWORLD, feet: [-3.25, 64, 2.5] } });
    expect(world.sky).toEqual({ time: 18_000, rain: 1, thunder: true });
    expect(worldOf(land({ thundering: true })).sky.thunder).toBe(false);
  });

  test('comes from the files of 26.1', () => {
    const world = worldOf(
      land(
        { singleplayer_uuid: Int32Array.of(-1, 1, 2, 3) },
        {
          'players/data/ffffffff-0000-0001-0000-000200000003.dat': datOf(playerAt([1, 70, 2])),
          'data/minecraft/world_clocks.dat': datOf({ data: { [OVERWORLD]: { total_ticks: 13_000n } } }),
          'data/minecraft/weather.dat': datOf({ data: { raining: true } }),
        },
      ),
    );
    expect([world.startIn().place.feet, world.sky]).toEqual([[1, 70, 2], { time: 13_000, rain: 1, thunder: false }]);
  });

  test('on a server is that of whoever played last', () => {
    const folder = tempFolder(
      land({}, { 'playerdata/a.dat': datOf(playerAt([1, 64, 1])), 'playerdata/b.dat': datOf(playerAt([2, 64, 2])) }),
    );
    utimesSync(join(folder, 'playerdata/a.dat'), 0, 0);
    expect(openSave(folder).level.player?.feet).toEqual([2, 64, 2]);
  });

  test('falls back to the ground at the spawn, and then to the middle of the land', () => {
    const lost = { Player: playerAt([900, 64, 0]) };
    expect(worldOf(land({ ...lost, SpawnX: 3, SpawnY: 5, SpawnZ: 4 })).startIn()).toMatchObject({
      from: 'spawn',
      place: { feet: [3.5, 64, 4.5] },
    });
    expect(worldOf(land({ ...lost, spawn: { pos: Int32Array.of(900, 64, 0) } })).startIn()).toMatchObject({
      from: 'middle',
      place: { feet: [-7.5, 64, -7.5] },
    });
  });

  test('comes from the copy of a damaged level.dat, with a warning', () => {
    const { name, warnings } = openSave(
      tempFolder(land({}, { 'level.dat': 'half', 'level.dat_old': datOf({ Data: { LevelName: 'Wäldchen' } }) })),
    );
    expect([name, warnings]).toEqual(['Wäldchen', ['level.dat was skipped: it cannot be unpacked.']]);
  });
});
