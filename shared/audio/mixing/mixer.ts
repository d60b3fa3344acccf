import { MIX_RATE_HZ, type AudioStream, type Channels, type PcmChunk } from '../pcm.ts';
import type { AudioSource, VoiceCommand } from '../voice-command.ts';
import { MixerVoice } from './mixer-voice.ts';

/** Small enough for the mix and one voice to stay in the processor's cache. */
const MAX_SPAN_FRAMES = 4410;

const frameOf = ({ atSeconds }: VoiceCommand): number => Math.round(atSeconds * MIX_RATE_HZ);

export interface MixerOptions {
  open(source: AudioSource): AudioStream;
  /** The voice falls silent, as in the game, and the rest play on. */
  onFailure(source: AudioSource, error: unknown): void;
}

/** Carries out voice commands without a clock, a stretch at a time. */
export class Mixer {
  private readonly voices = new Map<number, MixerVoice>();
  private readonly pending: VoiceCommand[] = [];
  private frame = 0;

  constructor(private readonly options: MixerOptions) {}

  /** Commands must come in order of time, and before their time is rendered. */
  perform(commands: readonly VoiceCommand[]): void {
    for (const command of commands) this.pending.push(command);
  }

  /** The next frames, in stereo. */
  async render(frames: number): Promise<PcmChunk> {
    const channels = [new Float32Array(frames), new Float32Array(frames)];
    for (let done = 0; done < frames;) {
      this.applyDueCommands();
      const [next] = this.pending;
      const span = Math.min(frames - done, MAX_SPAN_FRAMES, next ? frameOf(next) - this.frame : Infinity);
      await this.mixInto(
        channels.map((samples) => samples.subarray(done, done + span)),
        span,
      );
      done += span;
    }
    return { channels, sampleRateHz: MIX_RATE_HZ };
  }

  private applyDueCommands(): void {
    const firstLater = this.pending.findIndex((command) => frameOf(command) > this.frame);
    for (const command of this.pending.splice(0, firstLater < 0 ? Infinity : firstLater)) {
      if (command.type !== 'start') this.voices.get(command.voice)?.apply(command, this.frame / MIX_RATE_HZ);
      else this.voices.set(command.voice, new MixerVoice(command, this.options.open(command.source)));
    }
  }

  private async mixInto(mix: Channels, frames: number): Promise<void> {
    for (const [id, voice] of this.voices) {
      await voice.prepare(frames).catch((error: unknown) => this.options.onFailure(voice.start.source, error));
      voice.addTo(mix, this.frame);
      if (voice.hasEndedBy((this.frame + frames) / MIX_RATE_HZ)) this.voices.delete(id);
    }
    this.frame += frames;
  }
}
