/** A value that moves in straight lines, each from wherever the last had got to. */
export class Ramp {
  private from: number;
  private startSeconds = 0;
  private endSeconds = 0;

  constructor(private to: number) {
    this.from = to;
  }

  /** Calls must come in order of time. */
  moveTo(to: number, startSeconds: number, rampSeconds: number): void {
    this.from = this.valueAt(startSeconds);
    [this.to, this.startSeconds, this.endSeconds] = [to, startSeconds, startSeconds + rampSeconds];
  }

  isMovingAt(seconds: number): boolean {
    return seconds < this.endSeconds;
  }

  valueAt(seconds: number): number {
    const { from, to, startSeconds, endSeconds } = this;
    if (seconds >= endSeconds) return to;
    return from + (to - from) * Math.max(0, (seconds - startSeconds) / (endSeconds - startSeconds) || 0);
  }
}
