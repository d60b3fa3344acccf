import { describe, expect, it } from 'vitest';
import {
  engine2,
  engine3,
  meta,
  region,
  sound,
  stackOf,
} from '#shared/formats/ambientsounds-legacy/testing/engines.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { chooseConverter } from '../choose.ts';
import type { ConversionOptions } from '../converter.ts';
import { orderedDimensions, regionFileNames } from './file-names.ts';
import { AMBIENT_SOUNDS_CONVERTERS } from './index.ts';

const ROOT = 'assets/ambientsounds/';

function converted(stack: PackStack, target = 'ambientsounds6', options: ConversionOptions = {}) {
  const source = new Project(stack);
  const { files, remarks, comparison } = chooseConverter(AMBIENT_SOUNDS_CONVERTERS, source, target).convert(
    source,
    options,
  );
  const result = new Project(new PackStack(packOf('result', files.values())));
  return {
    paths: [...files.keys()],
    json: (path: string) => JSON.parse(contentOf(files.get(path) ?? files.get(ROOT + path)!).text),
    codesOf: (subject: string) => [
      ...new Set(remarks.filter((remark) => remark.subject === subject).map(({ code }) => code)),
    ],
    errors: result.problems.filter(({ severity, code }) => severity === 'error' && code !== 'unknown-sound-event'),
    comparison: comparison!,
    differing: [...new Set(comparison!.differences.map(({ scenario }) => scenario))],
  };
}

it('numbers only the regions whose order decides which of them plays', () => {
  const regions = [
    { name: 'Zoo', links: ['ant'] },
    { name: 'a.b', links: ['Zoo'] },
    { name: 'a_b', links: [] },
    { name: 'ant', links: ['Zoo'] },
  ];
  expect(regionFileNames(regions)).toEqual(['1_zoo', 'a.b', 'a_b_2', '2_ant']);
});

it('keeps the first matching dimension first', () => {
  const [nether, rest] = [
    { name: 'nether', names: ['nether'], badNames: [] },
    { name: 'all', names: undefined, badNames: [] },
  ];
  expect(orderedDimensions([nether, rest])).toMatchObject([{ name: 'nether' }, { name: 'all', badNames: ['nether'] }]);
  expect(orderedDimensions([{ ...nether, badNames: ['x'] }, rest]).map(({ name }) => name)).toEqual([
    '1_nether',
    '2_all',
  ]);
});

describe('from version 5', () => {
  const files = {
    ...meta(15),
    [`${ROOT}config.json`]: { engines: ['basic'] },
    [`${ROOT}basic/engine.json`]: { name: 'basic', version: '2.0', 'air-pocket-groups': [{ distance: 25, weight: 1 }] },
    [`${ROOT}basic/dimensions.json`]: [
      { name: 'nether', 'dimension-names': ['nether'] },
      { name: 'all', 'biome-selector': {} },
    ],
    [`${ROOT}basic/dimension_regions/nether.json`]: [{ name: 'heat' }],
    [`${ROOT}basic/regions.json`]: [
      { name: 'woods', features: ['Trees'], 'bad-regions': ['heat'] },
      { name: 'pit', 'min-height-relative': { max: -5 } },
      { name: 'rain', raining: true, mute: 0.5 },
      { name: 'diving', underwater: { min: 1 }, mute: 0.9 },
      { name: 'storm', storming: true, mute: 0.2 },
    ],
    [`${ROOT}basic/features.json`]: [{ name: 'Trees', groups: ['crown'], 'low-count': 5 }],
    [`${ROOT}basic/blockgroups/crown.json`]: ['t->leaves&p->persistent=false', 'p->lit=true'],
    [`${ROOT}basic/sounds/woods.json`]: [sound(), sound({ name: 'bell', 'mute-resistant': true, category: 'music' })],
    ...Object.fromEntries(
      ['nether.heat', 'pit', 'rain', 'diving', 'storm'].map((id) => [`${ROOT}basic/sounds/${id}.json`, [sound()]]),
    ),
    'readme.txt': 'Mine',
  };

  it('sounds the same everywhere, under a name of its own', () => {
    const { json, paths, comparison, errors, codesOf } = converted(testStack(files));
    expect(comparison).toMatchObject({ differences: [], sameCount: comparison.scenarioCount });
    expect(errors).toEqual([]);
    expect(json('config.json')).toEqual({ 'default-engine': 'converted', engines: ['converted'] });
    expect(json('converted/regions/woods.json')).toMatchObject({
      features: ['trees'],
      'bad-regions': ['nether.heat'],
      sounds: [{}, { channel: 'music' }],
    });
    expect(json('converted/blockgroups/crown.json')).toEqual(['#minecraft:leaves[persistent=false]']);
    expect(codesOf('block group crown')).toEqual(['block-entry-lost']);
    expect(paths).toContain('readme.txt');
    expect(paths.filter((path) => path.includes('/basic/'))).toEqual([]);
  });

  it('merges a patch with its base, and asks for the base when it is missing', () => {
    const patch = { [`${ROOT}basic/regions.json`]: [{ name: 'rain', stack: 'set', volume: 0.5 }] };
    expect(converted(testStack(patch, files)).json('converted/regions/rain.json')).toMatchObject({
      raining: true,
      volume: 0.5,
    });
    expect(() => converted(testStack(patch))).toThrow('Link the mod’s jar');
  });
});

