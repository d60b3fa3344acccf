import { createOggEncoder } from 'wasm-media-encoders';

/** A real Ogg Vorbis file of a sine wave. */
export async function oggTone({
  seconds = 1,
  hertz = 440,
  amplitude = 0.5,
  channels = 1 as 1 | 2,
  sampleRate = 44_100,
} = {}) {
  const samples = Float32Array.from(
    { length: Math.round(seconds * sampleRate) },
    (_, frame) => amplitude * Math.sin((2 * Math.PI * hertz * frame) / sampleRate),
  );
  const encoder = await createOggEncoder();
  encoder.configure({ channels, sampleRate, vbrQuality: 4, oggSerialNo: 1 });
  // The encoder reuses its buffer, hence the copies.
  const chunks = [encoder.encode(channels === 1 ? [samples] : [samples, samples]).slice(), encoder.finalize().slice()];
  return new Uint8Array(Buffer.concat(chunks));
}
