/** An audio parameter that moves in straight lines, each from wherever the last had got to. */
export class RampedParam {
  private ramp: { from: number; to: number; startSeconds: number; endSeconds: number };

  constructor(
    private readonly param: AudioParam,
    value: number,
  ) {
    param.value = value;
    this.ramp = { from: value, to: value, startSeconds: 0, endSeconds: 0 };
  }

  /** Calls must come in order of time. */
  rampTo(to: number, startSeconds: number, rampSeconds: number): void {
    const from = this.valueAt(startSeconds);
    this.ramp = { from, to, startSeconds, endSeconds: startSeconds + rampSeconds };
    this.param.cancelAndHoldAtTime(startSeconds);
    // Without this anchor, a ramp would begin at the event before it, however long ago that was.
    this.param.setValueAtTime(rampSeconds > 0 ? from : to, startSeconds);
    if (rampSeconds > 0) this.param.linearRampToValueAtTime(to, startSeconds + rampSeconds);
  }

  private valueAt(seconds: number): number {
    const { from, to, startSeconds, endSeconds } = this.ramp;
    if (seconds >= endSeconds) return to;
    return seconds <= startSeconds
      ? from
      : from + ((to - from) * (seconds - startSeconds)) / (endSeconds - startSeconds);
  }
}
