import { framesIn, gainOfDecibels, joinChunks, partOf, type PcmChunk, type PcmChunks } from '../pcm.ts';

/** It looks one block ahead, so this is also its attack. */
const BLOCK_SECONDS = 0.003;
export const GENTLE_RELEASE_DECIBELS_PER_SECOND = 80;

export function peakOf({ channels }: PcmChunk, startFrame = 0, endFrame = Infinity): number {
  let peak = 0;
  for (const samples of channels) {
    const end = Math.min(endFrame, samples.length);
    for (let frame = startFrame; frame < end; frame++) {
      const size = Math.abs(samples[frame] ?? 0);
      if (size > peak) peak = size;
    }
  }
  return peak;
}

/** Turns down only the moments that would pass the ceiling. All else goes through bit for bit, and on time. */
export class Limiter {
  private gain: number | undefined;
  private readonly releaseGainPerBlock: number;

  constructor(
    private readonly ceiling: number,
    releaseDecibelsPerSecond = GENTLE_RELEASE_DECIBELS_PER_SECOND,
  ) {
    this.releaseGainPerBlock = gainOfDecibels(releaseDecibelsPerSecond * BLOCK_SECONDS);
  }

  async *process(chunks: AsyncIterable<PcmChunk>): PcmChunks {
    let held: PcmChunk | undefined;
    for await (const next of chunks) {
      const chunk = joinChunks(held ? [held, next] : [next]);
      const blockFrames = blockFramesOf(chunk);
      const readyFrames = Math.max(0, Math.floor(framesIn(chunk) / blockFrames) - 1) * blockFrames;
      held = partOf(chunk, readyFrames);
      if (readyFrames > 0) yield this.limit(chunk, readyFrames);
    }
    if (held) yield this.limit(held, framesIn(held));
  }

  /** A block's gain runs in a line between two values that are both low enough for it. */
  private limit(chunk: PcmChunk, frames: number): PcmChunk {
    const blockFrames = blockFramesOf(chunk);
    const roomAt = (frame: number): number => Math.min(1, this.ceiling / peakOf(chunk, frame, frame + blockFrames));
    for (let start = 0, room = roomAt(0); start < frames; start += blockFrames) {
      const [from, nextRoom] = [this.gain ?? room, roomAt(start + blockFrames)];
      const to = Math.min(room, nextRoom, from * this.releaseGainPerBlock);
      if (from < 1 || to < 1) {
        for (const samples of partOf(chunk, start, start + blockFrames).channels)
          for (let frame = 0; frame < samples.length; frame++)
            samples[frame] = (samples[frame] ?? 0) * (from + ((to - from) * frame) / blockFrames);
      }
      [this.gain, room] = [to, nextRoom];
    }
    return partOf(chunk, 0, frames);
  }
}

const blockFramesOf = ({ sampleRateHz }: PcmChunk): number => Math.ceil(BLOCK_SECONDS * sampleRateHz);
