import type { Random } from '#shared/basics/random.ts';
import { gate, strike } from './curves.ts';
import { bandPass, whiteNoise } from './filters.ts';
import { amplify, render, SAMPLE_RATE, TURN, type Curve, type Signal } from './signal.ts';

/** A gliding tone. `harmonics` are the gains of its partials, the fundamental first. */
export function tone(seconds: number, hertz: Curve, envelope: Curve, harmonics: readonly number[] = [1]): Signal {
  let phase = 0;
  return render(seconds, (time) => {
    const pitch = hertz(time);
    phase += (TURN * pitch) / SAMPLE_RATE;
    const addPartial = (sum: number, gain: number, index: number): number =>
      pitch * (index + 1) < SAMPLE_RATE / 2 ? sum + gain * Math.sin(phase * (index + 1)) : sum;
    return envelope(time) * harmonics.reduce(addPartial, 0);
  });
}

/** A ringing body, struck once. */
export function ring(hertz: number, decaySeconds: number, attackSeconds = 0.0005): Signal {
  return tone(7 * decaySeconds + attackSeconds, () => hertz, strike(attackSeconds, decaySeconds));
}

/** A bubble rings higher as it nears the surface, which is the "plip" of a drop. Small ones are high and brief. */
export function bubble(hertz: number, rise: number): Signal {
  const decaySeconds = 1 / (0.043 * hertz + 0.0014 * hertz ** 1.5);
  const pitch: Curve = (time) => hertz * (1 + (rise * time) / decaySeconds);
  return tone(7 * decaySeconds, pitch, strike(0.7 / hertz, decaySeconds));
}

/** A brief burst of noise: a drop on a leaf, a spark, a beak on wood. */
export function tick(random: Random, hertz: number, decaySeconds: number, resonance = 1.5): Signal {
  const seconds = 7 * decaySeconds + 0.004;
  const burst = amplify(whiteNoise(random, seconds), strike(0.0002, decaySeconds));
  return amplify(bandPass(burst, hertz, resonance), gate(seconds, 0.0001, 0.002));
}

/** The harmonics of a buzzing throat, before the mouth shapes them. */
export const BUZZ: readonly number[] = Array.from({ length: 28 }, (_, index) => (index + 1) ** -0.7);
