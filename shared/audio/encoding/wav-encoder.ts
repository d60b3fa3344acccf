import { framesIn, type PcmChunk } from '../pcm.ts';

const HEADER_BYTES = 44;
const SAMPLE_BYTES = 2;
const FULL_SCALE = 32_768;
const INTEGER_PCM = 1;

function headerFor({ channels, sampleRateHz }: PcmChunk, frames: number): Uint8Array {
  const header = new Uint8Array(HEADER_BYTES);
  const view = new DataView(header.buffer);
  const frameBytes = channels.length * SAMPLE_BYTES;
  header.set(new TextEncoder().encode('RIFF....WAVEfmt '));
  view.setUint32(4, HEADER_BYTES - 8 + frames * frameBytes, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, INTEGER_PCM, true);
  view.setUint16(22, channels.length, true);
  view.setUint32(24, sampleRateHz, true);
  view.setUint32(28, sampleRateHz * frameBytes, true);
  view.setUint16(32, frameBytes, true);
  view.setUint16(34, SAMPLE_BYTES * 8, true);
  header.set(new TextEncoder().encode('data'), 36);
  view.setUint32(40, frames * frameBytes, true);
  return header;
}

function interleaved(chunk: PcmChunk): Uint8Array {
  const channelCount = chunk.channels.length;
  const values = new Int16Array(framesIn(chunk) * channelCount);
  for (const [channel, samples] of chunk.channels.entries()) {
    for (let frame = 0; frame < samples.length; frame++) {
      const value = Math.floor((samples[frame] ?? 0) * FULL_SCALE + 0.5);
      values[frame * channelCount + channel] = value >= FULL_SCALE ? FULL_SCALE - 1 : Math.max(value, -FULL_SCALE);
    }
  }
  return new Uint8Array(values.buffer);
}

/** 16-bit PCM. The header comes first, so the length must be known. */
export async function* encodeWav(chunks: AsyncIterable<PcmChunk>, frames: number): AsyncGenerator<Uint8Array, void> {
  let isFirst = true;
  for await (const chunk of chunks) {
    if (isFirst) yield headerFor(chunk, frames);
    isFirst = false;
    yield interleaved(chunk);
  }
}
