import type { Random } from '#shared/basics/random.ts';
import { between, logBetween, randomTimes } from '../chance.ts';
import { drift, gusts } from '../curves.ts';
import { noiseAround, noiseBetween } from '../filters.ts';
import { addAt, amplify, atLevel, mix, silence, type Signal } from '../signal.ts';
import { ring, tick } from '../voices.ts';

type Mode = readonly [ratio: number, gain: number, decaySeconds: number];

/** Hum, prime, the minor third that makes it a bell, fifth, nominal and the clang above. */
const BELL_MODES: readonly Mode[] = [
  [0.5, 0.5, 1.5],
  [1, 0.7, 1],
  [1.19, 0.7, 0.8],
  [1.5, 0.25, 0.55],
  [2, 1, 0.6],
  [2.51, 0.3, 0.3],
  [3.01, 0.45, 0.26],
  [4.17, 0.3, 0.16],
  [5.43, 0.2, 0.1],
  [6.8, 0.12, 0.06],
];

/** Those of a bar that is free at both ends. */
const TUBE_MODES: readonly Mode[] = [
  [1, 1, 0.6],
  [2.756, 0.4, 0.25],
  [5.404, 0.15, 0.08],
];

const PENTATONIC_HERTZ = [1047, 1175, 1319, 1568, 1760, 2093];

/** No casting is quite round, so each mode is a close pair that beats. */
function struck(random: Random, seconds: number, hertz: number, modes: readonly Mode[]): Signal {
  const sound = silence(seconds);
  const frameCount = sound.length;
  for (const [ratio, gain, decaySeconds] of modes) {
    addAt(sound, ring(hertz * ratio, decaySeconds).subarray(0, frameCount), 0, gain);
    addAt(sound, ring(hertz * ratio + between(random, 0.8, 3), decaySeconds).subarray(0, frameCount), 0, gain * 0.4);
  }
  addAt(sound, tick(random, 3000, 0.004), 0, 1.5);
  return sound;
}

export const bell = (random: Random, hertz: number): Signal => struck(random, 5, hertz, BELL_MODES);

export function chime(random: Random): Signal {
  const sound = silence(4);
  const strikes = PENTATONIC_HERTZ.map((hertz) => ({ hertz, atSeconds: 1.1 * random() }));
  const firstSeconds = Math.min(...strikes.map(({ atSeconds }) => atSeconds));
  for (const { hertz, atSeconds } of strikes) {
    const startSeconds = atSeconds - firstSeconds;
    addAt(sound, struck(random, 4 - startSeconds, hertz, TUBE_MODES), startSeconds, between(random, 0.5, 1));
  }
  return sound;
}

/** Lapping flames, the hiss of sap, and crackles that come in flurries. */
export function fire(random: Random, seconds: number): Signal {
  const lapping = gusts(random, seconds, 1.5);
  const flames = amplify(
    noiseBetween(random, seconds, 50, (time) => 180 + 420 * lapping(time)),
    lapping,
  );
  const sap = drift(random, seconds, 3);
  const hiss = amplify(noiseAround(random, seconds, 4500, 1), (time) => sap(time) ** 3);
  const flurry = drift(random, seconds, 5);
  const crackles = silence(seconds);
  for (const time of randomTimes(random, seconds, 110, (at) => 0.1 + flurry(at) ** 3)) {
    const crackle = tick(random, logBetween(random, 1300, 12_000), logBetween(random, 0.0004, 0.003));
    addAt(crackles, crackle, time, logBetween(random, 0.08, 1));
  }
  for (const time of randomTimes(random, seconds, 1.2)) {
    addAt(crackles, tick(random, logBetween(random, 600, 1600), 0.006, 3), time, between(random, 1, 2.5));
  }
  return mix(atLevel(flames, 0), atLevel(hiss, -19), atLevel(crackles, -3));
}
