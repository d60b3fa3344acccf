import fc from 'fast-check';
import { expect, it } from 'vitest';
import { productOf, type Reason } from '#shared/format-kit/explanation.ts';
import { explain } from './explain.ts';
import { situationOf } from './situation.ts';
import { modelOf, region, simulated } from './testing/engines.ts';

it.each([
  [{ 'regions/r.json': region({ light: { max: 7 } }) }, 'Silent: light is 12, and needs to be 7 or less.'],
  [
    { 'regions/r.json': region({ regions: ['wet'] }), 'regions/wet.json': { snowing: true } },
    'Silent: weather is not snowing, and needs to be snowing for region wet.',
  ],
  [{ 'regions/r.json': region() }, 'Plays at full volume.'],
  [
    { 'regions/r.json': region(), 'regions/x.json': region({ mute: 0.8 }) },
    'Plays at 20%, because it is muted by x/s.',
  ],
])('sums up in one sentence: %#', (files, summary) => {
  expect(explain(situationOf(modelOf(files), { ambientsounds: { light: 12 } }))['r/s']?.summary).toBe(summary);
});

it('records factors that multiply to the simulated volume', () => {
  const share = fc.constantFrom(0, 0.25, 0.5, 0.9, 1, 1);
  const sometimes = <Value>(value: fc.Arbitrary<Value>) =>
    fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
  const keys = {
    volume: sometimes(share),
    night: sometimes(share),
    mute: sometimes(share),
    'mute-priority': sometimes(fc.nat(2)),
    always: sometimes(sometimes(fc.boolean())),
    light: sometimes(fc.record({ max: fc.integer({ min: 8, max: 20 }), fade: fc.integer({ min: 1, max: 12 }) })),
    biomes: sometimes(fc.subarray(['plains', 'river'])),
    'biome-type': fc.constant('surface'),
    time: sometimes(fc.constantFrom('day', 'night')),
  };
  const condition = (more = {}) =>
    fc.record({ ...keys, ...more, variants: sometimes(fc.array(fc.record(keys), { maxLength: 3 })) });
  const sound = condition({
    name: fc.constant('s'),
    files: fc.constant(['a']),
    category: sometimes(fc.constantFrom('child', 'top')),
  });
  const regionOf = (earlier: string[]) =>
    condition({
      regions: sometimes(fc.subarray(earlier)),
      'bad-regions': sometimes(fc.subarray(earlier)),
      sounds: fc.tuple(sound),
    });
  const files = fc.record({
    'engine.json': fc.constant({ name: 'own', 'biome-types': ['surface'], 'fade-volume': 0.05 }),
    'dimensions/world.json': fc.record({
      'biome-selector': fc.constant({ always: true }),
      'surface-selector': fc.record({ volume: share }),
    }),
    'sound_categories/top.json': condition(),
    'sound_categories/child.json': condition({ parent: fc.constant('top') }),
    'regions/a.json': regionOf([]),
    'regions/b.json': regionOf(['a']),
    'regions/c.json': regionOf(['a', 'b']),
  });
  const readings = fc.record({
    hour: fc.nat(23),
    light: fc.nat(15),
    biomes: fc.constant([{ id: 'plains' }, { id: 'river', distance: 10 }]),
  });
  const expectConsistent = ({ factor, children }: Reason) => {
    if (children) expect(productOf(children)).toBeCloseTo(factor, 9);
    children?.forEach(expectConsistent);
  };
  let audible = 0;
  fc.assert(
    fc.property(files, readings, (pack, ambientsounds) => {
      const model = modelOf(pack);
      const { sounds } = simulated(model, { ambientsounds });
      for (const [id, { reasons }] of Object.entries(explain(situationOf(model, { ambientsounds })))) {
        expect(productOf(reasons)).toBeCloseTo(sounds[id]?.volume ?? 0, 5);
        expect(reasons.map(({ label }) => label)).not.toContain('its fade');
        reasons.forEach(expectConsistent);
        if (sounds[id]) audible++;
      }
    }),
    { seed: 7, numRuns: 150 },
  );
  expect(audible).toBeGreaterThan(50);
}, 30_000);
