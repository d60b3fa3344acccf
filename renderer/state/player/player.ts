import { DECLICK_SECONDS } from '#shared/audio/stage.ts';
import type { AudioSource, StartCommand, VoiceCommand } from '#shared/audio/voice-command.ts';
import type { AudioSupply } from './audio-supply.ts';
import { Bus } from './bus.ts';
import { LEAD_SECONDS } from './clock-map.ts';
import { isAudible, OPEN_MIX, type Mix } from './mix.ts';
import { PlayerVoice } from './player-voice.ts';

export interface PlayerOptions {
  /** The context's own destination unless given. */
  readonly destination?: AudioNode;
  onDecoded?(source: AudioSource): void;
  onFailure?(source: AudioSource, error: unknown): void;
  /** The last voice has ended. */
  onIdle?(): void;
}

const CROSSOVER_SECONDS = 0.15;

interface Track {
  readonly bus: Bus;
  readonly voices: Set<PlayerVoice>;
}

/** Carries out voice commands with Web Audio, live or offline. Their times are on the context's clock. */
export class Player {
  private readonly voicesById = new Map<number, PlayerVoice>();
  /** Only those that have a voice. */
  private readonly tracks = new Map<string, Track>();
  private mix = OPEN_MIX;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly supply: AudioSupply,
    private readonly options: PlayerOptions = {},
  ) {}

  /** The voices that still hold nodes. */
  get voiceCount(): number {
    return this.voices.length;
  }

  /** Commands must come in order of time. One for a voice that has ended is ignored. */
  perform(commands: readonly VoiceCommand[]): void {
    for (const command of commands) {
      if (command.type === 'start') this.start(command);
      else this.voicesById.get(command.voice)?.apply(command);
    }
  }

  /** As `perform`, but what is to stop plays on until what starts has been decoded, so that there is no gap. */
  async crossOver(commands: readonly VoiceCommand[]): Promise<void> {
    this.perform(commands.filter(({ type }) => type !== 'stop'));
    const leaving = commands
      .filter(({ type }) => type === 'stop')
      .flatMap(({ voice }) => this.voicesById.get(voice) ?? []);
    await this.whenReady();
    const atSeconds = Math.max(this.context.currentTime + LEAD_SECONDS, commands.at(-1)?.atSeconds ?? 0);
    for (const voice of leaving) voice.stop(atSeconds, CROSSOVER_SECONDS);
  }

  /** Waits until every voice so far is decoded and scheduled. An offline context should render only then. */
  async whenReady(): Promise<void> {
    await Promise.allSettled(this.voices.map(({ ready }) => ready));
  }

  stopAll(atSeconds: number): void {
    for (const voice of this.voices) voice.stop(atSeconds, DECLICK_SECONDS);
  }

  setMix(mix: Mix): void {
    this.mix = mix;
    for (const [name, { bus }] of this.tracks) bus.setGain(this.gainOf(name));
  }

  /** RMS, after solo and mute. */
  levelOf(track: string): number {
    return this.tracks.get(track)?.bus.level ?? 0;
  }

  private get voices(): PlayerVoice[] {
    return [...this.tracks.values()].flatMap(({ voices }) => [...voices]);
  }

  private gainOf(track: string): number {
    return isAudible(this.mix, track) ? 1 : 0;
  }

  private start(command: StartCommand): void {
    const { destination = this.context.destination, onDecoded, onFailure, onIdle } = this.options;
    const { track: name, voice: id, source } = command;
    const track = this.tracks.get(name) ?? { bus: new Bus(destination, this.gainOf(name)), voices: new Set() };
    const voice = new PlayerVoice(command, this.supply, track.bus.input);
    this.tracks.set(name, track);
    track.voices.add(voice);
    this.voicesById.set(id, voice);
    Promise.all([voice.ready.then(() => onDecoded?.(source)), voice.ended])
      .catch((error: unknown) => onFailure?.(source, error))
      .finally(() => {
        if (this.voicesById.get(id) === voice) this.voicesById.delete(id);
        track.voices.delete(voice);
        if (track.voices.size > 0) return;
        track.bus.release();
        this.tracks.delete(name);
        if (this.tracks.size === 0) onIdle?.();
      });
  }
}
