import { clamp } from '#shared/basics/numbers.ts';
import type { Properties } from '../fields/properties.ts';
import type { Engine } from '../model.ts';
import type { CompiledSound } from './compile.ts';
import { approach, FadingSound } from './fading-sound.ts';
import type { Aim } from './round.ts';
import type { Drive, Draws } from './streams.ts';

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
  /** Releases after 6.1.3 fade a second level, which no `volume` lowers. Under the older rules it stays 0. */
  fitLevel = 0;
  private fitTarget = 0;
  private regionFit = 0;
  private readonly hasLaterRules: boolean;

  constructor(
    readonly sound: CompiledSound,
    private readonly engine: Engine,
  ) {
    super();
    this.hasLaterRules = engine.ruleSet === 'as6';
  }

  override get isAtRest(): boolean {
    return this.fitLevel === this.fitTarget && super.isAtRest;
  }

  /** It has faded out, and has no target to fade in to. */
  get isSpent(): boolean {
    return !(this.target > 0 || this.level > 0 || this.fitTarget > 0 || this.fitLevel > 0);
  }

  /** How far it turns others down. Up to 6.1.3 it stops muting as soon as its target is 0. */
  get muteStrength(): number {
    const { mute } = this.properties;
    if (mute === undefined) return 0;
    if (this.hasLaterRules) return clamp(mute, 0, 1) * this.fitLevel;
    if (this.target <= 0) return 0;
    return clamp(mute, 0, 1) * Math.min(1, f32(this.level / this.target)) * this.regionFit;
  }

  aim(aim: Aim | undefined, depthBlocks: number): void {
    this.target = aim ? f32(aim.volume) : 0;
    this.fitTarget = aim && this.hasLaterRules ? f32(aim.fit) : 0;
    if (aim) {
      this.properties = aim.properties;
      this.regionFit = aim.regionFit;
      this.targetPitch = pitchOf(aim.properties, depthBlocks);
    }
    if (this.isSpent) this.stop();
    else this.isActive = true;
  }

  /** Whether it is on its way up, or there already, and will be at its target within so many ticks. */
  risesWithin(ticks: number): boolean {
    const [rise, fitRise, most] = [
      this.target - this.level,
      this.fitTarget - this.fitLevel,
      ticks * this.rate('volume', true),
    ];
    return this.level > 0 && rise >= 0 && fitRise >= 0 && rise <= most && fitRise <= most;
  }

  skipFade(): void {
    this.level = this.target;
    this.fitLevel = this.fitTarget;
  }

  override drive(draws: Draws, isSilenced = false): Drive {
    if (!this.hasLaterRules) return super.drive(draws, isSilenced);
    return {
      ...super.drive(draws),
      hasLaterRules: true,
      fadeOutTicks: Math.ceil(this.fitTarget / this.rate('volume', false)),
    };
  }

  advance(draws: Draws, isSilenced: boolean): void {
    const { fitLevel, fitTarget } = this;
    if (fitLevel !== fitTarget)
      this.fitLevel = approach(fitLevel, fitTarget, this.rate('volume', fitLevel < fitTarget));
    this.fade(draws, isSilenced);
    if (this.isSpent) this.stop();
  }

  protected rate(quantity: 'volume' | 'pitch', isRising: boolean): number {
    const [{ properties }, { settings }] = [this, this.engine];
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
