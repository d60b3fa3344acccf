import type { AudioSource } from '#shared/audio/voice-command.ts';
import { framesIn, type AudioStream, type AudioSupply, type PcmChunk } from '../audio-supply.ts';
import { BoundedCache } from './bounded-cache.ts';
import type { OpenDecoder } from './packet-decoder.ts';
import { VorbisStream } from './vorbis-stream.ts';

export interface SupplyOptions {
  readBytes(path: string, startByte: number, endByte: number): Promise<Uint8Array>;
  readonly openDecoder: OpenDecoder;
  /** An offline context outruns any stream, so it needs `Infinity`. */
  readonly streamsAboveSeconds?: number;
}

const CACHE_BYTES = 512 * 1024 * 1024;
/** Decoding more than this before the start would be heard as a delay. */
const STREAMS_ABOVE_SECONDS = 15;

async function decodeWhole(stream: AudioStream): Promise<AudioBuffer> {
  const chunks: PcmChunk[] = [];
  for await (const chunk of stream.from(0)) chunks.push(chunk);
  const buffer = new AudioBuffer({
    length: chunks.reduce((sum, chunk) => sum + framesIn(chunk), 0),
    numberOfChannels: chunks[0]?.channels.length,
    sampleRate: chunks[0]?.sampleRateHz ?? 0,
  });
  let frame = 0;
  for (const chunk of chunks) {
    for (const [channel, samples] of chunk.channels.entries()) buffer.copyToChannel(samples, channel, frame);
    frame += framesIn(chunk);
  }
  return buffer;
}

/** Short files are decoded whole and cached. Long ones are streamed. */
export function vorbisSupply(options: SupplyOptions): AudioSupply {
  const { readBytes, openDecoder, streamsAboveSeconds = STREAMS_ABOVE_SECONDS } = options;
  const cache = new BoundedCache<AudioBuffer>(
    CACHE_BYTES,
    ({ length, numberOfChannels }) => length * numberOfChannels * Float32Array.BYTES_PER_ELEMENT,
  );
  return {
    async open({ path, revision, sizeBytes, durationSeconds }: AudioSource) {
      const read = (startByte: number, endByte: number): Promise<Uint8Array> => readBytes(path, startByte, endByte);
      const stream = new VorbisStream({ sizeBytes, durationSeconds, read }, openDecoder);
      if (durationSeconds > streamsAboveSeconds) return stream;
      return cache.get(`${revision} ${path}`, () => decodeWhole(stream));
    },
  };
}
