import { describe, expect, test } from 'vitest';
import { oldBlockOf } from '#shared/minecraft/old-blocks.ts';
import { PRESETS } from '#shared/world/presets.ts';
import { indexFacts } from '../sheets/catalogue.ts';
import { situationOf } from '../situation.ts';
import { modelOf, RAINING } from '../testing/packs.ts';
import { listReadings } from './list.ts';

const readerOf = (scenario) => (key) => {
  const [sheet, index] = key.split(' ');
  return situationOf(scenario).start.read({ sheet, index });
};
const enclosureOf = (read) => read('scan_raycast .is_outdoors') + read('scan_air .is_near_surface');

describe('the sliders', () => {
  test.each(Object.keys(PRESETS))('%s gives only readings that the mod has, and full boxes', (id) => {
    const { sheets } = situationOf({ world: PRESETS[id].world }).start;
    const cells = [...sheets].map(([key, value]) => ({ sheet: key.split(' ')[0], index: key.split(' ')[1], value }));
    expect(cells.filter((cell) => !indexFacts(cell))).toEqual([]);
    const counted = cells.filter(({ sheet, index }) => sheet === 'scan_small' && !index.includes('^'));
    expect(Math.abs(counted.reduce((sum, { value }) => sum + Number(value), 0) - 2048)).toBeLessThan(8);
  });

  test('the default world is the resting state', () => {
    const [world, rest] = [readerOf({ world: {} }), readerOf({})];
    const keys = [...situationOf({ world: {} }).start.sheets.keys()].filter((key) => !key.includes('minecraft:'));
    expect(keys.filter((key) => world(key) !== rest(key))).toEqual(['w_general biome_temperature']);
  });

  test('a desert has sandstone under its sand', () => {
    const sandstoneIn = (biome) => Number(readerOf({ world: { biome } })('scan_large_p1k minecraft:sandstone'));
    expect(sandstoneIn('desert')).toBeGreaterThan(100);
    expect(sandstoneIn('beach')).toBeLessThan(8);
  });

  test('speak the names of 1.12', () => {
    const read = readerOf({ world: { biome: 'minecraft:dark_forest' } });
    expect(read('w_biome biome_name')).toBe('Roofed Forest');
    expect(Number(read('scan_large minecraft:leaves2^1'))).toBeGreaterThan(1000);
  });

  test('rain is world-wide, but wets only those under it', () => {
    const wetness = (world) =>
      ['w_general rain', 'ply_general wet'].map(readerOf({ world: { rain: 1, ...world } })).join();
    expect([{}, { height: -30 }, { biome: 'desert' }].map(wetness)).toEqual(['1,1', '1,0', '1,0']);
  });

  test('going down leads indoors, and then deep indoors', () => {
    expect([0, -4, -30].map((height) => enclosureOf(readerOf({ world: { height } })))).toEqual(['11', '01', '00']);
  });

  test('the sky is dimmed at night, though its stored light is not', () => {
    expect(['cb_light sky', 'cb_light final'].map(readerOf({ world: { time: 18_000 } }))).toEqual(['15', '4']);
  });
});

describe('a scene', () => {
  const ground = { block: 'stone', y: [null, 63] };
  const room = (y) => ({ block: 'air', x: [-2, 2], y: [y, y + 2], z: [-2, 2] });
  const palette = { stone: {}, water: { kind: 'liquid' }, oak_leaves: { kind: 'leaves' } };
  const inScene = (boxes, feetY = 64) =>
    readerOf({
      world: { biome: 'forest' },
      scene: { palette, boxes: [ground, ...boxes], listener: [0.5, feetY, 0.5] },
    });

  test('is counted block by block, in place of the typical land', () => {
    const read = inScene([{ block: 'water', x: [7, 8], y: 63, z: 0 }]);
    expect(read('scan_small minecraft:stone')).toBe(String(3 * 256 - 1));
    expect([read('scan_small minecraft:water'), read('scan_large minecraft:water^0')]).toEqual(['1', '2']);
    expect([read('scan_large_p1k minecraft:water'), read('scan_large minecraft:leaves')]).toEqual(['1', '0']);
    expect([read('block_contact minecraft:air'), read('cb_column y-2')]).toEqual(['11', 'minecraft:stone']);
  });

  test('tells a field and a wood from a hut and a cave', () => {
    const hut = [{ block: 'stone', x: [-3, 3], y: [64, 67], z: [-3, 3] }, room(64)];
    const places = [inScene([]), inScene([{ block: 'oak_leaves', y: 69 }]), inScene(hut), inScene([room(20)], 20)];
    expect(places.map(enclosureOf)).toEqual(['11', '11', '01', '00']);
  });

  test('does not take a narrow shaft for the surface', () => {
    const read = inScene([room(20), { block: 'air', x: 0, y: [20, 63], z: 0 }], 20);
    expect([read('cb_light see_sky'), enclosureOf(read)]).toEqual(['1', '00']);
  });
});

test('the list has just what the pack reads, with what the sliders cannot change first', () => {
  const model = modelOf({
    condition: {
      Raining: RAINING,
      Hurt: { sheet: 'ply_stats_delta', index: 'health1k', symbol: 'LESSER', value: '0' },
    },
  });
  const list = (scenario) =>
    listReadings(model, situationOf(scenario)).map(({ key, value, source }) => [key, value, source]);
  expect(list({ world: { rain: 1 } })).toEqual([
    ['ply_stats health1k', 20_000, 'default'],
    ['w_general rain', true, 'world'],
  ]);
  expect(list({ world: { rain: 1 }, matmos: { sheets: { w_general: { rain: false } } } })[1]).toEqual([
    'w_general rain',
    false,
    'pinned',
  ]);
});

test.each([
  ['sea_lantern', 'sea_lantern', 169],
  ['jack_o_lantern', 'lit_pumpkin', 91],
  ['black_glazed_terracotta', 'black_glazed_terracotta', 250],
  ['soul_lantern', 'torch', 50],
  ['red_terracotta', 'stained_hardened_clay', 159],
])('%s is read as %s, number %i', (id, name, number) => {
  expect(oldBlockOf(id)).toMatchObject({ name: `minecraft:${name}`, number });
});
