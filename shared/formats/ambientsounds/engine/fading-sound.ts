import { Streams, type Drive, type Draws } from './streams.ts';

/** In 32-bit floats, like the mod, so that a fade ends in the same tick. */
export function approach(value: number, target: number, rate: number): number {
  const step = Math.min(rate, Math.fround(Math.abs(target - value)));
  return Math.fround(value < target ? value + step : value - step);
}

/** A sound whose level and pitch follow their targets. Since version 3, only the source of the rates has changed. */
export abstract class FadingSound {
  isActive = false;
  level = 0;
  target = 0;
  targetPitch = 1;
  streams = new Streams();
  /** They outlive the conditions that chose them, so that a sound fades out at its last rate. */
  abstract readonly properties: Drive['properties'];
  abstract readonly sound: Pick<Drive, 'events'>;

  get isAtRest(): boolean {
    return this.level === this.target && this.streams.current?.pitch === this.targetPitch;
  }

  stop(): void {
    this.isActive = false;
    this.streams.close();
  }

  drive(draws: Draws, isSilenced = false): Drive {
    return {
      events: this.sound.events,
      properties: draws.ignoresSpans ? {} : this.properties,
      level: isSilenced ? 0 : this.level,
      targetPitch: this.targetPitch,
      fadeOutTicks: Math.ceil(this.target / this.rate('volume', false)),
    };
  }

  /** One tick. */
  protected fade(draws: Draws, isSilenced = false): void {
    const { target, targetPitch } = this;
    this.level = approach(this.level, target, this.rate('volume', this.level < target));
    if (this.streams.advance(this.drive(draws, isSilenced), draws)) {
      for (const stream of this.streams.open) {
        stream.ageTicks++;
        stream.pitch = approach(stream.pitch, targetPitch, this.rate('pitch', stream.pitch < targetPitch));
      }
    }
  }

  protected abstract rate(quantity: 'volume' | 'pitch', isRising: boolean): number;
}
