import { describe, expect, it } from 'vitest';
import { testStack } from '#shared/testing/packs.ts';
import { loadModel } from './load/load.ts';
import { listReadings } from './readings/list.ts';
import { situationOf } from './situation.ts';
import { enginePack, inEngine, modelOf, region, simulated, sound } from './testing/engines.ts';

describe('the settled state', () => {
  it.each([
    ['a range fades inwards', { light: { max: 10, fade: 4 } }, { light: 8 }, 0.5],
    ['a temperature of 0.8 is above a max of 0.8', { temperature: { max: 0.8 } }, { temperature: 0.8 }, 0],
    ['always skips the other keys', { always: true, volume: 0.4, raining: true }, {}, 0.4],
    ['the loudest variant counts', { variants: [{ volume: 0.2 }, { volume: 0.6 }, { raining: true }] }, {}, 0.6],
    ['a biome is quieter from afar', { biomes: ['sea'] }, { biomes: [{ id: 'mod:seasonal', distance: 15 }] }, 0.75],
    ['a time curve runs across midnight', { time: { 2: 1, 22: 0 } }, { hour: 0 }, 0.5],
    [
      'the nearest entity counts',
      { entity: { distance: { max: 10, fade: 10 } } },
      { entities: [{ x: 3, z: 4 }, { x: 9 }] },
      0.5,
    ],
  ])('%s', (_, keys, ambientsounds, volume) => {
    const { sounds } = simulated(modelOf({ 'regions/r.json': region(keys) }), { ambientsounds });
    expect(sounds['r/s']?.volume ?? 0).toBeCloseTo(volume, 5);
  });

  it('lets the first of two regions that exclude each other keep the place', () => {
    const model = modelOf({
      'regions/a.json': region({ 'bad-regions': ['b'] }),
      'regions/b.json': region({ 'bad-regions': ['a'] }),
    });
    expect(simulated(model).activeRegions).toEqual(['a']);
  });

  it('survives a cycle of regions', () => {
    const model = modelOf({
      'regions/a.json': region({ regions: ['b'] }),
      'regions/b.json': region({ regions: ['a'] }),
    });
    expect(simulated(model).activeRegions).toEqual([]);
  });

  it('spares a mute-resistant sound in version 5', () => {
    const sounds = [sound('loud', { mute: 0.75 }), sound('plain'), sound('tough', { 'mute-resistant': true })];
    const result = simulated(modelOf({ 'regions.json': [{ name: 'r' }], 'sounds/r.json': sounds }, 5));
    expect(result).toMatchObject({
      version: 5,
      sounds: { 'r/loud': { volume: 1 }, 'r/plain': { volume: 0.25 }, 'r/tough': { volume: 1 } },
    });
  });

  it.each([
    ['add', ['r/s', 'r/more']],
    ['set', ['r/more']],
  ])('resets the volume under a patch that says %s', (stack, ids) => {
    const patch = inEngine({ 'regions/r.json': { stack, sounds: [sound('more')] } });
    const model = loadModel(testStack(patch, enginePack({ 'regions/r.json': region({ volume: 0.3 }) })));
    expect(simulated(model).sounds).toEqual(Object.fromEntries(ids.map((id) => [id, { volume: 1, pitch: 1 }])));
  });
});

describe('a timeline', () => {
  const heard = (model: ReturnType<typeof modelOf>, ambientsounds: object) =>
    simulated(model, { ambientsounds }).samples!.map(({ sounds }) => sounds['r/s']?.volume);

  it('takes a missing min of a pause as 0', () => {
    const model = modelOf({ 'regions/r.json': region({}, { pause: { max: 40 }, 'fade-volume': 1 }) });
    expect(heard(model, { draw: 0.5, sampleTicks: [19, 20] })).toEqual([undefined, 1]);
  });

  it('applies a dimension’s ground only from the next slow reading', () => {
    const model = modelOf({
      'dimensions/islands.json': { 'dimension-names': ['end'], 'average-height': 0 },
      'regions/r.json': region({ 'relative-height': { min: 30 }, 'fade-volume': 1 }),
    });
    expect(heard(model, { steps: [{ tick: 10, dimension: 'the_end' }], sampleTicks: [39, 40] })).toEqual([
      undefined,
      1,
    ]);
  });
});

describe('the sliders', () => {
  const model = modelOf({
    'blockgroups/a.json': ['#leaves[persistent=false]'],
    'blockgroups/b.json': ['#base_stone_overworld'],
    'features/one.json': { groups: ['a'], 'low-count': 20 },
    'features/two.json': { groups: ['b'], 'low-weight': 0.6 },
    'regions/woods.json': region({ features: ['one'] }),
    'regions/cave.json': region({ features: ['two'], 'sky-light': { max: 0 } }),
    'regions/rain.json': region({ raining: true }),
  });

  it.each([
    [{}, []],
    [{ biome: 'forest' }, ['woods']],
    [{ biome: 'mod:redwood_hills', rain: 1 }, ['rain', 'woods']],
    [{ biome: 'desert', rain: 1 }, []],
    [{ biome: 'forest', height: -30, rain: 1 }, ['cave']],
  ])('%j bring up %j', (world, regions) => {
    expect(simulated(model, { world }).activeRegions).toEqual(regions);
  });

  it('give way to pinned readings, and each reading names its source', () => {
    const scenario = { world: { biome: 'forest' }, ambientsounds: { features: { one: 0 } } };
    const readings = Object.fromEntries(
      listReadings(situationOf(model, scenario)).map((reading) => [reading.key, reading]),
    );
    expect(simulated(model, scenario).activeRegions).toEqual([]);
    expect(readings).toMatchObject({
      'features.one': { value: 0, source: 'pinned', pinPath: ['ambientsounds', 'features', 'one'] },
      air: { value: 1, source: 'world' },
      entities: { source: 'default' },
    });
  });
});
