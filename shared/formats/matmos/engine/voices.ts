import { DECLICK_SECONDS, type Voice } from '#shared/audio/stage.ts';
import type { Random } from '#shared/basics/random.ts';
import type { SoundStatus, SoundOutput } from '#shared/format-kit/performer.ts';
import { peakVolumeOf } from '../explain.ts';
import type { Expansion } from '../model.ts';
import { soundIdOf } from '../names.ts';
import { soundOf } from '../sound-path.ts';
import type { Channel } from './channel.ts';
import { ExpansionRun, type Audience, type Shot } from './expansion-run.ts';
import type { MachineRun } from './machine-run.ts';

/** A timer with both delays at 0 fires on every frame. The game, too, has only so many voices. */
const MAX_SHOT_VOICES = 28;
/** A shot that is further off than this is not worth counting down to. */
const LONGEST_COUNTDOWN_SECONDS = 3600;

/** What changes the volume after the mod has set it. */
export interface Acoustics {
  readonly slider: number;
  readonly waterGain: number;
  readonly random: Random;
  readonly assumesSoundFiles: boolean;
  /** The stack's own spelling of a sound event. */
  eventOf(sound: string): string;
}

interface Sounding {
  readonly voice: Voice;
  /** The machine or block change that started it. */
  readonly owner: string;
  volume: number;
}

/** Runs one expansion, and gives its streams and shots their voices. */
export class VoicedExpansion implements Audience {
  readonly run: ExpansionRun;
  private readonly streams = new Map<Channel, Sounding>();
  private shots: Sounding[] = [];

  constructor(
    expansion: Expansion,
    private readonly soundOutput: SoundOutput,
    public acoustics: Acoustics,
  ) {
    this.run = new ExpansionRun(expansion, this);
  }

  readonly random: Random = () => this.acoustics.random();

  get assumesSoundFiles(): boolean {
    return this.acoustics.assumesSoundFiles;
  }

  onShot(owner: string, _event: string, shot: Shot): void {
    const volume = shot.volume * this.acoustics.slider * this.acoustics.waterGain;
    this.shots = this.shots.filter(({ voice }) => !voice.hasEnded);
    if (volume <= 0 || this.shots.length >= MAX_SHOT_VOICES) return;
    const plays = { event: this.acoustics.eventOf(shot.sound) };
    const voice = this.soundOutput.play({ soundId: this.idOf(owner), plays, gain: volume, pitch: shot.pitch });
    this.shots.push({ voice, owner, volume });
  }

  onBlockSound(name: string, shot: Shot): void {
    this.onShot(name, name, shot);
  }

  /** Starts, levels and stops voices to match the channels. */
  voiceStreams(): void {
    const playing = new Set([...this.run.channels.values()].filter(({ isPlaying }) => isPlaying));
    for (const [channel, { voice }] of this.streams) {
      if (playing.has(channel)) continue;
      voice.stop();
      this.streams.delete(channel);
    }
    for (const channel of playing) {
      const { pitch, underwater } = channel.stream;
      const volume = channel.level * this.gain * (underwater ? 1 : this.acoustics.waterGain);
      const sounding = this.streams.get(channel) ?? this.start(channel, volume);
      sounding.volume = volume;
      sounding.voice.setGain(volume);
      sounding.voice.setPitch(pitch);
    }
  }

  stop(): void {
    for (const { voice } of [...this.streams.values(), ...this.shots]) voice.stop();
  }

  sounds(nowMs: number): SoundStatus[] {
    const sounding = [...this.streams.values(), ...this.shots].filter(({ voice, volume }) => !voice.hasEnded && volume);
    const statuses = new Map<string, SoundStatus>();
    for (const [name, run] of this.run.machines) {
      const hasSound = run.machine.streams.length + run.machine.timers.length > 0;
      if (run.isOn && hasSound) statuses.set(name, this.statusOf(run, nowMs));
    }
    for (const { owner, volume } of sounding) {
      if (statuses.has(owner)) continue;
      const isStream = this.run.machines.get(owner)?.machine.streams.length;
      statuses.set(owner, { soundId: this.idOf(owner), volume, activity: isStream ? 'Switched off' : undefined });
    }
    return [...statuses.values()];
  }

  private get gain(): number {
    return this.run.expansion.value.volumemodifier * this.acoustics.slider;
  }

  private idOf(owner: string): string {
    return soundIdOf(this.run.expansion.name, owner);
  }

  private start(channel: Channel, volume: number): Sounding {
    const { stream, starter: owner } = channel;
    const voice = this.soundOutput.play({
      soundId: this.idOf(owner),
      plays: { event: this.acoustics.eventOf(soundOf(stream.path)) },
      gain: volume,
      pitch: stream.pitch,
      isLooping: stream.looping,
      fadeInSeconds: stream.looping ? DECLICK_SECONDS : 0,
    });
    const sounding = { voice, owner, volume };
    this.streams.set(channel, sounding);
    return sounding;
  }

  private statusOf(run: MachineRun, nowMs: number): SoundStatus {
    const { machine } = run;
    const soundId = this.idOf(machine.name);
    const channels = machine.streams.flatMap(({ path }) => this.run.channels.get(path) ?? []);
    const voiced = channels.flatMap((channel) => this.streams.get(channel) ?? []);
    const heard = voiced.filter(({ voice }) => !voice.hasEnded);
    if (heard.length > 0) {
      const other = heard.find(({ owner }) => owner !== machine.name)?.owner;
      const isFading = channels.some(({ level, fade }) => level < fade.target);
      const activity = isFading ? 'Fading in' : other && `Shares its stream with ${other}`;
      return { soundId, volume: Math.max(...heard.map(({ volume }) => volume)), activity };
    }
    const volume = peakVolumeOf(machine, this.run.expansion, this.acoustics.waterGain) * this.gain;
    if (this.shots.some(({ owner, voice }) => owner === machine.name && !voice.hasEnded)) return { soundId, volume };
    return { soundId, volume, isWaiting: true, activity: waitInWords(run, nowMs, voiced.length > 0) };
  }
}

function waitInWords(run: MachineRun, nowMs: number, hasPlayedOut: boolean): string {
  if (!run.isSettledAt(nowMs)) return 'Waiting to fade in';
  const seconds = Math.max(0, Math.ceil((run.nextShotAtMs - nowMs) / 1000));
  if (seconds <= LONGEST_COUNTDOWN_SECONDS) return `Next in ${seconds} s`;
  return hasPlayedOut ? 'Has played, and does not loop' : 'Nothing more to play';
}
