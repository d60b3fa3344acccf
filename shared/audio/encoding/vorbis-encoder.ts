import { createOggEncoder } from 'wasm-media-encoders';
import { InputError } from '#shared/basics/input-error.ts';
import { framesIn, partOf, type PcmChunk } from '../pcm.ts';

/** About 160 kbit/s in stereo. */
const VORBIS_QUALITY = 5;
const MAX_RATE_HZ = 192_000;
/** The encoder keeps a copy of what it is given on its small stack. */
const MAX_FRAMES_AT_ONCE = 8192;

/** Mono or stereo. The same audio gives the same bytes. */
export async function* encodeVorbis(
  chunks: AsyncIterable<PcmChunk>,
  quality = VORBIS_QUALITY,
): AsyncGenerator<Uint8Array, void> {
  const encoder = await createOggEncoder();
  let isConfigured = false;
  for await (const chunk of chunks) {
    if (!isConfigured) {
      const { sampleRateHz: sampleRate, channels } = chunk;
      if (sampleRate > MAX_RATE_HZ)
        throw new InputError(`Its sample rate of ${sampleRate} Hz is too high for Vorbis. Save it at 48000 Hz.`);
      encoder.configure({
        channels: channels.length === 1 ? 1 : 2,
        sampleRate,
        vbrQuality: quality,
        oggSerialNo: 1,
      });
      isConfigured = true;
    }
    for (let frame = 0; frame < framesIn(chunk); frame += MAX_FRAMES_AT_ONCE) {
      const bytes = encoder.encode(partOf(chunk, frame, frame + MAX_FRAMES_AT_ONCE).channels);
      // The encoder reuses its buffer.
      if (bytes.length > 0) yield bytes.slice();
    }
  }
  if (!isConfigured) throw new InputError('It holds no audio.');
  yield encoder.finalize().slice();
}