describe('from version 3', () => {
  it('keeps heights, pitch, muting and worlds', () => {
    const engine = engine3(
      [
        { name: 'surface', 'relative-height': { min: -10, max: 20, fade: 10 } },
        region('ground', {
          regions: ['surface'],
          pitch: 1.5,
          sounds: [sound({ variants: [{ night: 0 }, { pitch: 0.7, day: 0 }] })],
        }),
        region('wet', { pitch: 2, variants: [{ raining: true, pitch: 0.8, mute: 0.6, volume: 0.5 }] }),
        region('cave', { 'relative-height': { max: -12 }, blocks: { materials: ['Rock'] } }),
      ],
      { dimensions: [{ name: 'The Nether', id: -1, 'disable-all': true }, { name: 'any' }] },
    );
    const { differing, errors, json } = converted(stackOf(engine));
    expect(errors).toEqual([]);
    expect(differing).toEqual(['Plains, in a cave under rough ground']);
    expect(json('converted/dimensions/the_nether.json')).toMatchObject({
      'dimension-names': ['minecraft:the_nether'],
      mute: true,
    });
    expect(json('pack.mcmeta').pack.pack_format).toBe(34);
  });

  it('finds today’s biomes for old names, and gives a reason for what still differs', () => {
    const { json, comparison } = converted(
      stackOf(engine3([region('r', { biomes: ['roofed*forest', 'ocean', 'cold', 'Never'] })])),
    );
    expect(json('converted/regions/r.json').biomes).toEqual(
      expect.arrayContaining(['minecraft:dark_forest', 'minecraft:snowy_taiga', 'ocean']),
    );
    expect(comparison.differences).toEqual([
      {
        scenario: 'Beach beside ocean',
        place: { version: 1, world: { biome: 'minecraft:beach' } },
        sound: 'r.s',
        volumeBefore: 0.667,
        volumeAfter: 0.889,
        reason: expect.stringContaining('10 blocks away'),
      },
    ]);
  });

  it('replaces the mod’s events that are gone, unless the pack has them itself', () => {
    const engine = engine3([
      region('r', { sounds: [sound({ files: ['ambientsounds:weather.rain', 'ambientsounds:wind.wind'] })] }),
    ]);
    const { json } = converted(stackOf(engine, { [`${ROOT}sounds.json`]: { 'wind.wind': { sounds: [] } } }));
    expect(json('converted/regions/r.json').sounds[0].files).toEqual([
      'ambientsounds:weather.rain1',
      'ambientsounds:wind.wind',
    ]);
  });

  it('refuses an engine that does not load, and a game that is too old', () => {
    expect(() => converted(stackOf(engine3([region('r'), region('r')])))).toThrow('also called "r"');
    expect(() => converted(stackOf(engine3([])), 'ambientsounds6', { minecraft: '1.12.2' })).toThrow(
      'does not exist for',
    );
  });
});

describe('from version 2', () => {
  const engine = engine2(
    [
      { source: 'demo:warm', selector: { temperature: '>0.5&<=1' }, full: true, night: 0.5 },
      { source: 'demo:green', selector: { 'bad-regions': ['high'], regions: ['green'] }, full: true },
      {
        source: 'demo:hell',
        selector: [
          { dimensions: ['NETHER'], volume: 0.4 },
          { isStorming: true, minPause: 5, maxPause: 9 },
        ],
      },
      {
        source: 'demo:home',
        selector: { 'bad-dimensions': [-1, 1], position: { relativePosition: '>=-10', fadeValue: 8 } },
      },
      { source: 'ambientsounds:animals.owl.owl', selector: { 'underwater-pitch': { pitchPerBlock: 0.1 } }, mute: 0.5 },
      { source: 'demo:broken', volume: 'loud' },
    ],
    {
      regions: [
        { name: 'green', variants: [{ biomes: ['taiga'] }, { treesPerChunk: '>4' }] },
        { name: 'high', position: { absolutePosition: '>80' } },
      ],
    },
  );

  it('makes a version 3 engine that sounds the same', () => {
    const { comparison, errors, json, codesOf } = converted(stackOf(engine), 'ambientsounds3');
    expect(errors).toEqual([]);
    expect(comparison.differences).toEqual([]);
    expect(JSON.stringify(json('engine.json'))).toContain('"ambientsounds:animals.owl"');
    expect(codesOf('sound demo:hell')).toEqual(['loudest-wins', 'pause-first']);
    expect(codesOf('region high')).toEqual(['converted']);
  });

  it('goes on to version 6, and reports both steps under the old names', () => {
    const { comparison, errors, paths, codesOf } = converted(stackOf(engine));
    expect(errors).toEqual([]);
    expect(paths).not.toContain(`${ROOT}engine.json`);
    expect(comparison.sameCount / comparison.scenarioCount).toBeGreaterThan(0.9);
    expect(codesOf('sound demo:warm')).toEqual(['biome-temperature']);
  });

  it('keeps a sound in the biomes whose temperature has changed, and fades it only once in a cave mouth', () => {
    const surface = { name: 'surface', position: { relativePosition: '>=-10', fadeValue: 5 } };
    const { differing, json } = converted(
      stackOf(
        engine2([{ source: 'demo:mild', selector: { regions: ['open'], temperature: '>0.5&<=1.5' } }], {
          regions: [surface, { name: 'open', biomes: ['savanna', 'plains', 'forest'] }],
          dimensions: [{ name: 'all', 'biome-selector': { regions: ['surface'] } }],
        }),
      ),
    );
    expect(differing.filter((place) => /^(Savanna|Meadow) (by day|at night)$|^Forest.*down/.test(place))).toEqual([]);
    expect(json('converted/engine.json')).toMatchObject({
      version: '3.2.0',
      water: expect.arrayContaining(['minecraft:water']),
    });
  });
});
