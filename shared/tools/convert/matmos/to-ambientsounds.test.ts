import { describe, expect, test } from 'vitest';
import { MAIN, stackOf } from '#shared/formats/matmos/testing/packs.ts';
import { Project } from '#shared/project/project.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { fittingPlaces, trialPlaces } from '../fitting/places.ts';
import { converted } from '../testing/convert.ts';

const TONE = await oggTone();
const ROOT = 'assets/ambientsounds/converted/';

const is = (reading, symbol, value) => {
  const [sheet, index] = reading.split(' ');
  return { sheet, index, symbol, value: String(value) };
};
const CONDITIONS = {
  Late: is('w_general time_modulo24k', 'GREATER', 13_000),
  High: is('cb_pos y', 'GREATER', 120),
  Hell: is('w_general dimension', 'EQUAL', -1),
  Raining: is('w_general rain', 'EQUAL', 1),
  Leafy: is('_DYNAMIC Leaves', 'GREATER', 512),
  Jukebox: is('scan_small minecraft:jukebox', 'GREATER', 0),
  Hungry: is('ply_stats food', 'LESSER', 5),
  Riding: is('ply_general riding', 'EQUAL', 1),
  Lucky: is('timed_random timed_random_01minutes', 'LESSER', 25),
  Diving: is('ply_general under_water', 'EQUAL', 1),
};
const loop = (name, more = {}) => ({ path: `Amb/${name}.ogg`, vol: 0.5, looping: true, ...more });
const MACHINES = {
  'Night air': { allow: ['Late'], restrict: ['High', 'Hell'], fadein: 5, fadeout: 2, stream: loop('night') },
  Woods: {
    allow: ['Leafy'],
    restrict: ['Raining', 'Riding'],
    event: [{ event: 'Bird', delay_min: 10, delay_max: 20 }],
  },
  Music: { allow: ['Jukebox'], stream: loop('music') },
  Stomach: { allow: ['Hungry'], stream: loop('stomach') },
  'On foot': { allow: ['!Riding'], stream: loop('steps') },
  Gusts: { allow: ['Lucky'], restrict: ['!High'], stream: loop('gust') },
  Bubbles: { allow: ['Diving'], stream: loop('bubbles', { underwater: true }) },
  Shower: { allow: ['Raining'], stream_pair: { indoor: [loop('roof')], outdoor: [loop('rain')] } },
  Dead: { allow: [], stream: loop('night') },
};
const NAMES = ['night', 'bird', 'music', 'stomach', 'steps', 'gust', 'bubbles', 'roof', 'rain'];
const SOURCE = stackOf(
  {
    dynamic: {
      Leaves: { entries: ['leaves', 'leaves2'].map((name) => ({ sheet: 'scan_large', index: `minecraft:${name}` })) },
    },
    condition: CONDITIONS,
    set: Object.fromEntries(Object.keys(CONDITIONS).map((name) => [name, { yes: [name] }])),
    event: { Bird: { path: ['amb/bird.ogg'], vol_min: 0.2, vol_max: 0.4, pitch_min: 1, pitch_max: 1.4 } },
    machine: MACHINES,
  },
  {
    'assets/minecraft/sounds.json': Object.fromEntries(
      NAMES.map((name) => [`Amb.${name}`, { category: 'ambient', sounds: [`Amb/${name}`] }]),
    ),
    ...Object.fromEntries(NAMES.map((name) => [`assets/minecraft/sounds/amb/${name}.ogg`, TONE])),
  },
);

