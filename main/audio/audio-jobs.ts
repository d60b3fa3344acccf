import { statSync } from 'node:fs';
import { convertRecording, type Conversion } from '#shared/audio/editing/conversion.ts';
import { mixedDown } from '#shared/audio/editing/shaping.ts';
import { cutsAtSilences, envelopeOf, takesAt } from '#shared/audio/editing/splitting.ts';
import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { encodeVorbis } from '#shared/audio/encoding/vorbis-encoder.ts';
import type { AudioFacts } from '#shared/audio/measuring/facts.ts';
import { measure, waveformOf } from '#shared/audio/measuring/measure.ts';
import type { Waveform } from '#shared/audio/measuring/waveform.ts';
import { oggDamageOf } from '#shared/audio/ogg-inspection.ts';
import { tagsOf, withTags, type AudioTags } from '#shared/audio/ogg-tags.ts';
import { allOf, type PcmChunks } from '#shared/audio/pcm.ts';
import { decodeRecording } from '#shared/audio/recording/recording.ts';
import type { ByteSource } from '#shared/audio/recording/source.ts';
import { joinBytes } from '#shared/basics/bytes.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { attempting } from '../system/system-error.ts';
import type { OnProgress } from '../system/watch.ts';
import { readByteRange } from '../workspace/byte-range.ts';
import { tagsOfRecording } from './recording-tags.ts';

/** The bytes of a file, or its path on the computer, so that a large one is read a part at a time. */
export type AudioInput = Uint8Array | string;

/** Enough to zoom in on 10 ms of a 15-second file. */
const WAVEFORM_BINS = 2 ** 17;

function sourceOf(input: AudioInput): ByteSource {
  if (typeof input !== 'string') return fileFromBytes('', input);
  const stats = attempting('read it', () => statSync(input));
  if (!stats.isFile()) throw new InputError(stats.isDirectory() ? 'It is a folder.' : 'It is not a plain file.');
  return {
    sizeBytes: stats.size,
    read: (startByte = 0, endByte = stats.size) =>
      attempting('read it', () => readByteRange(input, startByte, Math.min(endByte, stats.size))),
  };
}

export const AUDIO_JOBS = {
  async convert(job: { input: AudioInput; treatment: Treatment }, onProgress: OnProgress): Promise<Conversion> {
    const source = sourceOf(job.input);
    const conversion = await convertRecording(source, job.treatment, onProgress);
    if (conversion.isCopy) return conversion;
    return { ...conversion, bytes: withTags(conversion.bytes, await tagsOfRecording(job.input, source)) };
  },
  /** Undefined if it cannot be decoded whole. */
  async reencode({ bytes, quality }: { bytes: Uint8Array; quality: number }): Promise<Uint8Array | undefined> {
    const file = fileFromBytes('', bytes);
    if (oggDamageOf(file)) return undefined;
    return withTags(joinBytes(await allOf(encodeVorbis(decodeRecording(file), quality))), tagsOf(file));
  },
  tags: (input: AudioInput): Promise<AudioTags> => tagsOfRecording(input, sourceOf(input)),
  /** The takes between its silences, as WAV. Undefined if there are fewer than two. */
  async split(input: AudioInput): Promise<Uint8Array[] | undefined> {
    const decoded = (): PcmChunks => mixedDown(decodeRecording(sourceOf(input)));
    const { sampleRateHz = 0 } = (await decoded().next()).value ?? {};
    const cuts = cutsAtSilences(envelopeOf(await waveformOf(decoded(), WAVEFORM_BINS), sampleRateHz));
    return cuts.length > 1 ? takesAt(decoded(), cuts) : undefined;
  },
  transliterate: async (text: string): Promise<string> =>
    (await import('#shared/audio/transliterate.ts')).transliterated(text),
  measure: async (input: AudioInput): Promise<AudioFacts> => measure(decodeRecording(sourceOf(input))),
  waveform: async (input: AudioInput): Promise<Waveform> => waveformOf(decodeRecording(sourceOf(input)), WAVEFORM_BINS),
};
