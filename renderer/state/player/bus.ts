import { LevelTap } from './level-tap.ts';

const SWITCH_TIME_CONSTANT_SECONDS = 0.008;

/** A stereo gain stage with a meter after it. Mono comes in on both sides. */
export class Bus {
  readonly input: GainNode;
  private readonly tap: LevelTap;

  constructor(destination: AudioNode, gain: number) {
    this.input = new GainNode(destination.context, { gain, channelCount: 2, channelCountMode: 'explicit' });
    this.input.connect(destination);
    this.tap = new LevelTap(this.input);
  }

  get level(): number {
    return this.tap.level;
  }

  setGain(gain: number): void {
    this.input.gain.setTargetAtTime(gain, this.input.context.currentTime, SWITCH_TIME_CONSTANT_SECONDS);
  }

  release(): void {
    this.input.disconnect();
    this.tap.release();
  }
}
