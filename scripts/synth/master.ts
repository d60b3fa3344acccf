import { meanOf } from '#shared/basics/numbers.ts';
import { gate } from './curves.ts';
import { highPass } from './filters.ts';
import { amplify, framesIn, gainOf, mix, powerOf, SAMPLE_RATE, type Signal } from './signal.ts';

export const TARGET_LUFS = -23;
/** Leaves room for the overshoot of the codec, and for several sounds at once. */
const CEILING = gainOf(-4);
const BLOCK_FRAMES = framesIn(0.4);

/** Close to ITU-R BS.1770: no deep bass, 4 dB more treble, and the pauses left out. */
export function estimateLufs(channels: readonly Signal[]): number {
  const weighted = channels.map((channel) =>
    highPass(mix(channel, amplify(highPass(channel, 1100, 0.5), gainOf(4) - 1)), 38, 0.5),
  );
  const blockCount = Math.ceil((weighted[0]?.length ?? 0) / BLOCK_FRAMES);
  const powers = Array.from({ length: blockCount }, (_, block) =>
    weighted.reduce((sum, side) => sum + powerOf(side.subarray(block * BLOCK_FRAMES, (block + 1) * BLOCK_FRAMES)), 0),
  );
  const gatePower = meanOf(powers) / 10;
  return 10 * Math.log10(meanOf(powers.filter((power) => power > gatePower))) - 0.691;
}

/** Brings every sound to one loudness, so that a pack's `volume` keys alone decide the balance. */
export function master(channels: readonly Signal[], isLoop: boolean): Signal[] {
  const gain = gainOf(TARGET_LUFS - estimateLufs(channels));
  return channels.map((channel) => {
    const limited = channel.map((sample) => CEILING * Math.tanh((sample * gain) / CEILING));
    const seconds = channel.length / SAMPLE_RATE;
    return isLoop ? limited : amplify(limited, gate(seconds, 0.002, seconds / 6));
  });
}
