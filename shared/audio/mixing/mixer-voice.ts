import { panGain, panOf } from '../pan.ts';
import { chunksOfPassage, MIX_RATE_HZ, type AudioStream, type Channels, type PcmChunks } from '../pcm.ts';
import { DECLICK_SECONDS } from '../stage.ts';
import type { StartCommand, VoiceCommand } from '../voice-command.ts';
import { PcmQueue, type GainLine } from './pcm-queue.ts';
import { Ramp } from './ramp.ts';

/** While a ramp is under way, gains are worked out this often and joined by straight lines. */
const RAMP_STEP_FRAMES = 63;

/** One voice of the offline mix. It does what `PlayerVoice` asks of Web Audio. */
export class MixerVoice {
  private readonly chunks: PcmChunks;
  private readonly queue = new PcmQueue();
  private readonly gain: Ramp;
  private readonly pan: Ramp;
  private pitch: number;
  private stopSeconds = Infinity;
  private fileRateHz = MIX_RATE_HZ;
  private channelCount = 1;
  private isExhausted = false;

  constructor(
    readonly start: StartCommand,
    stream: AudioStream,
  ) {
    this.chunks = chunksOfPassage(stream, start);
    this.gain = new Ramp(start.gain);
    this.pan = new Ramp(panOf(start.position));
    this.pitch = start.pitch;
  }

  hasEndedBy(seconds: number): boolean {
    return seconds >= this.stopSeconds || (this.isExhausted && this.queue.isEmpty);
  }

  apply(command: Exclude<VoiceCommand, StartCommand>, atSeconds: number): void {
    if (this.stopSeconds !== Infinity) return;
    if (command.type === 'gain') this.gain.moveTo(command.gain, atSeconds, command.rampSeconds);
    else if (command.type === 'position') this.pan.moveTo(panOf(command.position), atSeconds, DECLICK_SECONDS);
    else if (command.type === 'pitch') this.pitch = command.pitch;
    else {
      this.gain.moveTo(0, atSeconds, command.rampSeconds);
      this.stopSeconds = atSeconds + command.rampSeconds;
    }
  }

  /** Decodes enough for that many frames of output. If it rejects, the voice plays what it has and ends. */
  async prepare(frames: number): Promise<void> {
    while (!this.isExhausted && this.queue.framesLeft < frames * this.step + 2) {
      this.isExhausted = true;
      const { value: chunk } = await this.chunks.next();
      if (!chunk) return;
      [this.isExhausted, this.fileRateHz, this.channelCount] = [false, chunk.sampleRateHz, chunk.channels.length];
      this.queue.push(chunk.channels);
    }
  }

  /** Adds itself to both sides of `mix`, which begins at `firstFrame`. */
  addTo(mix: Channels, firstFrame: number): void {
    const frames = mix[0]?.length ?? 0;
    const secondsAt = (frame: number): number => (firstFrame + frame) / MIX_RATE_HZ;
    this.queue.step = this.step;
    for (let start = 0; start < frames;) {
      const isMoving = this.gain.isMovingAt(secondsAt(start)) || this.pan.isMovingAt(secondsAt(start));
      const end = isMoving ? Math.min(start + RAMP_STEP_FRAMES, frames) : frames;
      const gains = mix.map((_, side): GainLine => {
        const gain = this.gainAt(secondsAt(start), side);
        const perFrame = (this.gainAt(secondsAt(end), side) - gain) / (end - start);
        return { base: gain - perFrame * start, perFrame };
      });
      this.queue.addTo(mix, start, end, gains);
      start = end;
    }
  }

  private get step(): number {
    return (this.pitch * this.fileRateHz) / MIX_RATE_HZ;
  }

  private gainAt(seconds: number, side: number): number {
    return this.gain.valueAt(seconds) * (this.channelCount === 1 ? panGain(this.pan.valueAt(seconds), side) : 1);
  }
}
