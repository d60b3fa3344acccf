import { OggVorbisDecoder } from '@wasm-audio-decoders/ogg-vorbis';
import { createOggEncoder } from 'wasm-media-encoders';
import { SAMPLE_RATE, type Signal } from './signal.ts';

const VORBIS_QUALITY = 1;

export async function encodeOgg(channels: readonly Signal[]): Promise<Uint8Array> {
  const encoder = await createOggEncoder();
  // A fixed serial number makes the bytes the same on every run.
  encoder.configure({
    channels: channels.length === 1 ? 1 : 2,
    sampleRate: SAMPLE_RATE,
    vbrQuality: VORBIS_QUALITY,
    oggSerialNo: 1,
  });
  const body = encoder.encode([...channels]).slice();
  return Buffer.concat([body, encoder.finalize()]);
}

export async function decodeOgg(bytes: Uint8Array): Promise<Signal[]> {
  const decoder = new OggVorbisDecoder();
  await decoder.ready;
  try {
    const { channelData, errors } = await decoder.decodeFile(bytes);
    if (errors[0]) throw new Error(`The audio does not decode: ${errors[0].message}`);
    return channelData;
  } finally {
    decoder.free();
  }
}
