import { framesIn, gainOfDecibels, joinChunks, partOf, type PcmChunk } from '../pcm.ts';

/** How the two ends of a file meet when it loops. */
export interface LoopEnds {
  readonly leadingSilenceSeconds: number;
  readonly trailingSilenceSeconds: number;
  readonly clicksAtSeam: boolean;
}

const SILENCE = gainOfDecibels(-60);
const EDGE_FRAMES = 1024;
/** A smaller jump is not heard, and lossy encoding alone makes some. */
const MIN_CLICK = gainOfDecibels(-36);
/** How far the seam must stand out from the audio around it. Noise reaches three times its RMS by chance. */
const CLICK_RATIO = 5;

const stepsIn = (samples: Float32Array): Float32Array =>
  samples.subarray(1).map((sample, at) => sample - (samples[at] ?? 0));

function clicks(tail: Float32Array, head: Float32Array): boolean {
  const steps = [...stepsIn(tail), ...stepsIn(head)];
  const usualStep = Math.sqrt(steps.reduce((sum, step) => sum + step * step, 0) / steps.length);
  return Math.abs((head[0] ?? 0) - (tail.at(-1) ?? 0)) > Math.max(MIN_CLICK, CLICK_RATIO * usualStep);
}

const isAudible = (sample: number): boolean => Math.abs(sample) > SILENCE;

export class LoopEndsMeter {
  private head: PcmChunk | undefined;
  private tail: PcmChunk | undefined;
  private frames = 0;
  private firstAudibleFrame = Infinity;
  private lastAudibleFrame = -1;

  get ends(): LoopEnds {
    const { head, tail, frames } = this;
    const sampleRateHz = head?.sampleRateHz ?? 1;
    const isSilent = this.lastAudibleFrame < 0;
    return {
      leadingSilenceSeconds: isSilent ? 0 : this.firstAudibleFrame / sampleRateHz,
      trailingSilenceSeconds: isSilent ? 0 : (frames - 1 - this.lastAudibleFrame) / sampleRateHz,
      clicksAtSeam: head?.channels.some((samples, index) => clicks(tail?.channels[index] ?? samples, samples)) ?? false,
    };
  }

  add(chunk: PcmChunk): void {
    const [start, end] = [partOf(chunk, 0, EDGE_FRAMES), partOf(chunk, -EDGE_FRAMES)];
    if (this.frames < EDGE_FRAMES)
      this.head = partOf(joinChunks(this.head ? [this.head, start] : [start]), 0, EDGE_FRAMES);
    this.tail = partOf(joinChunks(this.tail ? [this.tail, end] : [end]), -EDGE_FRAMES);
    for (const samples of chunk.channels) {
      const last = samples.findLastIndex(isAudible);
      if (last < 0) continue;
      this.lastAudibleFrame = Math.max(this.lastAudibleFrame, this.frames + last);
      this.firstAudibleFrame = Math.min(this.firstAudibleFrame, this.frames + samples.findIndex(isAudible));
    }
    this.frames += framesIn(chunk);
  }
}
