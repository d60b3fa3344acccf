import { create } from 'zustand';
import { kWeighting, lufsOf } from '#shared/audio/measuring/loudness.ts';
import { meanOf, roundTo } from '#shared/basics/numbers.ts';
import { LevelTap } from './level-tap.ts';

/** Roughly the length of `LevelTap`'s window. */
const STEP_MS = 50;
/** The standard's short-term loudness is over three seconds. */
const WINDOW_STEPS = 60;
const STEPS_PER_READING = 10;
const FLOOR_LUFS = -90;

/** Undefined in silence. */
export const useLoudness = create<{ readonly lufs?: number | undefined }>(() => ({}));

/** Publishes the short-term loudness of what a node puts out. */
export class LoudnessTap {
  private readonly tap: LevelTap;
  private timer: number | undefined;

  constructor(node: AudioNode) {
    const filters = Object.values(kWeighting(node.context.sampleRate)).map(
      ([b0, b1, b2, a1, a2]) =>
        new IIRFilterNode(node.context, {
          feedforward: [b0, b1, b2],
          feedback: [1, a1, a2],
          channelCount: 2,
          channelCountMode: 'explicit',
        }),
    );
    this.tap = new LevelTap(filters.reduce((from, filter) => from.connect(filter), node));
  }

  start(): void {
    const powers: number[] = [];
    let steps = 0;
    this.timer ??= window.setInterval(() => {
      // The standard adds the two sides, where the tap averages them.
      if (powers.push(2 * this.tap.level ** 2) > WINDOW_STEPS) powers.shift();
      if (++steps % STEPS_PER_READING !== 0) return;
      const lufs = lufsOf(meanOf(powers));
      useLoudness.setState({ lufs: lufs > FLOOR_LUFS ? roundTo(lufs, 0) : undefined });
    }, STEP_MS);
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    useLoudness.setState({ lufs: undefined });
  }
}
