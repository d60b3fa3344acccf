import { clamp } from '#shared/basics/numbers.ts';
import { approach } from '../../ambientsounds/engine/fading-sound.ts';
import type { Draws } from '../../ambientsounds/engine/streams.ts';
import { settingsOf, type Aim, type Settings } from './aims.ts';
import type { Sound } from './load.ts';

const f32 = Math.fround;
const STARTING_LEVEL = f32(0.001);
const PITCH_STEP = f32(0.01);

/** One start of a file. It goes on existing after it has fallen silent. */
export interface Stream {
  readonly isLooping: boolean;
  isSounding: boolean;
  volume: number;
  ageTicks: number;
}

/** The running state of one sound. */
export class SoundPlayer {
  level = 0;
  pitch = 1;
  target = 0;
  targetPitch = 1;
  /** They outlive the selector that chose them. */
  settings: Settings;
  stream: Stream | undefined;
  pauseTicks = 0;
  hasPaused = false;
  isListed = false;

  constructor(readonly sound: Sound) {
    this.settings = settingsOf(sound.value);
  }

  get strength(): number {
    return f32(this.settings.mute * this.level);
  }

  get loops(): boolean {
    return this.settings.minPause === 0 && this.settings.maxPause === 0;
  }

  get heard(): number {
    return clamp(this.stream?.volume ?? 0, 0, 1);
  }

  get heardPitch(): number {
    return clamp(this.pitch, 0.5, 2);
  }

  /** The gain left to this sound when the strongest sound ducks it. */
  duckUnder(strongest: number): number {
    return this.strength < strongest ? f32(1 - strongest) : 1;
  }

  noticeEnd(draws: Draws): void {
    const { stream } = this;
    if (!stream?.isSounding || stream.isLooping) return;
    if (draws.hasEnded(stream)) stream.isSounding = false;
    stream.ageTicks++;
  }

  aim(aim: Aim | undefined, draws: Draws): void {
    this.target = aim?.volume ?? 0;
    if (aim) [this.settings, this.targetPitch] = [aim.settings, aim.pitch];
    if (this.target > 0 && this.pauseTicks === 0 && !this.stream) {
      // Once it has paused it keeps its level, and one that has reached 0 never sounds again.
      if (!this.hasPaused) [this.level, this.pitch] = [STARTING_LEVEL, 1];
      const { minPause, maxPause } = this.settings;
      const hasPause = maxPause > minPause && maxPause > 0;
      this.pauseTicks = hasPause ? minPause + Math.floor(draws.drawSpan() * (maxPause - minPause)) : 0;
      this.stream = { isLooping: this.loops, isSounding: this.level > 0, volume: this.level, ageTicks: 0 };
    }
    this.isListed = this.target > 0 || this.stream !== undefined;
  }

  /** Ducking counts twice: once in the level's target, and again in the stream's volume. */
  advance(strongest: number): void {
    const duck = this.duckUnder(strongest);
    if (this.stream && (this.stream.isSounding || this.pauseTicks === 0)) {
      if (!this.stream.isSounding && this.stream.volume > 0)
        this.stream = { ...this.stream, isSounding: true, ageTicks: 0 };
      const target = f32(this.target * duck);
      this.level = approach(
        this.level,
        target,
        f32(this.level < target ? this.settings.fadeIn : this.settings.fadeOut),
      );
      this.pitch = approach(this.pitch, this.targetPitch, PITCH_STEP);
      this.stream.volume = f32(this.level * duck);
      if (target === 0 && this.level === 0) this.stream = undefined;
    } else if (this.pauseTicks > 0) {
      this.stream = undefined;
      this.pauseTicks--;
      this.hasPaused = true;
    }
  }
}
