import { clamp } from '../../../numbers.ts';
import type { Properties } from '../fields/properties.ts';
import type { Settings } from '../fields/settings.ts';
import type { CompiledSound } from './compile.ts';
import type { Aim } from './round.ts';
import { Streams, type Drive, type Fate } from './streams.ts';

const f32 = Math.fround;

/** In 32-bit floats, like the mod, so that a fade ends in the same tick. */
export function approach(value: number, target: number, rate: number): number {
  const step = Math.min(rate, f32(Math.abs(target - value)));
  return f32(value < target ? value + step : value - step);
}

function pitchOf(properties: Properties, depthBlocks: number): number {
  const bend = properties['underwater-pitch'];
  const span = bend && bend.max > bend.min ? bend.max - bend.min : 1;
  const term = bend ? (depthBlocks / span) * bend['distance-factor'] : 0;
  return clamp(f32(f32(properties.pitch ?? 1) + f32(term)), 0.5, 2);
}

/** The running state of one sound. */
export class SoundPlayer {
  isActive = false;
  level = 0;
  target = 0;
  targetPitch = 1;
  /** They outlive the conditions that chose them, so that a sound fades out at its last rate. */
  properties: Properties = {};
  streams = new Streams();
  private regionFit = 0;

  constructor(
    readonly sound: CompiledSound,
    private readonly settings: Settings,
  ) {}

  /** How far it turns others down. It lets go as soon as its target is 0. */
  get muteStrength(): number {
    const { mute } = this.properties;
    if (mute === undefined || this.target <= 0) return 0;
    return clamp(mute, 0, 1) * Math.min(1, f32(this.level / this.target)) * this.regionFit;
  }

  get isAtRest(): boolean {
    return this.level === this.target && this.streams.current?.pitch === this.targetPitch;
  }

  aim(aim: Aim | undefined, depthBlocks: number): void {
    this.target = aim ? f32(aim.volume) : 0;
    if (aim) {
      this.properties = aim.properties;
      this.regionFit = aim.regionFit;
      this.targetPitch = pitchOf(aim.properties, depthBlocks);
    }
    if (this.target > 0 || this.level > 0) this.isActive = true;
    else this.stop();
  }

  stop(): void {
    this.isActive = false;
    this.streams.close();
  }

  advance(fate: Fate, isSilenced: boolean): void {
    const { target, targetPitch } = this;
    this.level = approach(this.level, target, this.rate('volume', this.level < target));
    if (this.streams.advance(this.drive(fate, isSilenced), fate)) {
      for (const stream of this.streams.open) {
        stream.ageTicks++;
        stream.pitch = approach(stream.pitch, targetPitch, this.rate('pitch', stream.pitch < targetPitch));
      }
    }
    if (target <= 0 && this.level <= 0) this.stop();
  }

  drive(fate: Fate, isSilenced = false): Drive {
    return {
      events: this.sound.events,
      properties: fate.ignoresSpans ? {} : this.properties,
      level: isSilenced ? 0 : this.level,
      targetPitch: this.targetPitch,
      fadeOutTicks: Math.ceil(this.target / this.rate('volume', false)),
    };
  }

  private rate(quantity: 'volume' | 'pitch', isRising: boolean): number {
    const { properties, settings } = this;
    if (quantity === 'volume') {
      return (
        (isRising ? properties['fade-in-volume'] : properties['fade-out-volume']) ??
        properties['fade-volume'] ??
        settings['fade-volume']
      );
    }
    return (
      (isRising ? properties['fade-in-pitch'] : properties['fade-out-pitch']) ??
      properties['fade-pitch'] ??
      settings['fade-pitch']
    );
  }
}
