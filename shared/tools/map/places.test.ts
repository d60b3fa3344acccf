import { describe, expect, test, vi } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { scenarioAt } from '#shared/world/journey.ts';
import { levelOf } from '#shared/world/save/level.ts';
import { savedWorldOf } from '#shared/world/save/saved-world.ts';
import { chunkOf, LOWEST_Y } from '#shared/world/save/testing/chunk-writer.ts';
import { nbtOf } from '#shared/world/save/testing/nbt-writer.ts';
import { valley, VALLEY } from '#shared/world/save/testing/valley.ts';
import { SCENE_PRESETS } from '#shared/world/scene/presets.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import { portableScenarioOf } from './portable-scenario.ts';
import { routeThrough } from './route.ts';
import { SoundMap, terrainIn } from './sound-map.ts';

const ENGINE = 'assets/ambientsounds/test';
const sound = (name, conditions = {}) => ({ name, files: [`test:${name}`], ...conditions });
const ambientPack = (caveVolume = 1, settings = {}) => ({
  'pack.mcmeta': { pack: { pack_format: 34, description: '' } },
  'assets/ambientsounds/config.json': { 'default-engine': 'test', engines: ['test'] },
  [`${ENGINE}/engine.json`]: {
    name: 'test',
    version: '3.2.7',
    water: ['minecraft:water'],
    solids: ['#minecraft:doors'],
    'air-pocket-groups': [
      { distance: 5, weight: 2.3 },
      { distance: 20, weight: 0.7 },
    ],
    ...settings,
  },
  [`${ENGINE}/dimensions/any.json`]: { 'dimension-names': ['*'], 'biome-selector': {} },
  [`${ENGINE}/regions/cave.json`]: { 'sky-light': { max: 4 }, sounds: [sound('hum', { volume: caveVolume })] },
  [`${ENGINE}/regions/open.json`]: {
    'sky-light': { min: 10 },
    sounds: [sound('wind'), sound('rain', { raining: true, volume: 0.5 })],
  },
});
const SHEET_CELLS =
  'w_biome biome_name,cb_column y-2,cb_light lamp,scan_large minecraft:coal_ore,scan_small minecraft:stone,scan_raycast .__score,scan_raycast .spaciousness,scan_air minecraft:air'
    .split(',')
    .map((cell) => cell.split(' '));
const PACKS = {
  'AmbientSounds 6': ambientPack(),
  'AmbientSounds 3': {
    'assets/ambientsounds/engine.json': { name: 'test', version: '1', dimensions: [], regions: [] },
  },
  MAtmos: {
    'assets/matmos/mat_pack.json': {},
    'assets/matmos/expansions.json': { expansions: [{ uniquename: 'a', friendlyname: 'a', pointer: 'a.json' }] },
    'assets/matmos/a.json': {
      condition: Object.fromEntries(
        SHEET_CELLS.map(([sheet, index]) => [`${sheet} ${index}`, { sheet, index, symbol: 'GREATER', value: '1' }]),
      ),
    },
  },
  'Entity Sound Features': {
    'pack.mcmeta': { pack: { pack_format: 55, description: '' } },
    'assets/minecraft/esf/entity/cow/ambient.properties':
      'sounds.1=2\nbiomes.1=plains\nheights.1=1-9\nblocks.1=stone\nblockAbove.1=stone\nblockBelow.1=stone\nlight.1=3\nweather.1=rain',
  },
};

/** A save of 4 × 4 chunks in memory. */
function saveOf(land, release = '1.18', dimension = 'minecraft:overworld', data = {}) {
  const chunks = new Map();
  const store = {
    read(x, z) {
      if (Math.max(x, z, -1 - x, -1 - z) > 1) return undefined;
      if (!chunks.has(`${x} ${z}`)) chunks.set(`${x} ${z}`, nbtOf(chunkOf(release, x, z, land).root));
      return chunks.get(`${x} ${z}`);
    },
    positions: () => [[0, 0]],
  };
  const level = levelOf({ Data: data }, { read: () => ({}), newestIn: () => undefined });
  return { level, name: 'test', warnings: [], dimensions: new Map([[dimension, store]]) };
}

