import { messageOf } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { pagesIn } from './decoding/ogg-packets.ts';
import { FIRST_BYTE, hasTextAt, MAX_PAGE_BYTES, pageAt, viewOf } from './ogg-pages.ts';

export interface VorbisInfo {
  readonly channels: number;
  readonly sampleRateHz: number;
  readonly frames: number;
}

export interface OggDefect {
  readonly kind:
    | 'unreadable'
    | 'empty'
    | 'lfs-pointer'
    | 'not-vorbis'
    | 'channels'
    | 'extra-stream'
    | 'joined'
    | 'damaged'
    | 'cut-off';
  /** A sentence on what is wrong. */
  readonly defect: string;
  /** The game plays what there is. With any other defect it is silent, or fails part of the way. */
  readonly stillPlays?: boolean;
}

export type OggInfo = VorbisInfo | OggDefect;

export const NO_AUDIO: OggDefect = { kind: 'cut-off', defect: 'It is cut off or damaged before any audio.' };
/** An intact file without samples, which is how authors mute a sound. */
export const BLANK: OggDefect = { kind: 'empty', defect: 'It holds no samples, so it plays as silence.' };
export const EXTRA_STREAM: OggDefect = {
  kind: 'extra-stream',
  defect: 'It holds a second stream beside the audio, usually cover art.',
};

const HEAD_BYTES = 1024;
/** Encoders end a page at about 4 kB. */
const USUAL_TAIL_BYTES = 8192;
const IDENTIFICATION_BYTES = 30;

const DISGUISES: readonly (readonly [offset: number, signature: string, what: string])[] = [
  [0, 'RIFF', 'a WAV file'],
  [0, 'fLaC', 'a FLAC file'],
  [4, 'ftyp', 'an M4A or MP4 file'],
  [0, 'ID3', 'an MP3 file, or has an MP3 tag in front'],
  [0, '\xff\xfb', 'an MP3 file'],
];

export const LFS_POINTER: OggDefect = {
  kind: 'lfs-pointer',
  defect: 'It is a Git LFS pointer to audio that was never fetched.',
};
export const LFS_REMEDY = 'Run "git lfs pull" in its repository.';
export const isLfsPointer = (head: Uint8Array): boolean => hasTextAt(head, 0, 'version https://git-lfs');

function notOgg(head: Uint8Array): OggDefect {
  if (isLfsPointer(head)) return LFS_POINTER;
  const what = DISGUISES.find(([offset, signature]) => hasTextAt(head, offset, signature))?.[2] ?? 'not an Ogg file';
  return { kind: 'not-vorbis', defect: `Despite its extension, it is ${what}.` };
}

function notVorbis(packet: Uint8Array): OggDefect {
  if (hasTextAt(packet, 0, 'OpusHead')) return { kind: 'not-vorbis', defect: 'It holds Opus audio, not Vorbis.' };
  const defect = hasTextAt(packet, 0, '\x7fFLAC') ? 'It holds FLAC audio, not Vorbis.' : 'It holds no Vorbis audio.';
  return { kind: 'not-vorbis', defect };
}

/** The frame count that the last whole page of this stream states. */
function lastGranule(tail: Uint8Array, serial: number): number {
  for (let offset = tail.length; offset > 0 && (offset = tail.lastIndexOf(FIRST_BYTE, offset - 1)) >= 0;) {
    const page = pageAt(tail, offset);
    if (typeof page !== 'string' && page.serial === serial && page.granule >= 0) return page.granule;
  }
  return 0;
}

function endsWithoutSamples(tail: Uint8Array, serial: number): boolean {
  const last = pagesIn(tail, 0).at(-1);
  return last?.serial === serial && last.endsStream;
}

function readInfo(file: PackFile): OggInfo {
  const head = file.read(0, HEAD_BYTES);
  if (head.length === 0) return { kind: 'empty', defect: 'The file is empty.' };
  const first = pageAt(head, 0);
  if (typeof first === 'string') return first === 'cut' ? NO_AUDIO : notOgg(head);
  // Streams that run side by side all begin before any goes on.
  const second = pageAt(head, first.bytes.length);
  if (typeof second !== 'string' && second.serial !== first.serial) return EXTRA_STREAM;
  if (!hasTextAt(first.body, 0, '\x01vorbis') || first.body.length < IDENTIFICATION_BYTES) return notVorbis(first.body);
  const [channels, sampleRateHz] = [viewOf(first.body).getUint8(11), viewOf(first.body).getUint32(12, true)];
  if (channels < 1 || channels > 2)
    return { kind: 'channels', defect: `It has ${channels} channels, and the game plays 1 or 2.` };
  const framesIn = (tailBytes: number): number =>
    lastGranule(file.read(Math.max(0, file.sizeBytes - tailBytes)), first.serial);
  const frames = framesIn(USUAL_TAIL_BYTES) || framesIn(2 * MAX_PAGE_BYTES);
  if (frames === 0 && endsWithoutSamples(file.read(Math.max(0, file.sizeBytes - MAX_PAGE_BYTES)), first.serial))
    return BLANK;
  return frames > 0 && sampleRateHz > 0 ? { channels, sampleRateHz, frames } : NO_AUDIO;
}

/** Channels, rate and length, from the two ends of the file alone. */
export const oggInfoOf = memoize((file: PackFile): OggInfo => {
  try {
    return readInfo(file);
  } catch (error) {
    return { kind: 'unreadable', defect: messageOf(error) };
  }
});
