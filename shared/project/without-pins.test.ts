import { expect, test } from 'vitest';
import { withoutPins } from './without-pins.ts';

test('takes out the pinned readings of every format, and keeps the engine, the game, the mob and the volumes', () => {
  expect(
    withoutPins({
      world: { rain: 1 },
      ambientsounds: { engine: 'mine', eyeY: 3, features: { rock: 1 } },
      ambientsounds3: { minecraft: '1.16', light: 2 },
      ambientsounds2: { night: true },
      matmos: { sheets: { w_general: { rain: 1 } }, volumes: { e: 0.5 } },
      esf: { sound: 'entity.cow.step', baby: true, biome: 'desert' },
    }),
  ).toEqual({
    world: { rain: 1 },
    ambientsounds: { engine: 'mine' },
    ambientsounds3: { minecraft: '1.16' },
    matmos: { volumes: { e: 0.5 } },
    esf: { sound: 'entity.cow.step', baby: true },
  });
});