const VALLEY_SAVE = saveOf(valley, '1.18', 'minecraft:overworld', { DayTime: 18_000, raining: 1 });
const projectOf = (files) => new Project(testStack(files));
const placed = (project, scenario, save = VALLEY_SAVE) => parseScenario(scenario, savedWorldOf(save, project.stack));
const readingsOf = ({ formats }, scenario) =>
  formats.flatMap(({ format, model }) => format.live?.readings(model, scenario) ?? []);
const valuesOf = (project, scenario) =>
  Object.fromEntries(readingsOf(project, scenario).map(({ key, value }) => [key, value]));
const flat =
  (top, biome, topY = 63) =>
  () => ({ blocks: Array(topY - LOWEST_Y + 1).fill(top), biomeAt: () => biome });

describe('a place', () => {
  const project = projectOf(ambientPack());

  test('scans as the scene of the same blocks does', () => {
    const room = {
      palette: { stone: {} },
      boxes: [
        { block: 'stone', y: [null, 63] },
        { block: 'air', x: [-4, 5], y: [20, 24], z: [-3, 3] },
      ],
    };
    const scene = sceneOf({ scene: room });
    const land = (x, z) => ({
      blocks: Array.from({ length: 128 }, (_, layer) => scene.blockAt(x, LOWEST_Y + layer, z).id),
      biomeAt: () => 'plains',
    });
    const feet = [0.5, 20, 0.5];
    const { scan } = project.simulate(placed(project, { place: { feet } }, saveOf(land)));
    expect(scan).toEqual(project.simulate({ scene: { ...room, listener: feet } }).scan);
    expect(scan.cells).toBe(10 * 5 * 7 + 2 * (10 * 5 + 10 * 7 + 5 * 7));
  });

  test('has the time and weather of its save, unless `world` gives them', () => {
    const place = { feet: VALLEY.yard };
    expect(valuesOf(project, placed(project, { place }))).toMatchObject({ hour: 0, raining: true });
    expect(valuesOf(project, placed(project, { place, world: { time: 6000 } }))).toMatchObject({
      hour: 12,
      raining: true,
    });
    expect(valuesOf(project, placed(project, { place: { feet: VALLEY.house } }))).toMatchObject({
      raining: false,
      worldRaining: true,
    });
  });

  test.each([
    [
      'snows where it is cold for the height, and then has no thunder',
      flat('stone', 'windswept_hills', 130),
      'minecraft:overworld',
      131,
      { snowing: true, raining: false, thundering: false },
    ],
    [
      'rains lower down in the same biome',
      flat('stone', 'windswept_hills'),
      'minecraft:overworld',
      64,
      { snowing: false, raining: true, thundering: true },
    ],
    [
      'has neither weather nor a moving sun in the Nether',
      flat('netherrack', 'nether_wastes'),
      'minecraft:the_nether',
      64,
      { worldRaining: false, hour: 0, skyLight: 0 },
    ],
  ])('%s', (_, land, dimension, y, readings) => {
    const scenario = { place: { feet: [0.5, y, 0.5] }, world: { time: 3000, rain: 1, thunder: true } };
    expect(valuesOf(project, placed(project, scenario, saveOf(land, '1.18', dimension)))).toMatchObject(readings);
  });

  test('takes no samples past the edge of the land, and says what it assumed', () => {
    const { scan, place } = project.simulate(
      placed(project, { place: { feet: [30.5, 64, 0.5] } }, saveOf(flat('moors:peat', 'moors:heath'))),
    );
    expect(scan).toMatchObject({ metEdge: true, maxHeight: 63, skyLight: 15, biomes: { 'moors:heath': 1 } });
    expect([Object.keys(scan.blocks), Object.keys(scan.biomes)]).toEqual([['moors:peat'], ['moors:heath']]);
    expect(place.assumed).toMatchObject([
      { ids: ['moors:peat'] },
      { ids: ['moors:heath'] },
      { message: expect.stringContaining('2 blocks from here') },
    ]);
  });

  test('gives MAtmos and AmbientSounds 3 the same old biome, and the blocks of an old save as they are', () => {
    const [matmos, legacy] = [projectOf(PACKS.MAtmos), projectOf(PACKS['AmbientSounds 3'])];
    const place = { feet: [0.5, 64, 0.5] };
    const texts = (save) =>
      [matmos, legacy].map((each) => JSON.stringify(valuesOf(each, placed(each, { place }, save))));
    for (const text of texts(saveOf(flat('stone', 'flower_forest')))) expect(text).toContain('Flower Forest');
    for (const text of texts(saveOf(flat('stone', 'grove')))) expect(text).toContain('Cold Taiga Hills');
    const [sheets, readings] = texts(saveOf(flat('snow', 17), '1.12'));
    expect([sheets, readings]).toEqual([
      expect.stringContaining('DesertHills'),
      expect.stringContaining('DesertHills'),
    ]);
    expect(sheets).toContain('"minecraft:snow"');
  });

  test.each([
    [{ place: { feet: [900, 64, 0] } }, 'no finished chunk at x 900, z 0'],
    [{ place: { feet: [0, 64, 0], dimension: 'the_end' } }, 'no dimension "the_end"'],
    [{ place: { feet: [0, 64, 0] }, scene: {} }, 'both a "scene" and a "place"'],
  ])('is refused with its cause: %j', (scenario, cause) =>
    expect(() => project.simulate(placed(project, scenario))).toThrow(cause),
  );

  test('glides along a journey, over what is in the way', () => {
    const ridge = (x) => flat('stone', 'plains', x === 5 ? 66 : 63)();
    const journey = placed(
      project,
      { place: { feet: [0.5, 64, 0.5] }, journey: [{ at: 10, place: { feet: [10.5, 64, 0.5] } }] },
      saveOf(ridge),
    );
    expect([2, 5].map((seconds) => sceneOf(scenarioAt(journey, seconds)).feet)).toEqual([
      [2.5, 64, 0.5],
      [5.5, 67, 0.5],
    ]);
  });
});

