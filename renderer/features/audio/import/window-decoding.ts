import { encodeWav } from '#shared/audio/encoding/wav-encoder.ts';
import { hasTextAt } from '#shared/audio/ogg-pages.ts';
import { allOf, framesIn, MIX_RATE_HZ, type PcmChunk } from '#shared/audio/pcm.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS, requireSizeWithin } from '#shared/basics/limits.ts';

// Chromium's decoder reads M4A, which the studio's own decoders do not. It holds the whole recording in memory.

export const RECORDING_EXTENSIONS = '.wav,.mp3,.m4a,.flac,.opus,.ogg,.oga';

/** A WAV that the window made from all or part of `source`, whose credits it should keep. */
export class DecodedFile extends File {
  constructor(
    parts: readonly Uint8Array[],
    name: string,
    readonly source: File,
  ) {
    super([...parts] as BlobPart[], name);
  }
}

export async function decodeInWindow(file: File): Promise<PcmChunk> {
  const isLossless = /\.(wav|flac)$/i.test(file.name);
  requireSizeWithin(isLossless ? LIMITS.windowLosslessBytes : LIMITS.windowLossyBytes, file.size, 'It');
  const bytes = await file.arrayBuffer();
  const buffer = await new OfflineAudioContext(1, 1, MIX_RATE_HZ).decodeAudioData(bytes).catch(() => {
    throw new InputError('It is damaged, protected, or not audio that the studio can read. Save it as WAV.');
  });
  const channels = Array.from({ length: buffer.numberOfChannels }, (_, channel) => buffer.getChannelData(channel));
  return { channels, sampleRateHz: buffer.sampleRate };
}

export async function* asOneChunk(chunk: PcmChunk): AsyncGenerator<PcmChunk, void> {
  yield chunk;
}

/** An M4A as a WAV, whatever its name says. Any other file as it is. */
export async function readableOf(file: File): Promise<File> {
  if (!hasTextAt(new Uint8Array(await file.slice(0, 8).arrayBuffer()), 4, 'ftyp')) return file;
  const whole = await decodeInWindow(file);
  return new DecodedFile(await allOf(encodeWav(asOneChunk(whole), framesIn(whole))), file.name, file);
}