describe('a MAtmos pack', () => {
  const port = converted(SOURCE, 'ambientsounds6');
  const project = new Project(port.stack);
  const playing = (scenario) => project.simulate(scenario).ambientsounds.activeRegions;

  test('becomes a pack without errors, with a region for each machine that is kept', () => {
    expect(port.problems().filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(
      port.paths.filter((path) => path.startsWith(`${ROOT}regions/`)).map((path) => path.split('/').at(-1)),
    ).toEqual(
      ['bubbles', 'gusts', 'music', 'night_air', 'shower_indoor', 'shower_outdoor', 'woods'].map(
        (name) => `${name}.json`,
      ),
    );
    expect(port.paths.filter((path) => path.includes('matmos'))).toEqual([]);
    expect(port.json('assets/minecraft/sounds.json')['amb.night']).toEqual({ sounds: ['amb/night'] });
  });

  test('keeps time, height and dimension to the tick and the block', () => {
    const plays = (world) => playing({ world }).includes('night_air');
    expect([12_980, 13_020, 23_980, 20].map((time) => plays({ time }))).toEqual([false, true, true, false]);
    expect([119, 120].map((groundY) => plays({ time: 18_000, groundY }))).toEqual([true, false]);
    expect(plays({ time: 18_000, dimension: 'the_nether' })).toBe(false);
    expect(port.json(`${ROOT}regions/night_air.json`).sounds).toEqual([
      { name: 'night', files: ['minecraft:amb.night'], volume: 0.5, 'fade-in-volume': 0.005, 'fade-out-volume': 0.013 },
    ]);
    expect(port.codesOf('machine Night air')).toEqual(['ported']);
  });

  test('finds its blocks by today’s tags, also those that no landscape has', () => {
    expect(port.json(`${ROOT}blockgroups/leaves.json`)).toEqual(['#minecraft:leaves']);
    expect(playing({ world: { biome: 'dark_forest' } })).toEqual(['woods']);
    expect(playing({ world: { biome: 'desert' } })).toEqual([]);
    const boxes = [
      { block: 'stone', y: [null, 63] },
      { block: 'jukebox', x: 2, y: 64, z: 1 },
    ];
    expect(playing({ scene: { palette: { stone: {}, jukebox: {} }, boxes } })).toEqual(['music']);
  });

  test('turns timers and random numbers into pauses', () => {
    const [bird] = port.json(`${ROOT}regions/woods.json`).sounds;
    expect(bird).toMatchObject({ volume: 0.3, pitch: 1.2 });
    expect(bird.pause.min).toBeLessThan(200);
    expect(bird.pause.max - bird.pause.min).toBe(200);
    const [{ length, pause }] = port.json(`${ROOT}regions/gusts.json`).sounds;
    expect((length.min + length.max) / (length.min + length.max + pause.min + pause.max)).toBeCloseTo(0.25, 1);
  });

  test('plays under water only what MAtmos lets through', () => {
    expect(playing({ world: { biome: 'ocean', underwater: 4, height: -5, time: 18_000 } })).toEqual(['bubbles']);
  });

  test('reports what cannot be sensed as lost, and measures the rest', () => {
    const codes = ['Stomach', 'On foot', 'Woods', 'Dead'].flatMap((name) => port.codesOf(`machine ${name}`));
    expect(codes).toEqual(['cannot-sense', 'cannot-sense', 'partly-sensed', 'silent']);
    const { machines, sameCount, scenarioCount, differences } = port.comparison;
    expect(machines).toEqual({ lost: 2, approximate: 5, exact: 3 });
    expect(sameCount / scenarioCount).toBeGreaterThan(0.8);
    // AmbientSounds cannot tell that it rains elsewhere while the player is in a desert.
    const { place } = differences.find(
      ({ sound, scenario }) => sound === 'amb.rain' && /^(Desert|Savanna|Badlands)/.test(scenario),
    );
    expect(new Project(SOURCE).simulate(place).matmos.activeMachines.main).toContain('Shower (Outdoor)');
    expect(playing(place)).not.toContain('shower_outdoor');
  });
});

test('no place of the trial was used for fitting', () => {
  const fitted = new Set(fittingPlaces().map(({ scenario }) => JSON.stringify(scenario)));
  expect(trialPlaces().filter(({ scenario }) => fitted.has(JSON.stringify(scenario)))).toEqual([]);
});

test('a database that does not load is refused', () => {
  expect(() => converted(stackOf({}, { [MAIN]: '{"set": 1}' }), 'ambientsounds6')).toThrow('must load before');
});
