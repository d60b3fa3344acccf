import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import type { TestFiles } from '#shared/testing/packs.ts';
import { PLAIN_SCENARIO } from '#shared/tools/coverage/coverage.ts';
import { Search } from '#shared/tools/coverage/search.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { modelOf, region, simulated } from '../testing/engines.ts';
import { AmbientSearchSpace } from './search-space.ts';

const FEATURES = {
  'blockgroups/gems.json': ['amethyst_block'],
  'features/gems.json': { groups: ['gems'], 'low-count': 1, 'high-count': 5 },
};

function verdictOf(files: TestFiles, start: Scenario = PLAIN_SCENARIO) {
  const model = modelOf({ ...FEATURES, ...files });
  const verdict = finish(new Search(new AmbientSearchSpace(model, start), start).find('r/s'));
  if (verdict.status === 'plays') expect(simulated(model, verdict.scenario).sounds['r/s']?.volume).toBeGreaterThan(0);
  return verdict;
}

const scenarioFor = (keys: object, start?: Scenario, files: TestFiles = {}) => {
  const verdict = verdictOf({ 'regions/r.json': region(keys), ...files }, start);
  return verdict.status === 'plays' ? verdict.scenario : verdict;
};

describe('finds the smallest change', () => {
  it.each([
    [{}, {}],
    [{ light: { min: 3, max: 4 } }, { light: 4 }],
    [{ light: { max: 10, fade: 6 } }, { light: 4 }],
    [
      { biomes: ['forest'], storming: true },
      { biome: 'minecraft:forest', rain: 1, thunder: true },
    ],
    [{ biomes: ['moon:crater'] }, { biome: 'moon:crater' }],
    [{ biomes: ['crimson'] }, { biome: 'minecraft:crimson_forest', dimension: 'minecraft:the_nether' }],
    [{ variants: [{ features: ['gems'] }, { underwater: { min: 5 } }] }, { underwater: 5 }],
  ])('with sliders alone for %j', (keys, world) => {
    expect(scenarioFor(keys)).toEqual({ version: 1, world });
  });

  it('pins only what the sliders cannot reach', () => {
    expect(scenarioFor({ features: ['gems'], raining: true })).toEqual({
      version: 1,
      world: { rain: 1 },
      ambientsounds: { features: { gems: 1 } },
    });
    const entity = { type: ['bat'], count: { min: 2 }, distance: { min: 4, max: 9 } };
    expect(scenarioFor({ entity, air: { min: 0.05, max: 0.1 } })).toMatchObject({ world: {}, ambientsounds: {} });
  });

  it('keeps the rest of the present scenario, and takes out a pin that is in the way', () => {
    const start = { seed: 4, world: { biome: 'minecraft:desert' }, ambientsounds: { light: 15, air: 0.5 } };
    expect(scenarioFor({ light: { max: 7 } }, start)).toEqual({
      seed: 4,
      world: { biome: 'minecraft:desert', light: 7 },
      ambientsounds: { air: 0.5 },
    });
  });

  it('gets away from a sound that mutes it, and from a bad region', () => {
    const files = {
      'regions/loud.json': region({ night: 0, mute: 1 }),
      'regions/a.json': region({ biomes: ['plains'] }),
    };
    expect(scenarioFor({ 'bad-regions': ['a'] }, undefined, files)).toMatchObject({
      world: { time: expect.any(Number), biome: expect.any(String) },
    });
  });
});

it.each([
  [region({ light: { max: 3 } }, { light: { min: 8 } }), '"light" has to be 3 or less and also 8 or more'],
  [region({ light: { min: 15, fade: 2 } }), 'which it cannot be'],
  [region({ raining: true }, { variants: [{ raining: false }, { volume: 0 }] }), 'on and off; or else a volume'],
  [region({ time: 'noon' }, { time: 'midnight' }), 'no time of day'],
  [region({ day: 0 }, { night: 0 }), 'by day and by night'],
  [region({ features: ['gem'] }), 'does not define'],
  [region({ regions: ['nowhere'] }), 'no usable entry'],
])('proves that it never plays: %#', (content, cause) => {
  expect(verdictOf({ 'regions/r.json': content })).toEqual({ status: 'never', reason: expect.stringContaining(cause) });
});

it('says unknown where it has neither a scenario nor a proof', () => {
  expect(scenarioFor({ biomes: ['forest'], 'bad-biomes': ['forest'] })).toEqual({ status: 'unknown' });
});

it('never disproves a sound that some readings make play, and settles every one of these', () => {
  const sometimes = <Value>(value: fc.Arbitrary<Value>) =>
    fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
  const range = fc.record({ min: fc.nat(15), max: fc.nat(15), fade: fc.nat(3) }, { requiredKeys: [] });
  const keys = {
    always: sometimes(sometimes(fc.boolean())),
    day: sometimes(fc.constant(0)),
    night: sometimes(fc.constant(0)),
    light: sometimes(range),
    'relative-height': sometimes(range),
    snowing: sometimes(fc.boolean()),
    storming: sometimes(fc.boolean()),
    features: sometimes(fc.constant(['gems'])),
    'bad-features': sometimes(fc.constant(['gems'])),
    time: sometimes(fc.constantFrom('day', 'night', 'noon', 'sunset')),
  };
  const condition = fc.record({ ...keys, variants: sometimes(fc.array(fc.record(keys), { maxLength: 2 })) });
  const readings = fc.record({
    hour: fc.nat(47).map((half) => half / 2),
    light: fc.nat(15),
    eyeY: fc.integer({ min: 62, max: 82 }),
    minHeight: fc.integer({ min: 56, max: 64 }),
    snowing: fc.boolean(),
    thundering: fc.boolean(),
    features: fc.record({ gems: fc.nat(1) }),
  });
  const samples = fc.sample(readings, { seed: 3, numRuns: 60 });
  const statuses = fc.sample(fc.tuple(condition, condition), { seed: 5, numRuns: 60 }).map(([outer, inner]) => {
    const files = { 'engine.json': { name: 'own', 'fade-volume': 1 }, 'regions/r.json': region(outer, inner) };
    const { status } = verdictOf(files);
    const model = modelOf({ ...FEATURES, ...files });
    if (status === 'never')
      expect(samples.filter((ambientsounds) => simulated(model, { ambientsounds }).sounds['r/s'])).toEqual([]);
    return status;
  });
  expect(statuses.filter((status) => status === 'never').length).toBeGreaterThan(10);
  expect(statuses).not.toContain('unknown');
}, 60_000);
