import { InputError } from '#shared/basics/input-error.ts';
import { isLfsPointer, LFS_POINTER, LFS_REMEDY, NO_AUDIO } from '../ogg-info.ts';
import { hasTextAt } from '../ogg-pages.ts';
import { framesIn, type PcmChunk, type PcmChunks } from '../pcm.ts';
import { decodeFlac } from './flac.ts';
import { decodeMp3, findMp3Start } from './mp3.ts';
import { decodeOgg } from './ogg.ts';
import { damaged, type ByteSource, type OnCutOff } from './source.ts';
import { decodeWav } from './wav.ts';

const ID3_HEADER_BYTES = 10;
const MAX_CHANNELS = 8;
const [MIN_RATE_HZ, MAX_RATE_HZ] = [4000, 768_000];
const READABLE = 'WAV, MP3, FLAC, Opus or Ogg Vorbis';
const BLANK_RECORDING = "It is blank: it holds no samples. To silence one of the game's sounds, mute it.";

/** Taggers put these in front of any kind of file. */
function afterId3Tags(source: ByteSource): number {
  for (let at = 0; ;) {
    const header = source.read(at, at + ID3_HEADER_BYTES);
    if (!hasTextAt(header, 0, 'ID3')) return at;
    at += ID3_HEADER_BYTES + header.subarray(6).reduce((size, byte) => size * 128 + (byte & 0x7f), 0);
  }
}

function decoderOf(source: ByteSource, onCutOff?: OnCutOff): [format: string, chunks: PcmChunks] {
  if (source.sizeBytes === 0) throw new InputError('The file is empty.');
  const startByte = afterId3Tags(source);
  const head = source.read(startByte, startByte + 32);
  if (isLfsPointer(head)) throw new InputError(`${LFS_POINTER.defect} ${LFS_REMEDY}`);
  if (hasTextAt(head, 8, 'WAVE') && hasTextAt(head, 0, 'R') && !hasTextAt(head, 0, 'RIFX'))
    return ['WAV', decodeWav(source, onCutOff)];
  if (hasTextAt(head, 0, 'OggS')) return ['Ogg', decodeOgg(source, onCutOff)];
  if (hasTextAt(head, 0, 'fLaC')) return ['FLAC', decodeFlac(source, startByte, onCutOff)];
  if (hasTextAt(head, 4, 'ftyp'))
    throw new InputError(
      `It is an M4A or MP4 file. Drop it on the studio's window, which reads those, or save it as ${READABLE}.`,
    );
  const firstFrame = findMp3Start(source, startByte);
  if (firstFrame) return ['MP3', decodeMp3(source, firstFrame, onCutOff)];
  throw new InputError(`It is not ${READABLE} audio.`);
}

function requireUsable({ channels, sampleRateHz }: PcmChunk, first: PcmChunk): void {
  if (channels.length !== first.channels.length || sampleRateHz !== first.sampleRateHz)
    throw new InputError('Its sample rate or its number of channels changes part of the way through.');
  if (channels.length > MAX_CHANNELS)
    throw new InputError(`It has ${channels.length} channels. Mix it down to stereo.`);
  if (sampleRateHz < MIN_RATE_HZ || sampleRateHz > MAX_RATE_HZ)
    throw new InputError(`It has an invalid sample rate of ${sampleRateHz} Hz.`);
}

/** Decodes by content, whatever the name says, with speakers in WAV's order. Throws an `InputError` with the cause. */
export async function* decodeRecording(source: ByteSource, onCutOff?: OnCutOff): PcmChunks {
  let isCutOff = false;
  const [format, chunks] = decoderOf(source, () => {
    isCutOff = true;
    onCutOff?.();
  });
  let first: PcmChunk | undefined;
  try {
    for await (const chunk of chunks) {
      if (framesIn(chunk) === 0) continue;
      requireUsable(chunk, (first ??= chunk));
      yield chunk;
    }
  } catch (error) {
    // The decoders trap or throw in many ways on bad data.
    throw error instanceof InputError ? error : damaged(format);
  }
  if (first) return;
  // Only these two mark their end, so that a whole file without samples can be distinguished from a truncated one.
  const isBlank = !isCutOff && (format === 'Ogg' || format === 'WAV');
  throw new InputError(isBlank ? BLANK_RECORDING : NO_AUDIO.defect);
}
