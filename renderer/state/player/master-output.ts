import { Bus } from './bus.ts';

const THRESHOLD_DECIBELS = -2;
const RATIO = 20;
/** Web Audio's compressor always adds 0.6 of what it would take from a full-scale signal. */
const MAKEUP_DECIBELS = 0.6 * -THRESHOLD_DECIBELS * (1 - 1 / RATIO);

/** The master volume, behind a limiter that leaves anything below its threshold as it is. */
export function masterOutput(
  context: BaseAudioContext,
  gain: number,
): { input: AudioNode; limited: AudioNode; bus: Bus } {
  const bus = new Bus(context.destination, gain);
  const input = new DynamicsCompressorNode(context, {
    threshold: THRESHOLD_DECIBELS,
    ratio: RATIO,
    knee: 0,
    attack: 0.002,
    release: 0.2,
  });
  const limited = input.connect(new GainNode(context, { gain: 10 ** (-MAKEUP_DECIBELS / 20) }));
  limited.connect(bus.input);
  return { input, limited, bus };
}
