import { expect, it } from 'vitest';
import { parseScenario, Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { coverageOf } from '#shared/tools/coverage/coverage.ts';
import { ENGINE_PATH } from '../names.ts';

function verdictOf(engine: object) {
  const project = new Project(testStack({ [ENGINE_PATH]: engine }));
  const [section, verdicts] = Object.entries(coverageOf(project))[0]!;
  const [id, verdict] = Object.entries(verdicts)[0]!;
  if (verdict.status === 'plays') {
    const result = project.simulate(parseScenario(verdict.scenario))[section] as {
      sounds: Record<string, { heard: number }>;
    };
    expect(result.sounds[id]?.heard).toBeGreaterThan(0);
  }
  return verdict;
}

const dimensions = [{ name: 'world', id: 0 }];
const version3 = (region: object, sound = {}) => ({
  dimensions,
  regions: [{ name: 'r', ...region, sounds: [{ name: 's', files: ['a:b'], ...sound }] }],
});
const version2 = (selector: object) => ({ dimensions, regions: [], sounds: [{ source: 'a:b', selector }] });

const inDimension = (name: string) => ({
  dimensions: [{ name: 'far', 'dimension-names': [name], regions: version3({}).regions }],
  regions: [],
});

it.each([
  [inDimension('nether'), { world: { dimension: 'minecraft:the_nether' } }],
  [inDimension('aether'), { world: { dimension: 'modded:aether' } }],
  [version3({ light: { max: 3 } }, { storming: true }), { world: { light: 3, rain: 1, thunder: true } }],
  [version3({ blocks: { materials: ['sponge'] } }), { world: {}, ambientsounds3: { materials: ['sponge'] } }],
  [
    version2({ biomes: ['desert'], isStorming: true }),
    { world: { biome: 'minecraft:desert', rain: 1, thunder: true } },
  ],
  [version2({ position: { relativePosition: '>41&<43' } }), { world: { height: 41 } }],
])('finds where it plays: %#', (engine, scenario) => {
  expect(verdictOf(engine)).toEqual({ status: 'plays', scenario: { version: 1, ...scenario } });
});

it.each([
  [version3({ light: { max: 3 } }, { variants: [{ light: { min: 9 } }] }), '3 or less and also 9 or more'],
  [version3({ regions: ['ghost'] }), 'no usable entry'],
  [version2({ position: { relativePosition: '>9&<3' } }), 'above 9 and below 3'],
])('proves that it never plays: %#', (engine, cause) => {
  expect(verdictOf(engine)).toEqual({ status: 'never', reason: expect.stringContaining(cause) });
});

it('finds the night for a sound whose biome another one uses up by day', () => {
  const shared = { selector: { biomes: ['jungle'] }, full: true };
  const sounds = [
    { ...shared, source: 'a:lark', night: 0 },
    { ...shared, source: 'a:owl', day: 0 },
  ];
  const project = new Project(testStack({ [ENGINE_PATH]: { dimensions, regions: [], sounds } }));
  expect(coverageOf(project).ambientsounds2?.['a:owl']?.status).toBe('plays');
});
