import { InputError } from '#shared/basics/input-error.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { DECODED_CACHE_BYTES, decodedCache } from '../decoding/decoded-cache.ts';
import { VorbisStream } from '../decoding/vorbis-stream.ts';
import { openWasmDecoder } from '../decoding/wasm-decoder.ts';
import { oggInfoOf } from '../ogg-info.ts';
import { allOf, framesIn, partOf, type AudioStream, type PcmChunk } from '../pcm.ts';
import type { AudioSource } from '../voice-command.ts';

/** Three minutes of stereo. */
const MAX_CACHED_FILE_BYTES = DECODED_CACHE_BYTES / 8;

const decodedBytes = (frames: number, channels: number): number => frames * channels * Float32Array.BYTES_PER_ELEMENT;

/**
 * Opens a stack's files for a mix of that length. Those that may be heard twice are decoded once, if they are small.
 */
export function packStreams(stack: PackStack, mixSeconds: number): (source: AudioSource) => AudioStream {
  const cached = decodedCache<PcmChunk[]>((chunks) =>
    chunks.reduce((sum, chunk) => sum + decodedBytes(framesIn(chunk), chunk.channels.length), 0),
  );
  return ({ path, sizeBytes, durationSeconds }) => {
    const file = stack.top(path);
    const info = file && oggInfoOf(file);
    if (!file || !info || 'defect' in info) throw new InputError(`${path} cannot be played.`);
    const read = async (startByte: number, endByte: number): Promise<Uint8Array> => file.read(startByte, endByte);
    const stream = new VorbisStream({ sizeBytes, durationSeconds, read }, openWasmDecoder);
    if (durationSeconds > mixSeconds || decodedBytes(info.frames, info.channels) > MAX_CACHED_FILE_BYTES) return stream;
    return {
      async *from(offsetSeconds) {
        let skippedFrames = Math.min(Math.round(offsetSeconds * info.sampleRateHz), info.frames - 1);
        for (const chunk of await cached(path, () => allOf(stream.from(0)))) {
          if (skippedFrames < framesIn(chunk)) yield partOf(chunk, Math.max(0, skippedFrames));
          skippedFrames -= framesIn(chunk);
        }
      },
    };
  };
}
