import type { Random } from '#shared/basics/random.ts';
import { atLevel, framesIn, render, SAMPLE_RATE, type Curve, type Signal } from './signal.ts';

const WARM_UP_FRAMES = framesIn(0.5);
const FRAMES_PER_RETUNE = 8;

type Filter = (signal: Signal, hertz: number | Curve, resonance?: number) => Signal;

/** A state-variable filter, which stays stable while its cutoff moves. It first runs over the ring's end, to settle. */
function filterOf(output: (low: number, band: number, high: number) => number): Filter {
  return (signal, hertz, resonance = Math.SQRT1_2) => {
    const filtered = new Float32Array(signal.length);
    const damping = 1 / resonance;
    let [bandState, lowState, tuning] = [0, 0, 0];
    for (let step = -Math.min(WARM_UP_FRAMES, signal.length); step < signal.length; step++) {
      const frame = (step + signal.length) % signal.length;
      if (tuning === 0 || step % FRAMES_PER_RETUNE === 0) {
        const cutoff = typeof hertz === 'number' ? hertz : hertz(frame / SAMPLE_RATE);
        tuning = Math.tan(Math.PI * Math.min(cutoff / SAMPLE_RATE, 0.48));
      }
      const high =
        ((signal[frame] ?? 0) - (damping + tuning) * bandState - lowState) / (1 + tuning * (damping + tuning));
      const band = tuning * high + bandState;
      const low = tuning * band + lowState;
      bandState = band + tuning * high;
      lowState = low + tuning * band;
      filtered[frame] = output(low, band * damping, high);
    }
    return filtered;
  };
}

export const lowPass = filterOf((low) => low);
export const bandPass = filterOf((_low, band) => band);
export const highPass = filterOf((_low, _band, high) => high);

export const whiteNoise = (random: Random, seconds: number): Signal => render(seconds, () => random() - random());

/** Noise around a frequency, at 0 dB. The higher the resonance, the more it whistles. */
export function noiseAround(random: Random, seconds: number, hertz: number | Curve, resonance: number): Signal {
  return atLevel(bandPass(whiteNoise(random, seconds), hertz, resonance), 0);
}

/** Noise between two frequencies, at 0 dB. Its roll-off is steeper than `noiseAround`'s, so a rumble has no hiss. */
export function noiseBetween(random: Random, seconds: number, lowHertz: number, highHertz: number | Curve): Signal {
  return atLevel(lowPass(highPass(whiteNoise(random, seconds), lowHertz), highHertz), 0);
}
