import { encodeWav } from '#shared/audio/encoding/wav-encoder.ts';
import { allOf, framesIn, partOf, type PcmChunk } from '#shared/audio/pcm.ts';

export function sine({
  seconds = 1,
  hertz = 997,
  amplitude = 0.5,
  channels = 1,
  sampleRateHz = 44_100,
} = {}): PcmChunk {
  const wave = (_: unknown, frame: number) => amplitude * Math.sin((2 * Math.PI * hertz * frame) / sampleRateHz);
  const length = Math.round(seconds * sampleRateHz);
  return { channels: Array.from({ length: channels }, () => Float32Array.from({ length }, wave)), sampleRateHz };
}

/** In uneven pieces, as a decoder gives it. */
export async function* inChunks(whole: PcmChunk, frames = 5003) {
  for (let frame = 0; frame < framesIn(whole); frame += frames) yield partOf(whole, frame, frame + frames);
}

const collect = async (parts: AsyncIterable<Uint8Array>) => new Uint8Array(Buffer.concat(await allOf(parts)));

export const wavOf = (whole: PcmChunk) => collect(encodeWav(inChunks(whole), framesIn(whole)));

export const rmsOf = (samples: Float32Array) =>
  Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);

export const largestStepIn = (samples: Float32Array) =>
  samples.reduce((most, sample, at) => Math.max(most, Math.abs(sample - (samples[at - 1] ?? sample))), 0);
