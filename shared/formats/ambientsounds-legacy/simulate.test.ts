import { describe, expect, it } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { ambientSoundsLegacyFormat as format } from './index.ts';
import { engine2, engine3, heard, meta, region, simulated, sound, stackOf } from './testing/engines.ts';

const titleOf = (engine: unknown) => format.title(format.load(stackOf(engine)));
const three = (section: object) => ({ ambientsounds3: section });
const two = (section: object) => ({ ambientsounds2: section });

it('tells the versions apart, even in a broken file', () => {
  expect(titleOf(engine3([]))).toBe('AmbientSounds 3');
  expect(titleOf(engine2([]))).toBe('AmbientSounds 2');
  expect(titleOf({ dimensions: [], regions: [{ name: 'r', isRaining: true }] })).toBe('AmbientSounds 2');
  expect(titleOf('{"sounds": [{"source": ')).toBe('AmbientSounds 2');
  expect(format.detect(stackOf({}, { 'assets/ambientsounds/config.json': {} }))).toBe(false);
});

it('reads only the topmost engine', () => {
  const path = 'assets/ambientsounds/engine.json';
  const stack = testStack({ [path]: engine3([region('own')]) }, { [path]: engine3([region('base')]) });
  expect(new Project(stack).simulate({})).toMatchObject({ ambientsounds3: { regions: ['own'] } });
});

describe('version 3', () => {
  it('multiplies nearness, time of day and volume, and limits them on regions only', () => {
    const engine = engine3([region('r', { biomes: ['forest'], volume: 3, sounds: [sound({ night: 1.5 })] })]);
    const biomes = [{}, { name: 'Birch Forest', distance: 15 }];
    expect(heard(engine, three({ biomes, night: true }))).toEqual({ 'r.s': 0.75 });
  });

  it('passes on a region’s own volume without that of its variant', () => {
    const engine = engine3([{ name: 'a', volume: 0.8, variants: [{ volume: 0.5 }] }, region('b', { regions: ['a'] })]);
    expect(simulated(engine).regionVolumes).toEqual({ a: 0.4, b: 0.8 });
  });

  it('lets the earlier of two regions that block each other win', () => {
    const engine = engine3([region('b', { 'bad-regions': ['a'] }), region('a', { 'bad-regions': ['b'] })]);
    expect(simulated(engine).regions).toEqual(['b']);
  });

  it('ducks weaker sounds, unless a variant wipes out the muting', () => {
    const rain = region('rain', { mute: 0.75 });
    expect(heard(engine3([region('a'), rain]))).toEqual({ 'a.s': 0.25, 'rain.s': 1 });
    expect(heard(engine3([region('a'), { ...rain, variants: [{}] }]))).toEqual({ 'a.s': 1, 'rain.s': 1 });
  });

  it('is silent where no dimension matches, and ignores ids on 1.16', () => {
    const engine = engine3([region('r')], { dimensions: [{ name: 'hell', id: -1 }] });
    expect(simulated(engine)).toMatchObject({ dimension: 'silent', sounds: { 'r.s': { volume: 1, heard: 0 } } });
    expect(simulated(engine, three({ minecraft: '1.16' })).dimension).toBe('hell');
    expect(simulated(engine, { world: {} }, meta(6)).dimension).toBe('hell');
  });

  it('begins with the pause, and pauses again when the file ends', () => {
    const engine = engine3([region('r', { 'fade-volume': 1, pause: { min: 5 } })]);
    const { samples } = simulated(engine, three({ timeline: { fileTicks: 10, samples: [4, 5, 14, 15] } }));
    const [waiting, playing] = [[], [{ heard: 1, pitch: 1 }]].map((streams) => ({ 'r.s': { volume: 1, streams } }));
    expect(samples.map(({ sounds }) => sounds)).toEqual([waiting, playing, playing, waiting]);
  });

  it('says why an engine does not load', () => {
    expect(simulated(engine3([region('r'), region('r')]))).toMatchObject({ loaded: false, reason: /also called "r"/ });
  });
});

describe('version 2', () => {
  const biomes = [
    {},
    { name: 'Desert', temperature: 2, distance: 5 },
    { name: 'Forest', temperature: 0.4, distance: 10 },
  ];
  const volumeOf = (selector: unknown) =>
    heard(
      engine2([{ source: 'demo:s', selector }], { regions: [{ name: 'sea', biomes: ['ocean'] }] }),
      two({ biomes }),
    )['demo:s'];

  it('takes the volume from the biomes that the last key hands back', () => {
    expect(volumeOf({ temperature: '>1', biomes: ['forest'] })).toBe(0.5);
    expect(volumeOf({ biomes: ['forest'], temperature: '>1' })).toBe(0.75);
    expect(volumeOf({ biomes: ['forest'], 'bad-regions': ['sea'] })).toBeUndefined();
  });

  it('takes the first case that holds, with its settings', () => {
    expect(volumeOf([{ isRaining: true }, [{ volume: 0.2 }], { volume: 0.9 }])).toBe(0.2);
    expect(volumeOf({ volume: 0.2 })).toBe(1);
  });

  it.each([
    { temperature: '> 9 & < 1' },
    { biomes: ['ocean', null] },
    { isRaining: 'true' },
    { 'top-block': 'podzol' },
  ])('drops the faulty key of %j, so that it holds', (selector) => expect(volumeOf(selector)).toBe(1));

  it('lets a full sound use up its biomes', () => {
    const full = { source: 'demo:s', full: true };
    const engine = engine2([
      { ...full, selector: { biomes: ['plains'] } },
      { ...full, selector: { temperature: '>0' } },
    ]);
    expect(heard(engine, two({ biomes }))).toEqual({ 'demo:s': 1, 'demo:s#2': 0.75 });
  });

  it('ducks twice', () => {
    expect(heard(engine2([{ source: 'demo:a' }, { source: 'demo:b', mute: 0.5 }]))).toEqual({
      'demo:a': 0.25,
      'demo:b': 1,
    });
  });

  it('skips faulty entries one by one', () => {
    const engine = engine2([{ source: 'demo:a', volume: 'loud' }, { source: 5 }, { source: 'Demo:B' }], {
      dimensions: [{ name: 'quoted', id: '0' }, { name: 'rest' }],
    });
    expect(simulated(engine).dimension).toBe('rest');
    expect(heard(engine)).toEqual({ 'demo:b': 1 });
  });
});

