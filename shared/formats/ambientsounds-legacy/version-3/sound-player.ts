import { approach } from '../../ambientsounds/engine/sound-player.ts';
import { Streams, type Drive, type Fate } from '../../ambientsounds/engine/streams.ts';
import { totalVolumeOf, type Outcome } from './evaluate.ts';
import type { Sound } from './load.ts';
import { DEFAULT_STEP, layeredProperties, targetPitchOf } from './properties.ts';
import type { Properties } from './values.ts';

/** The running state of one sound. Its streams behave as they still do in the later versions. */
export class SoundPlayer {
  isActive = false;
  level = 0;
  target = 0;
  targetPitch = 1;
  /** They outlive the conditions that chose them, so that a sound fades out at its last rate. */
  properties: Properties = {};
  streams = new Streams();

  constructor(readonly sound: Sound) {}

  /** Whether a stream that started now would loop. */
  get loops(): boolean {
    const { length, pause } = this.properties;
    return length !== undefined || (this.sound.events.length === 1 && !pause);
  }

  get isAtRest(): boolean {
    return this.level === this.target && this.streams.current?.pitch === this.targetPitch;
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

  advance(fate: Fate): void {
    const { target, targetPitch, properties } = this;
    const step = properties[this.level < target ? 'fade-in-volume' : 'fade-out-volume'];
    this.level = approach(this.level, target, step ?? DEFAULT_STEP);
    if (this.streams.advance(this.drive(fate), fate)) {
      for (const stream of this.streams.open) {
        const pitchStep = properties[stream.pitch < targetPitch ? 'fade-in-pitch' : 'fade-out-pitch'];
        stream.ageTicks++;
        stream.pitch = approach(stream.pitch, targetPitch, pitchStep ?? DEFAULT_STEP);
      }
    }
    this.stopIfSilent();
  }

  drive(fate: Fate): Drive {
    return {
      events: this.sound.events,
      properties: fate.ignoresSpans ? {} : this.properties,
      level: this.level,
      targetPitch: this.targetPitch,
      fadeOutTicks: Math.ceil(this.target / (this.properties['fade-out-volume'] ?? DEFAULT_STEP)),
    };
  }

  private stopIfSilent(): void {
    this.isActive = this.target > 0 || this.level > 0;
    if (!this.isActive) this.streams.close();
  }
}