describe('a place that is cut out', () => {
  test.each(Object.entries(PACKS))('gives %s the same readings without the save', (_, files) => {
    const project = projectOf(files);
    for (const feet of [...Object.values(VALLEY), [-30.5, 75, 30.5]]) {
      const scenario = placed(project, { place: { feet } });
      const portable = parseScenario(JSON.parse(JSON.stringify(finish(portableScenarioOf(project, scenario)))));
      const { place: _place, ...results } = project.simulate(scenario);
      expect(readingsOf(project, scenario).length).toBeGreaterThan(5);
      expect(readingsOf(project, portable)).toEqual(readingsOf(project, scenario));
      expect(project.simulate(portable)).toEqual(results);
    }
  });

  test('holds all of a journey once, with its expectations', () => {
    const project = projectOf(ambientPack());
    const expectations = [{ sound: 'cave/hum', is: 'playing', at: 4 }];
    const scenario = placed(project, {
      place: { feet: VALLEY.yard },
      journey: [{ at: 4, place: { feet: VALLEY.house } }],
      expect: expectations,
    });
    const portable = finish(portableScenarioOf(project, scenario));
    expect(portable).toMatchObject({ world: { time: 18_000, rain: 1 }, expect: expectations });
    expect(portable.journey).toEqual([{ at: 4, scene: { listener: VALLEY.house } }]);
    for (const seconds of [0, 2, 4])
      expect(valuesOf(project, scenarioAt(portable, seconds))).toEqual(
        valuesOf(project, scenarioAt(scenario, seconds)),
      );
  });
});

