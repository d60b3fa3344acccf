import { chunksOfPassage, framesIn, type AudioStream, type Passage, type PcmChunk } from '#shared/audio/pcm.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { Playback } from './playback.ts';
import { STREAM_PROCESSOR, type FromProcessor, type ToProcessor } from './stream-messages.ts';

/** Enough to play on at double speed while the window or the engine is busy for seconds. */
const QUEUED_SECONDS = 8;
/** Enough for the decoder to get ahead, even if the file wraps at once. */
const QUEUED_SECONDS_AT_START = 0.5;

export const loadStreamProcessor = memoize((context: BaseAudioContext) =>
  context.audioWorklet.addModule('stream-processor.worker.js'),
);

/** Keeps a processor on the audio thread fed. */
class StreamPlayback implements Playback {
  readonly node: AudioWorkletNode;
  readonly channelCount: number;
  readonly rate: AudioParam;
  readonly ended: Promise<unknown>;
  private readonly sampleRateHz: number;
  private queuedFrames = 0;
  private hasEnded = false;
  private wake = (): void => undefined;

  constructor(context: BaseAudioContext, opening: [PcmChunk, ...PcmChunk[]], rest: AsyncGenerator<PcmChunk, void>) {
    this.channelCount = opening[0].channels.length;
    this.sampleRateHz = opening[0].sampleRateHz;
    const shape = { numberOfInputs: 0, outputChannelCount: [this.channelCount] };
    this.node = new AudioWorkletNode(context, STREAM_PROCESSOR, shape);
    this.rate = this.node.parameters.get('playbackRate') as AudioParam;
    for (const chunk of opening) this.enqueue(chunk);
    const playedOut = new Promise<void>((resolve) => {
      this.node.port.onmessage = ({ data }: MessageEvent<FromProcessor>) => {
        if (data.type === 'used') this.queuedFrames -= data.frames;
        else {
          this.hasEnded = true;
          this.node.port.close();
          resolve();
        }
        this.wake();
      };
    });
    this.ended = this.feed(rest).finally(() => playedOut);
  }

  start(atSeconds: number): void {
    this.send({ type: 'start', atSeconds, sampleRateHz: this.sampleRateHz });
  }

  stop(atSeconds: number): void {
    this.send({ type: 'stop', atSeconds });
  }

  private async feed(chunks: AsyncGenerator<PcmChunk, void>): Promise<void> {
    try {
      for await (const chunk of chunks) {
        this.enqueue(chunk);
        while (!this.hasEnded && this.queuedFrames > QUEUED_SECONDS * this.sampleRateHz)
          await new Promise<void>((resolve) => (this.wake = resolve));
        if (this.hasEnded) return;
      }
    } finally {
      this.send({ type: 'finish' });
    }
  }

  private enqueue(chunk: PcmChunk): void {
    this.queuedFrames += framesIn(chunk);
    const buffers = new Set(chunk.channels.map(({ buffer }) => buffer));
    this.send({ type: 'chunk', channels: chunk.channels }, [...buffers]);
  }

  private send(message: ToProcessor, transfer: Transferable[] = []): void {
    this.node.port.postMessage(message, transfer);
  }
}

/** Undefined if the passage holds no audio. */
export async function streamPlayback(
  context: BaseAudioContext,
  stream: AudioStream,
  passage: Passage,
): Promise<Playback | undefined> {
  await loadStreamProcessor(context);
  const chunks = chunksOfPassage(stream, passage);
  const opening: PcmChunk[] = [];
  for (let seconds = 0; seconds < QUEUED_SECONDS_AT_START;) {
    const { value: chunk } = await chunks.next();
    if (!chunk) break;
    opening.push(chunk);
    seconds += framesIn(chunk) / chunk.sampleRateHz;
  }
  const [first, ...others] = opening;
  return first && new StreamPlayback(context, [first, ...others], chunks);
}
