import { messageOf } from '../input-error.ts';
import { memoize } from '../memoize.ts';
import type { PackFile } from '../pack/pack-file.ts';

export interface VorbisInfo {
  readonly channels: number;
  readonly sampleRateHz: number;
  readonly frames: number;
}

export type OggInfo = VorbisInfo | { readonly defect: string };

const PAGE_HEADER_BYTES = 27;
const MAX_PAGE_BYTES = PAGE_HEADER_BYTES + 255 + 255 * 255;
const HEAD_BYTES = 512;

const hasTextAt = (bytes: Uint8Array, offset: number, text: string): boolean =>
  Array.from(text).every((character, index) => bytes[offset + index] === character.charCodeAt(0));
const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The frame count that the last whole page of this stream states. */
function lastGranule(tail: Uint8Array, serial: number): number {
  const view = viewOf(tail);
  for (let page = tail.length - PAGE_HEADER_BYTES; page >= 0; page--) {
    if (tail[page] !== 0x4f || !hasTextAt(tail, page, 'OggS\0') || view.getUint32(page + 14, true) !== serial) continue;
    const table = page + PAGE_HEADER_BYTES;
    const body = table + (tail[table - 1] ?? 0);
    const end = tail.subarray(table, body).reduce((sum, length) => sum + length, body);
    const granule = Number(view.getBigInt64(page + 6, true));
    if (end <= tail.length && granule >= 0) return granule;
  }
  return 0;
}

function readInfo(file: PackFile): OggInfo {
  const head = file.read(0, HEAD_BYTES);
  if (head.length === 0) return { defect: 'The file is empty.' };
  if (!hasTextAt(head, 0, 'OggS')) return { defect: 'It is not an Ogg file, whatever its name says.' };
  const packet = PAGE_HEADER_BYTES + (head[PAGE_HEADER_BYTES - 1] ?? 0);
  if (!hasTextAt(head, packet, '\x01vorbis') || head.length < packet + 16)
    return { defect: 'It holds no Vorbis audio.' };
  const view = viewOf(head);
  const [channels, sampleRateHz] = [view.getUint8(packet + 11), view.getUint32(packet + 12, true)];
  if (channels < 1 || channels > 2) return { defect: `It has ${channels} channels, and the game plays 1 or 2.` };
  const frames = lastGranule(file.read(Math.max(0, file.sizeBytes - 2 * MAX_PAGE_BYTES)), view.getUint32(14, true));
  return frames > 0 && sampleRateHz > 0 ? { channels, sampleRateHz, frames } : { defect: 'It is cut off or damaged.' };
}

/** Channels, rate and length, from the two ends of the file alone. */
export const oggInfoOf = memoize((file: PackFile): OggInfo => {
  try {
    return readInfo(file);
  } catch (error) {
    return { defect: messageOf(error) };
  }
});
