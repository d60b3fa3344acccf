import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScenario } from '#shared/project/project.ts';
import { journeyThrough, keyframesOf, scenarioAt, type Keyframes } from './journey.ts';
import { sunHourAt, ticksAtSunHour } from './world.ts';

const JOURNEY = parseScenario({
  world: { time: 22_000, biome: 'forest' },
  journey: [
    { at: 10, world: { time: 2000, biome: 'plains' } },
    { at: 20, world: { rain: 1, height: -10 } },
    { at: 30, ambientsounds: { air: 0.5 } },
    { at: 40, ambientsounds: null },
  ],
});

test('sliders glide, the clock takes the short way, and names switch on arrival', () => {
  expect(scenarioAt(JOURNEY, 7.5).world).toEqual({ time: 1000, biome: 'forest' });
  expect(scenarioAt(JOURNEY, 15).world).toEqual({ time: 2000, biome: 'plains', rain: 0.5, height: -5 });
});

test('a pin holds from its keyframe until another takes it away', () => {
  expect([29, 30, 39, 400].map((seconds) => scenarioAt(JOURNEY, seconds).ambientsounds)).toEqual([
    undefined,
    { air: 0.5 },
    { air: 0.5 },
    undefined,
  ]);
});

test('while nothing moves, the same object comes back', () => {
  expect(scenarioAt(JOURNEY, 21)).toBe(scenarioAt(JOURNEY, 29));
});

test('the listener walks through a scene that stays the same', () => {
  const boxes = [{ block: 'air' }];
  const walk = { scene: { boxes, listener: [0, 64, 0] }, journey: [{ at: 4, scene: { listener: [8, 60, 0] } }] };
  const scene = scenarioAt(walk, 1).scene as typeof walk.scene;
  expect(scene.listener).toEqual([2, 63, 0]);
  expect(scene.boxes).toBe(boxes);
});

test('any keyframes come back from their file as they went in', () => {
  const world = fc.record({ rain: fc.nat(1), biome: fc.constantFrom('a', 'b') }, { requiredKeys: [] });
  const section = fc.record({ features: fc.dictionary(fc.constantFrom('x', 'y'), fc.nat(2)) }, { requiredKeys: [] });
  const scenarios = fc.array(fc.record({ world, ambientsounds: section }, { requiredKeys: [] }), { minLength: 1 });
  fc.assert(
    fc.property(scenarios, (list) => {
      const keyframes = list.map((scenario, atSeconds) => ({ atSeconds, scenario })) as unknown as Keyframes;
      expect(keyframesOf(parseScenario(JSON.parse(JSON.stringify(journeyThrough(keyframes)))))).toEqual(keyframes);
    }),
    { seed: 1 },
  );
});

test.each([
  [[{ at: 5 }, { at: 5 }], /must come later/],
  [[{ at: 5, world: { rain: 2 } }], /keyframe at 5 s is not valid at "world.rain"/],
  [[{ at: 5, wrld: {} }], /Did you mean "world"/],
  [[{ at: 5, journey: [] }], /of its own/],
  [[{ at: 1e9 }], /journey.0.at/],
])('a faulty journey is refused with its cause: %j', (journey, cause) => {
  expect(() => parseScenario({ journey })).toThrow(cause);
});

test('the hour of the sun leads back to its tick', () => {
  for (const ticks of [0, 1, 6000, 12_345, 18_000, 23_999]) expect(ticksAtSunHour(sunHourAt(ticks))).toBe(ticks);
});