describe('a sound map', () => {
  const place = { feet: [0, 0, 0] };

  test('stands on the ground, or on the floor nearest to a height', () => {
    const project = projectOf(ambientPack());
    const cellAt = (x, z, y) => new SoundMap(project, placed(project, { place }), y).cellAt(x, z);
    expect(cellAt(0, 0)).toEqual({ feet: [0.5, 74, 0.5], sounds: { 'open/wind': 1, 'open/rain': 0.5 } });
    expect(cellAt(0, 0, 66)).toEqual({ feet: VALLEY.house, sounds: { 'cave/hum': 1 } });
    expect([cellAt(8, -9, 0).feet, cellAt(500, 0)]).toEqual([VALLEY.cave, undefined]);
  });

  test('stands under trees and water, under the roof of the Nether, and not in lava', () => {
    const project = projectOf(ambientPack());
    const feetY = (above, dimension = 'minecraft:overworld') => {
      const land = () => ({ blocks: [...flat('stone')().blocks, ...above], biomeAt: () => 'plains' });
      return new SoundMap(project, placed(project, { place }, saveOf(land, '1.18', dimension))).feetAt(0, 0)?.[1];
    };
    expect(
      [['air', 'air', 'oak_leaves'], ['oak_log', 'oak_leaves'], ['water', 'water', 'water'], ['lava']].map((above) =>
        feetY(above),
      ),
    ).toEqual([64, 66, 64, undefined]);
    expect(feetY([...Array(63).fill('air'), 'bedrock'], 'minecraft:the_nether')).toBe(64);
  });

  test('is painted again after an edit or a slider without a look at the blocks, unless the edit changes the scan', () => {
    const cellAfter = (files, world) => {
      const project = projectOf(files);
      return new SoundMap(project, placed(project, { place, world }), 66).cellAt(1, 1).sounds;
    };
    expect(cellAfter(ambientPack())).toEqual({ 'cave/hum': 1 });
    const terrain = savedWorldOf(VALLEY_SAVE, projectOf(ambientPack()).stack).terrainOf('minecraft:overworld');
    const looks = ['columnAt', 'chunkAt'].map((name) => vi.spyOn(terrain, name));
    expect(cellAfter(ambientPack(0.25), { time: 1, rain: 0 })).toEqual({ 'cave/hum': 0.25 });
    for (const look of looks) expect(look).not.toHaveBeenCalled();
    cellAfter(ambientPack(0.25, { solids: [] }));
    expect(looks[0]).toHaveBeenCalled();
  });

  test('on a floor finds a cave that its column misses, but no floor that the slice does not show', () => {
    const project = projectOf(ambientPack());
    const land = (x) => ({
      blocks: flat('stone')().blocks.map((block, layer) =>
        x === 3 && Math.abs(layer + LOWEST_Y - 30) <= 10 ? 'air' : block,
      ),
      biomeAt: () => 'plains',
    });
    const map = new SoundMap(project, placed(project, { place }, saveOf(land)), 35);
    expect([map.feetAt(0, 0), map.feetAt(0, 0, 2), map.feetAt(0, 0, 4)]).toEqual([
      [0.5, 64, 0.5],
      undefined,
      [3.5, 20, -2.5],
    ]);
  });

  test('makes a route that follows the ground with few stops, at a walking pace', () => {
    const project = projectOf(ambientPack());
    const terrain = terrainIn(
      placed(
        project,
        { place },
        saveOf((x) => flat('stone', 'plains', x < 10 ? 63 : 68)()),
      ),
    );
    expect(
      finish(
        routeThrough(terrain, [
          [-20, 0],
          [20, 0],
          [20, 43],
        ]),
      ),
    ).toEqual([
      { atSeconds: 0, feet: [-19.5, 64, 0.5] },
      { atSeconds: 6.7, feet: [9.5, 64, 0.5] },
      { atSeconds: 7, feet: [10.5, 69, 0.5] },
      { atSeconds: 9.3, feet: [20.5, 69, 0.5] },
      // The land ends here.
      { atSeconds: 16.5, feet: [20.5, 69, 31.5] },
    ]);
    expect(() =>
      finish(
        routeThrough(terrain, [
          [100, 0],
          [120, 0],
        ]),
      ),
    ).toThrow('nowhere to walk');
  });

  test('works in a painted scene too', () => {
    const map = new SoundMap(projectOf(ambientPack()), { scene: SCENE_PRESETS.room.build() });
    expect(map.cellAt(200, 200)).toMatchObject({ sounds: { 'open/wind': 1 } });
  });
});
