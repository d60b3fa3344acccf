import { PcmQueue } from '#shared/audio/mixing/pcm-queue.ts';
import { STREAM_PROCESSOR, type FromProcessor, type ToProcessor } from './stream-messages.ts';

// An audio worklet. TypeScript's DOM library does not describe its globals.
declare const currentTime: number;
declare const sampleRate: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

class StreamProcessor extends AudioWorkletProcessor {
  static readonly parameterDescriptors = [{ name: 'playbackRate', defaultValue: 1, automationRate: 'k-rate' }];

  private readonly queue = new PcmQueue();
  private startSeconds = Infinity;
  private stopSeconds = Infinity;
  private fileRateHz = sampleRate;
  private isFinished = false;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<ToProcessor>) => {
      if (data.type === 'chunk') this.queue.push(data.channels);
      else if (data.type === 'start') [this.startSeconds, this.fileRateHz] = [data.atSeconds, data.sampleRateHz];
      else if (data.type === 'stop') this.stopSeconds = data.atSeconds;
      else this.isFinished = true;
    };
  }

  process(_inputs: unknown, outputs: Float32Array[][], parameters: { playbackRate: Float32Array }): boolean {
    if (currentTime >= this.stopSeconds || (this.isFinished && this.queue.isEmpty)) {
      this.send({ type: 'ended' });
      return false;
    }
    const firstFrame = Math.max(0, Math.round((this.startSeconds - currentTime) * sampleRate));
    this.queue.step = ((parameters.playbackRate[0] ?? 1) * this.fileRateHz) / sampleRate;
    const frames = this.queue.addTo(outputs[0] ?? [], firstFrame, outputs[0]?.[0]?.length ?? 0);
    if (frames > 0) this.send({ type: 'used', frames });
    return true;
  }

  private send(message: FromProcessor): void {
    this.port.postMessage(message);
  }
}

registerProcessor(STREAM_PROCESSOR, StreamProcessor);
