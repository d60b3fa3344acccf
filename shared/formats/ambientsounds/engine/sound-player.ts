import { clamp } from '../../../numbers.ts';
import type { Properties } from '../fields/properties.ts';
import type { Settings } from '../fields/settings.ts';
import type { CompiledSound } from './compile.ts';
import { FadingSound } from './fading-sound.ts';
import type { Aim } from './round.ts';
import type { Fate } from './streams.ts';

const f32 = Math.fround;

function pitchOf(properties: Properties, depthBlocks: number): number {
  const bend = properties['underwater-pitch'];
  const span = bend && bend.max > bend.min ? bend.max - bend.min : 1;
  const term = bend ? (depthBlocks / span) * bend['distance-factor'] : 0;
  return clamp(f32(f32(properties.pitch ?? 1) + f32(term)), 0.5, 2);
}

/** The running state of one sound. */
export class SoundPlayer extends FadingSound {
  properties: Properties = {};
  private regionFit = 0;

  constructor(
    readonly sound: CompiledSound,
    private readonly settings: Settings,
  ) {
    super();
  }

  /** How far it turns others down. It lets go as soon as its target is 0. */
  get muteStrength(): number {
    const { mute } = this.properties;
    if (mute === undefined || this.target <= 0) return 0;
    return clamp(mute, 0, 1) * Math.min(1, f32(this.level / this.target)) * this.regionFit;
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

  advance(fate: Fate, isSilenced: boolean): void {
    this.fade(fate, isSilenced);
    if (this.target <= 0 && this.level <= 0) this.stop();
  }

  protected rate(quantity: 'volume' | 'pitch', isRising: boolean): number {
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
