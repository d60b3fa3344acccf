import type { Scenario } from '#shared/world/scenario.ts';

const FOREST = { biome: 'minecraft:forest', time: 6000 };

export const EXAMPLE_JOURNEYS: Readonly<Record<string, Scenario>> = {
  'Dusk falls': {
    version: 1,
    world: { ...FOREST, time: 10_000 },
    journey: [{ at: 15 }, { at: 60, world: { time: 16_000 } }],
  },
  'A storm passes': {
    version: 1,
    world: FOREST,
    journey: [
      { at: 15 },
      { at: 20, world: { rain: 1 } },
      { at: 40, world: { thunder: true } },
      { at: 70, world: { thunder: false } },
      { at: 85, world: { rain: 0 } },
    ],
  },
  'Down into a cave': { version: 1, world: FOREST, journey: [{ at: 15 }, { at: 45, world: { height: -40 } }] },
};
