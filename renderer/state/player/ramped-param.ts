import { Ramp } from '#shared/audio/mixing/ramp.ts';

/** An audio parameter that follows a `Ramp`. */
export class RampedParam {
  private readonly ramp: Ramp;

  constructor(
    private readonly param: AudioParam,
    value: number,
  ) {
    param.value = value;
    this.ramp = new Ramp(value);
  }

  /** Calls must come in order of time. */
  rampTo(to: number, startSeconds: number, rampSeconds: number): void {
    this.ramp.moveTo(to, startSeconds, rampSeconds);
    this.param.cancelAndHoldAtTime(startSeconds);
    // Without this anchor, a ramp would begin at the event before it, however long ago that was.
    this.param.setValueAtTime(this.ramp.valueAt(startSeconds), startSeconds);
    if (rampSeconds > 0) this.param.linearRampToValueAtTime(to, startSeconds + rampSeconds);
  }
}
