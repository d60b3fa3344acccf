import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveReadings } from '#shared/formats/ambientsounds/readings/layers.ts';
import { FIGURES } from './figures.ts';
import { Fitter } from './fitter.ts';
import { allOf, anyOf } from './formula.ts';

const placesOf = (rows) => rows.map((values) => resolveReadings([{ source: 'pinned', values }]));

function fit(rows, isWanted, leads, helps = []) {
  const weights = new Float64Array(rows.length).fill(1);
  return new Fitter(placesOf(rows)).fit({ isWanted: Uint8Array.from(rows, isWanted), weights, leads, helps });
}

const GRID = [0, 3, 6, 9, 12, 15].flatMap((skyLight) => [0, 1, 4].map((underwater) => ({ skyLight, underwater })));

test('a threshold lies between the places that differ, on the figure that tells them apart', () => {
  expect(fit(GRID, ({ skyLight }) => skyLight < 7, [FIGURES.underwater, FIGURES.skyLight])).toEqual({
    kind: 'gauge',
    gauge: 'sky-light',
    isAbove: false,
    limit: 8,
  });
  expect(fit(GRID, ({ skyLight }) => skyLight < 7, [FIGURES.air])).toBeUndefined();
});

test('a second test is added where one is not enough', () => {
  const isWanted = ({ skyLight, underwater }) => skyLight > 4 && underwater === 0;
  expect(fit(GRID, isWanted, [FIGURES.underwater], [FIGURES.skyLight])).toMatchObject({
    kind: 'all',
    parts: [
      { gauge: 'underwater', isAbove: false },
      { gauge: 'sky-light', isAbove: true, limit: 5 },
    ],
  });
});

test('simplifying never changes where a formula holds', () => {
  const small = fc.integer({ min: 0, max: 3 });
  const test = fc.oneof(
    fc.record({
      kind: fc.constant('gauge'),
      gauge: fc.constant('air'),
      isAbove: fc.boolean(),
      limit: small.map((n) => n + 0.5),
    }),
    fc.record({ kind: fc.constant('flag'), key: fc.constant('raining'), is: fc.boolean() }),
    fc.record({ kind: fc.constant('biomes'), isIn: fc.boolean(), ids: fc.subarray(['a', 'b'], { minLength: 1 }) }),
    small.map((n) => ({ kind: 'hours', spans: [[4 * n, 4 * n + 12]] })),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      test,
      fc.record({ kind: fc.constantFrom('all', 'any'), parts: fc.array(tie('tree'), { maxLength: 4 }) }),
    ),
  }));
  const simplified = (one) => (one.parts ? (one.kind === 'all' ? allOf : anyOf)(one.parts.map(simplified)) : one);
  function holds(one, at) {
    if (typeof one === 'boolean') return one;
    if (one.parts) return one.parts[one.kind === 'all' ? 'every' : 'some']((part) => holds(part, at));
    if (one.kind === 'gauge') return at.air > one.limit === one.isAbove;
    if (one.kind === 'hours') return one.spans.some(([from, to]) => at.hour >= from && at.hour < to);
    return one.kind === 'flag' ? at.raining === one.is : one.ids.includes(at.biome) === one.isIn;
  }
  const place = fc.record({
    air: fc.nat(4),
    hour: fc.nat(23),
    raining: fc.boolean(),
    biome: fc.constantFrom('a', 'b', 'c'),
  });
  fc.assert(
    fc.property(tree, place, (formula, at) => holds(simplified(formula), at) === holds(formula, at)),
    { seed: 1, numRuns: 2000 },
  );
});
