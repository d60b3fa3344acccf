export type Channels = readonly Float32Array<ArrayBuffer>[];

/** A stretch of decoded audio. It is never empty. */
export interface PcmChunk {
  readonly channels: Channels;
  readonly sampleRateHz: number;
}

export type PcmChunks = AsyncGenerator<PcmChunk, void>;

/** A file that is decoded while it plays. */
export interface AudioStream {
  /** The chunks from that point to the end of the file. */
  from(offsetSeconds: number): PcmChunks;
}

export interface Passage {
  readonly isLooping: boolean;
  readonly offsetSeconds: number;
}

/** The rate of nearly all game audio. The player and the renderer both mix at it. */
export const MIX_RATE_HZ = 44_100;

export const framesIn = ({ channels }: PcmChunk): number => channels[0]?.length ?? 0;

export const decibelsOf = (gain: number): number => 20 * Math.log10(gain);
export const gainOfDecibels = (decibels: number): number => 10 ** (decibels / 20);

/** A view of some of its frames. */
export function partOf(chunk: PcmChunk, startFrame: number, endFrame?: number): PcmChunk {
  return { ...chunk, channels: chunk.channels.map((samples) => samples.subarray(startFrame, endFrame)) };
}

/** A copy of them all as one. */
export function joinChunks(chunks: readonly PcmChunk[]): PcmChunk {
  const frames = chunks.reduce((sum, chunk) => sum + framesIn(chunk), 0);
  const channels = (chunks[0]?.channels ?? []).map(() => new Float32Array(frames));
  let frame = 0;
  for (const chunk of chunks) {
    for (const [channel, samples] of chunk.channels.entries()) channels[channel]?.set(samples, frame);
    frame += framesIn(chunk);
  }
  return { channels, sampleRateHz: chunks[0]?.sampleRateHz ?? MIX_RATE_HZ };
}

export async function allOf<Part>(parts: AsyncIterable<Part>): Promise<Part[]> {
  const all: Part[] = [];
  for await (const part of parts) all.push(part);
  return all;
}

export const decodeWhole = async (chunks: AsyncIterable<PcmChunk>): Promise<PcmChunk> =>
  joinChunks(await allOf(chunks));

/** The seam of a loop is just one more chunk, so it has no gap. */
export async function* chunksOfPassage(stream: AudioStream, { isLooping, offsetSeconds }: Passage): PcmChunks {
  yield* stream.from(offsetSeconds);
  if (isLooping) for (;;) yield* stream.from(0);
}

/** A copy at another level, or the chunk itself at a gain of 1. */
export function scaled(chunk: PcmChunk, gain: number): PcmChunk {
  if (gain === 1) return chunk;
  const channels = chunk.channels.map((samples) => {
    const result = new Float32Array(samples.length);
    for (let frame = 0; frame < samples.length; frame++) result[frame] = (samples[frame] ?? 0) * gain;
    return result;
  });
  return { ...chunk, channels };
}
