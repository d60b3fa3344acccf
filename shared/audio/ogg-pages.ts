import type { PackFile } from '../pack/pack-file.ts';

export const PAGE_HEADER_BYTES = 27;
export const MAX_PAGE_BYTES = PAGE_HEADER_BYTES + 255 + 255 * 255;
const CHECKSUM_OFFSET = 22;
const WINDOW_BYTES = 8 * 1024 * 1024;

export interface OggPage {
  readonly bytes: Uint8Array;
  readonly serial: number;
  readonly beginsStream: boolean;
  readonly endsStream: boolean;
  /** For Vorbis, the frames up to the end of this page. Negative if no packet ends on it. */
  readonly granule: number;
  readonly finishedPackets: number;
  readonly body: Uint8Array;
}

export const hasTextAt = (bytes: Uint8Array, offset: number, text: string): boolean =>
  Array.from(text).every((character, index) => bytes[offset + index] === character.charCodeAt(0));

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** `cut`: the bytes end before the page does. `foreign`: no page starts here. */
export function pageAt(bytes: Uint8Array, offset: number): OggPage | 'cut' | 'foreign' {
  if (!hasTextAt(bytes, offset, 'OggS\0'.slice(0, bytes.length - offset))) return 'foreign';
  const tableStart = offset + PAGE_HEADER_BYTES;
  const bodyStart = tableStart + (bytes[tableStart - 1] ?? 0);
  const segments = bytes.subarray(tableStart, bodyStart);
  const end = segments.reduce((sum, length) => sum + length, bodyStart);
  if (end > bytes.length) return 'cut';
  const page = bytes.subarray(offset, end);
  const view = viewOf(page);
  return {
    bytes: page,
    serial: view.getUint32(14, true),
    beginsStream: (view.getUint8(5) & 2) !== 0,
    endsStream: (view.getUint8(5) & 4) !== 0,
    granule: Number(view.getBigInt64(6, true)),
    finishedPackets: segments.filter((length) => length < 255).length,
    body: bytes.subarray(bodyStart, end),
  };
}

/** The pages of a file, read a part at a time. If something else follows the last of them, that is given too. */
export function* pagesOf(file: PackFile): Iterable<ReturnType<typeof pageAt>> {
  let [windowStart, window] = [0, file.read(0, WINDOW_BYTES)];
  for (let position = 0; position < file.sizeBytes;) {
    const windowEnd = windowStart + WINDOW_BYTES;
    if (position + MAX_PAGE_BYTES > windowEnd && windowEnd < file.sizeBytes)
      [windowStart, window] = [position, file.read(position, position + WINDOW_BYTES)];
    const page = pageAt(window, position - windowStart);
    yield page;
    if (typeof page === 'string') return;
    position += page.bytes.length;
  }
}

// Ogg's CRC-32 is not the zip's: it runs from the high bit, and starts and ends without inversion.
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte << 24;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ (remainder < 0 ? 0x04_c1_1d_b7 : 0);
  return remainder;
});

function continueCrc(start: number, bytes: Uint8Array): number {
  let crc = start;
  for (let index = 0; index < bytes.length; index++)
    crc = (crc << 8) ^ (CRC_TABLE[(crc >>> 24) ^ (bytes[index] ?? 0)] ?? 0);
  return crc;
}

export function isIntact({ bytes }: OggPage): boolean {
  const parts = [bytes.subarray(0, CHECKSUM_OFFSET), new Uint8Array(4), bytes.subarray(CHECKSUM_OFFSET + 4)];
  return parts.reduce(continueCrc, 0) === viewOf(bytes).getInt32(CHECKSUM_OFFSET, true);
}