describe('readings', () => {
  const readingsOf = (scenario: object, engine: unknown = engine3([]), packFormat = 3) =>
    Object.fromEntries(
      format.live
        .readings(format.load(stackOf(engine, meta(packFormat))), { ...scenario })
        .map(({ key, value }) => [key, value]),
    );

  it('gives the sliders’ biome its old name, or on 1.16 its category', () => {
    const world = { biome: 'minecraft:dark_forest', time: 18_000 };
    expect(readingsOf({ world })).toMatchObject({
      biomes: [{ name: 'Roofed Forest' }],
      night: true,
      relativeHeight: 1,
    });
    expect(readingsOf({ world }, engine3([]), 6)).toMatchObject({ biomes: [{ name: 'forest' }], y: 65.62 });
  });

  it('finds rock and no rain in a cave', () => {
    expect(readingsOf({ world: { height: -30, rain: 1 } })).toMatchObject({
      materials: ['rock'],
      raining: false,
      overallRaining: true,
    });
  });

  it('casts rays and samples the ground and the biomes of a scene', () => {
    const scene = {
      listener: [0.5, 50, 0.5],
      palette: { stone: {}, oak_planks: {} },
      boxes: [
        { block: 'stone', y: [null, 63] },
        { block: 'oak_planks', y: 54 },
        { block: 'air', x: [-2, 2], y: [50, 53], z: [-1, 1] },
      ],
      biomes: [{ id: 'desert', x: [8, null] }],
    };
    expect(readingsOf({ scene })).toMatchObject({
      relativeHeight: -13,
      materials: ['wood', 'rock'],
      light: 0,
      // Five blocks from floor to roof and six from wall to wall: 3/11 × 4/11.
      outside: 0.099,
      biomes: [
        { name: 'Plains', distance: 0 },
        { name: 'Desert', distance: 10 },
      ],
    });
  });

  it('reads the same depth from the sliders and from a scene, one more in version 2', () => {
    const scene = {
      listener: [0.5, 60, 0.5],
      palette: { water: { kind: 'liquid' } },
      boxes: [{ block: 'water', y: [null, 63] }],
    };
    for (const scenario of [{ scene }, { world: { underwater: 3 } }])
      expect([readingsOf(scenario).underwater, readingsOf(scenario, engine2([])).underwater]).toEqual([3, 4]);
  });
});

describe('explanations', () => {
  const explained = (engine: unknown, scenario: object) =>
    format.live.explain(format.load(stackOf(engine)), { ...scenario });

  it('name the condition that fails', () => {
    expect(explained(engine3([region('r', { light: { max: 7 } })]), {})['r.s']?.summary).toBe(
      'Silent: light is 15, and needs to be 7 or less.',
    );
    expect(explained(engine2([{ source: 'demo:s', selector: { temperature: '>1' } }]), {})['demo:s']?.summary).toBe(
      'Silent: temperature is 0.8, and needs to be above 1.',
    );
  });

  it('multiply to what is heard, anywhere', () => {
    const engines = [
      engine3([
        { name: 'low', 'relative-height': { max: 20, fade: 15 }, variants: [{ volume: 0.5 }] },
        region('a', { regions: ['low'], variants: [{ biomes: ['plains'] }, { raining: true, volume: 0.6 }] }),
        region('b', { raining: true, sounds: [sound({ mute: 0.5, night: 0.4 })] }),
      ]),
      engine2([
        {
          source: 'demo:a',
          selector: [{ position: { relativePosition: '<20', fadeValue: 15 }, biomes: ['plains'] }, { volume: 0.3 }],
        },
        { source: 'demo:b', selector: { isRaining: true }, mute: 0.5, night: 0.4 },
      ]),
    ];
    const random = seededRandom(5);
    for (let run = 0; run < 20; run++) {
      const section = {
        y: 55 + random() * 35,
        raining: random() < 0.5,
        night: random() < 0.5,
        biomes: [{ distance: random() * 14 }],
      };
      for (const [index, engine] of engines.entries()) {
        const scenario = index === 0 ? three(section) : two(section);
        const { sounds } = simulated(engine, scenario);
        for (const [id, { volume }] of Object.entries(explained(engine, scenario)))
          expect(volume).toBeCloseTo(sounds[id]?.heard ?? 0, 4);
      }
    }
  });
});
