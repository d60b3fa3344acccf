import { InputError } from '#shared/basics/input-error.ts';
import type { VorbisInfo } from '../ogg-info.ts';
import { hasTextAt, viewOf } from '../ogg-pages.ts';
import type { PcmChunks } from '../pcm.ts';
import { damaged, type ByteSource, type OnCutOff } from './source.ts';

type ReadSample = (view: DataView, offset: number) => number;

interface Layout {
  readonly channelCount: number;
  readonly sampleRateHz: number;
  readonly sampleBytes: number;
  readonly readSample: ReadSample;
}

const CHUNK_FRAMES = 32_768;
const FORMAT_BYTES = 16;
const EXTENSIBLE = 0xff_fe;
const UNKNOWN_SIZE = 0xff_ff_ff_ff;
/** Far above any real recording, and low enough for sums of squares to stay finite. */
const MAX_FLOAT_SAMPLE = 1e6;

const sane = (sample: number): number => (Math.abs(sample) < MAX_FLOAT_SAMPLE ? sample : 0);

/** By format tag and bytes per sample. */
const SAMPLE_READERS: Readonly<Record<string, ReadSample>> = {
  '1 1': (view, offset) => (view.getUint8(offset) - 128) / 2 ** 7,
  '1 2': (view, offset) => view.getInt16(offset, true) / 2 ** 15,
  '1 3': (view, offset) => (view.getInt8(offset + 2) * 2 ** 16 + view.getUint16(offset, true)) / 2 ** 23,
  '1 4': (view, offset) => view.getInt32(offset, true) / 2 ** 31,
  '3 4': (view, offset) => sane(view.getFloat32(offset, true)),
  '3 8': (view, offset) => sane(view.getFloat64(offset, true)),
};

function layoutOf(format: DataView): Layout {
  if (format.byteLength < FORMAT_BYTES) throw damaged('WAV');
  const isExtensible = format.getUint16(0, true) === EXTENSIBLE && format.byteLength >= 26;
  const [tag, channelCount] = [format.getUint16(isExtensible ? 24 : 0, true), format.getUint16(2, true)];
  if (channelCount === 0) throw damaged('WAV');
  const sampleBytes = format.getUint16(12, true) / channelCount;
  const readSample = SAMPLE_READERS[`${tag} ${sampleBytes}`];
  if (!readSample) throw new InputError('It is a compressed kind of WAV. Save it as plain PCM.');
  return { channelCount, sampleRateHz: format.getUint32(4, true), sampleBytes, readSample };
}

function findAudio(source: ByteSource, onCutOff?: OnCutOff): Layout & { startByte: number; endByte: number } {
  let layout: Layout | undefined;
  for (let at = 12; at + 8 <= source.sizeBytes;) {
    const header = source.read(at, at + 8);
    const [startByte, sizeBytes] = [at + 8, viewOf(header).getUint32(4, true)];
    if (hasTextAt(header, 0, 'fmt '))
      layout = layoutOf(viewOf(source.read(startByte, startByte + Math.min(sizeBytes, 40))));
    if (hasTextAt(header, 0, 'data') && layout) {
      // A recorder that was stopped, or wrote to a pipe, never filled the size in.
      const endByte = sizeBytes === 0 || sizeBytes === UNKNOWN_SIZE ? Infinity : startByte + sizeBytes;
      if (endByte > source.sizeBytes && endByte !== Infinity) onCutOff?.();
      return { ...layout, startByte, endByte: Math.min(endByte, source.sizeBytes) };
    }
    if (header[0] === 0) break;
    at = startByte + sizeBytes + (sizeBytes % 2);
  }
  throw damaged('WAV');
}

/** From its headers alone. Throws an `InputError` for one that holds nothing playable. */
export function wavInfoOf(source: ByteSource): VorbisInfo {
  const { channelCount, sampleRateHz, sampleBytes, startByte, endByte } = findAudio(source);
  const frames = Math.floor((endByte - startByte) / (channelCount * sampleBytes));
  if (frames <= 0 || sampleRateHz === 0) throw damaged('WAV');
  return { channels: channelCount, sampleRateHz, frames };
}

export async function* decodeWav(source: ByteSource, onCutOff?: OnCutOff): PcmChunks {
  const { channelCount, sampleRateHz, sampleBytes, readSample, startByte, endByte } = findAudio(source, onCutOff);
  const frameBytes = channelCount * sampleBytes;
  for (let at = startByte; at < endByte; at += CHUNK_FRAMES * frameBytes) {
    const view = viewOf(source.read(at, Math.min(endByte, at + CHUNK_FRAMES * frameBytes)));
    const channels = Array.from({ length: channelCount }, (_, channel) => {
      const samples = new Float32Array(Math.floor(view.byteLength / frameBytes));
      for (let frame = 0; frame < samples.length; frame++)
        samples[frame] = readSample(view, frame * frameBytes + channel * sampleBytes);
      return samples;
    });
    yield { channels, sampleRateHz };
  }
}
