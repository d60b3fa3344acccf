import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseScenario, Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { coverageOf } from '#shared/tools/coverage/coverage.ts';
import type { MatmosResult } from '../simulate.ts';

const test = (cell: string, symbol: string, value: unknown) => {
  const [sheet, index] = cell.split(' ');
  return { sheet, index, symbol, value };
};

function projectOf(database: object, machine: object = {}) {
  const stream = { path: 'weather/rain.ogg', looping: true };
  return new Project(
    testStack({
      'assets/matmos/mat_pack.json': {},
      'assets/matmos/expansions.json': { expansions: [{ uniquename: 'e', friendlyname: 'E', pointer: 'e.json' }] },
      'assets/matmos/e.json': { machine: { m: { allow: ['s'], stream, ...machine } }, ...database },
    }),
  );
}

const isOn = (project: Project, scenario: unknown) =>
  (project.simulate(parseScenario(scenario)).matmos as MatmosResult).activeMachines.e?.includes('m');

function verdictOf(project: Project) {
  const verdict = coverageOf(project).matmos!['e/m']!;
  if (verdict.status === 'plays') expect(isOn(project, verdict.scenario)).toBe(true);
  return verdict;
}

const withAll = (conditions: object[], more: object = {}) =>
  projectOf({ condition: { ...conditions }, set: { s: { yes: Object.keys(conditions) } }, ...more });

it.each([
  [[test('w_general rain', 'EQUAL', 1)], { world: { rain: 1 } }],
  [
    [test('w_general time_modulo24k', 'GREATER', 13_100), test('w_general time_modulo24k', 'LESSER', 13_200)],
    { world: { time: 13_101 } },
  ],
  [
    [test('scan_small minecraft:glass', 'GREATER', 8)],
    { matmos: { sheets: { scan_small: { 'minecraft:glass': 9 } } } },
  ],
  [
    [test('ply_stats_delta health1k', 'LESSER', -3000)],
    { matmos: { steps: [{ at: 0.05, sheets: { ply_stats: { health1k: 16_999 } } }] } },
  ],
])('switches a machine on for %j', (conditions, scenario) => {
  expect(verdictOf(withAll(conditions))).toEqual({ status: 'plays', scenario: { version: 1, world: {}, ...scenario } });
});

it('fills a dynamic through an entry that nothing else forbids', () => {
  const entries = ['glass', 'wool'].map((name) => ({ sheet: 'scan_small', index: `minecraft:${name}` }));
  const conditions = [test('_DYNAMIC d', 'GREATER', 4), test('scan_small minecraft:glass', 'EQUAL', 0)];
  expect(verdictOf(withAll(conditions, { dynamic: { d: { entries } } }))).toMatchObject({
    scenario: { matmos: { sheets: { scan_small: { 'minecraft:wool': 5 } } } },
  });
});

it.each([
  [withAll([test('timed_random timed_random_01mins', 'LESSER', 50)]), 'for which the mod has no reading'],
  [withAll([test('cb_pos y', 'GREATER', 9), test('cb_pos y', 'LESSER', 10)]), '"0" true and "1" true'],
  [withAll([test('ply_general wet', 'EQUAL', 'water')]), 'no reading of'],
  [projectOf({ set: { s: { no: ['ghost'] } } }), '"ghost", which does not exist'],
  [projectOf({ set: { s: {} } }, { restrict: ['s'] }), 'always on'],
  [projectOf({}, { allow: [] }), 'allows no set'],
])('proves that it never starts: %#', (project, cause) => {
  expect(verdictOf(project)).toEqual({ status: 'never', reason: expect.stringContaining(cause) });
});

it('agrees with trying every reading, on random logic', () => {
  const symbol = fc.constantFrom('EQUAL', 'NOT_EQUAL', 'GREATER', 'LESSER_OR_EQUAL');
  const cell = fc.constantFrom('ply_stats food', 'ply_general sneaking');
  const condition = fc.tuple(cell, symbol, fc.nat(3)).map((parts) => test(...parts));
  const names = fc.subarray(['a', 'b', 'c', 'd'], { maxLength: 2 });
  const set = fc.record({ yes: names, no: names });
  const sets = fc.subarray(['s', 't', '!s', '!t'], { minLength: 1, maxLength: 2 });
  const cases = fc.tuple(
    fc.record({
      condition: fc.record({ a: condition, b: condition, c: condition, d: condition }),
      set: fc.record({ s: set, t: set }),
    }),
    fc.record({ allow: sets, restrict: sets.map((list) => list.slice(1)) }),
  );
  const readings = [-1, 0, 1, 2, 3, 4].flatMap((food) =>
    [0, 1].map((sneaking) => ({ ply_stats: { food }, ply_general: { sneaking } })),
  );
  const statuses = fc.sample(cases, { seed: 11, numRuns: 30 }).map(([database, machine]) => {
    const project = projectOf(database, machine);
    const canPlay = readings.some((sheets) => isOn(project, { matmos: { sheets } }));
    expect(verdictOf(project).status).toBe(canPlay ? 'plays' : 'never');
    return canPlay;
  });
  expect(new Set(statuses).size).toBe(2);
}, 60_000);
