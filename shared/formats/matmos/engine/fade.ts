/** Seconds as the mod's whole milliseconds, with its 32-bit rounding. */
export const msOf = (seconds: number): number => Math.trunc(Math.fround(Math.fround(seconds) * 1000)) || 0;

/** A level that moves in a straight line. */
export class Fade {
  static readonly SILENT = new Fade(0, 0, 0, 0);

  constructor(
    private readonly from: number,
    readonly target: number,
    private readonly startMs: number,
    private readonly lengthMs: number,
  ) {}

  levelAt(nowMs: number): number {
    const progress = this.lengthMs > 0 ? (nowMs - this.startMs) / this.lengthMs : 1;
    return progress >= 1 ? this.target : this.from + (this.target - this.from) * progress;
  }

  isOverAt(nowMs: number): boolean {
    return this.lengthMs <= 0 || nowMs > this.startMs + this.lengthMs;
  }

  /** The fade takes the full time, however small the change. */
  toward(target: number, nowMs: number, seconds: number): Fade {
    return new Fade(this.levelAt(nowMs), target, nowMs, msOf(seconds));
  }
}
