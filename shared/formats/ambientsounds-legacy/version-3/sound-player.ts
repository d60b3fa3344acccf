import { FadingSound } from '../../ambientsounds/engine/fading-sound.ts';
import type { Draws } from '../../ambientsounds/engine/streams.ts';
import { totalVolumeOf, type Outcome } from './evaluate.ts';
import type { Sound } from './load.ts';
import { DEFAULT_STEP, layeredProperties, targetPitchOf } from './properties.ts';
import type { Properties } from './values.ts';

const RATE_KEYS = {
  volume: ['fade-in-volume', 'fade-out-volume'],
  pitch: ['fade-in-pitch', 'fade-out-pitch'],
} as const;

/** The running state of one sound. */
export class SoundPlayer extends FadingSound {
  properties: Properties = {};

  constructor(readonly sound: Sound) {
    super();
  }

  /** Whether a stream that started now would loop. */
  get loops(): boolean {
    const { length, pause } = this.properties;
    return length !== undefined || (this.sound.events.length === 1 && !pause);
  }

  strengthAt(volume: number): number {
    return (this.properties.mute ?? 0) * volume;
  }

  aim(region: Outcome | undefined, own: Outcome | undefined, depth: number): void {
    const volume = Math.fround(totalVolumeOf(region) * totalVolumeOf(own));
    this.target = volume > 0 ? volume : 0;
    if (region && own) {
      this.properties = layeredProperties(region, own);
      this.targetPitch = targetPitchOf(this.properties, depth);
    }
    this.stopIfSilent();
  }

  advance(draws: Draws): void {
    this.fade(draws);
    this.stopIfSilent();
  }

  protected rate(quantity: 'volume' | 'pitch', isRising: boolean): number {
    const [rising, falling] = RATE_KEYS[quantity];
    return this.properties[isRising ? rising : falling] ?? DEFAULT_STEP;
  }

  private stopIfSilent(): void {
    if (this.target > 0 || this.level > 0) this.isActive = true;
    else this.stop();
  }
}
