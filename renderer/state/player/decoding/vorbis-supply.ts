import { isWavPath } from '#shared/audio/audio-info.ts';
import { decodedCache } from '#shared/audio/decoding/decoded-cache.ts';
import type { OpenDecoder } from '#shared/audio/decoding/packet-decoder.ts';
import { VorbisStream } from '#shared/audio/decoding/vorbis-stream.ts';
import { decodeWhole, framesIn, type PcmChunks } from '#shared/audio/pcm.ts';
import { decodeWav } from '#shared/audio/recording/wav.ts';
import type { AudioSource } from '#shared/audio/voice-command.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import type { AudioSupply } from '../audio-supply.ts';

export interface SupplyOptions {
  readBytes(path: string, startByte: number, endByte: number, revision: string): Promise<Uint8Array>;
  readonly openDecoder: OpenDecoder;
  /** An offline context outruns any stream, so it needs `Infinity`. */
  readonly streamsAboveSeconds?: number;
}

/** Decoding more than this before the start would be heard as a delay. */
const STREAMS_ABOVE_SECONDS = 15;

async function bufferOf(chunks: PcmChunks): Promise<AudioBuffer> {
  const whole = await decodeWhole(chunks);
  const { channels, sampleRateHz } = whole;
  const buffer = new AudioBuffer({
    length: framesIn(whole),
    numberOfChannels: channels.length,
    sampleRate: sampleRateHz,
  });
  for (const [channel, samples] of channels.entries()) buffer.copyToChannel(samples, channel);
  return buffer;
}

/** Short files, and Bedrock's WAV files, are decoded whole and cached. Long ones are streamed. */
export function vorbisSupply(options: SupplyOptions): AudioSupply {
  const { readBytes, openDecoder, streamsAboveSeconds = STREAMS_ABOVE_SECONDS } = options;
  const cached = decodedCache<AudioBuffer>(
    ({ length, numberOfChannels }) => length * numberOfChannels * Float32Array.BYTES_PER_ELEMENT,
  );
  return {
    async open({ path, revision, sizeBytes, durationSeconds }: AudioSource) {
      const read = (startByte: number, endByte: number): Promise<Uint8Array> =>
        readBytes(path, startByte, endByte, revision);
      const decodeWavFile = async (): Promise<AudioBuffer> =>
        bufferOf(decodeWav(fileFromBytes(path, await read(0, sizeBytes))));
      if (isWavPath(path)) return cached(`${revision} ${path}`, decodeWavFile);
      const stream = new VorbisStream({ sizeBytes, durationSeconds, read }, openDecoder);
      if (durationSeconds > streamsAboveSeconds) return stream;
      return cached(`${revision} ${path}`, () => bufferOf(stream.from(0)));
    },
  };
}
