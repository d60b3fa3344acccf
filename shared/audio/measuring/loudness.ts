import { meanOf } from '#shared/basics/numbers.ts';
import { framesIn, type PcmChunk } from '../pcm.ts';

// Integrated loudness by ITU-R BS.1770 and EBU R128.

const STEP_SECONDS = 0.1;
const STEPS_PER_BLOCK = 4;
const ABSOLUTE_GATE_LUFS = -70;
export const RELATIVE_GATE_LU = -10;
const SURROUND_WEIGHT = 1.41;

type Biquad = readonly [b0: number, b1: number, b2: number, a1: number, a2: number];

const OFFSET_LU = -0.691;

/** Power is the mean square after the filters, summed over the channels. */
export const lufsOf = (power: number): number => OFFSET_LU + 10 * Math.log10(power);
export const powerOf = (lufs: number): number => 10 ** ((lufs - OFFSET_LU) / 10);

/** The standard gives coefficients for 48 kHz only. These are the analogue filters behind them, for any rate. */
export function kWeighting(sampleRateHz: number): { shelf: Biquad; highPass: Biquad } {
  const poles = (hertz: number, q: number): { k: number; a0: number; a: [number, number] } => {
    const k = Math.tan((Math.PI * hertz) / sampleRateHz);
    const a0 = 1 + k / q + k * k;
    return { k, a0, a: [(2 * (k * k - 1)) / a0, (1 - k / q + k * k) / a0] };
  };
  const shelfQ = 0.707_175_237;
  const { k, a0, a } = poles(1681.974_451, shelfQ);
  const high = 10 ** (3.999_843_854 / 20);
  const band = (high ** 0.499_666_774 * k) / shelfQ;
  return {
    shelf: [(high + band + k * k) / a0, (2 * (k * k - high)) / a0, (high - band + k * k) / a0, ...a],
    highPass: [1, -2, 1, ...poles(38.135_470_88, 0.500_327_037).a],
  };
}

/** In WAV's order. The bass channel does not count. */
function weightOf(channel: number, channelCount: number): number {
  if (channel < (channelCount === 4 ? 2 : 3)) return 1;
  return channel === 3 && channelCount >= 6 ? 0 : SURROUND_WEIGHT;
}

class WeightedChannel {
  private readonly state = new Float64Array(4);

  constructor(private readonly filters: ReturnType<typeof kWeighting>) {}

  /** The sum of squares after the filters. */
  energyOf(samples: Float32Array): number {
    const [b0, b1, b2, a1, a2] = this.filters.shelf;
    const [, , , c1, c2] = this.filters.highPass;
    const { state } = this;
    let s1 = state[0] ?? 0;
    let s2 = state[1] ?? 0;
    let t1 = state[2] ?? 0;
    let t2 = state[3] ?? 0;
    let energy = 0;
    for (let frame = 0; frame < samples.length; frame++) {
      const input = samples[frame] ?? 0;
      const shelved = b0 * input + s1;
      s1 = b1 * input - a1 * shelved + s2;
      s2 = b2 * input - a2 * shelved;
      const output = shelved + t1;
      t1 = -2 * shelved - c1 * output + t2;
      t2 = shelved - c2 * output;
      energy += output * output;
    }
    // In silence the state decays into denormal numbers, which are very slow to compute with.
    state.set([s1, s2, t1, t2].map((value) => (Math.abs(value) < 1e-30 ? 0 : value)));
    return energy;
  }
}

export class LoudnessMeter {
  private channels: WeightedChannel[] | undefined;
  /** The mean square of each finished step. */
  private readonly steps: number[] = [];
  private stepFrames = 1;
  private energy = 0;
  private frames = 0;

  add(chunk: PcmChunk): void {
    this.channels ??= chunk.channels.map(() => new WeightedChannel(kWeighting(chunk.sampleRateHz)));
    this.stepFrames = Math.round(chunk.sampleRateHz * STEP_SECONDS);
    for (let start = 0; start < framesIn(chunk);) {
      const end = Math.min(framesIn(chunk), start + this.stepFrames - this.frames);
      for (const [index, samples] of chunk.channels.entries()) {
        const energy = this.channels[index]?.energyOf(samples.subarray(start, end)) ?? 0;
        this.energy += weightOf(index, chunk.channels.length) * energy;
      }
      [this.frames, start] = [this.frames + end - start, end];
      if (this.frames < this.stepFrames) continue;
      this.steps.push(this.energy / this.frames);
      [this.energy, this.frames] = [0, 0];
    }
  }

  /** Null for silence. A sound shorter than the standard's 400 ms block is measured as one block. */
  get integratedLufs(): number | null {
    const audible = this.blocks().filter((power) => lufsOf(power) > ABSOLUTE_GATE_LUFS);
    if (audible.length === 0) return null;
    const gateLufs = lufsOf(meanOf(audible)) + RELATIVE_GATE_LU;
    return lufsOf(meanOf(audible.filter((power) => lufsOf(power) > gateLufs)));
  }

  private blocks(): number[] {
    const { steps, stepFrames } = this;
    if (steps.length >= STEPS_PER_BLOCK)
      return steps.slice(STEPS_PER_BLOCK - 1).map((_, first) => meanOf(steps.slice(first, first + STEPS_PER_BLOCK)));
    const energy = steps.reduce((sum, power) => sum + power * stepFrames, this.energy);
    return [energy / (steps.length * stepFrames + this.frames)];
  }
}
