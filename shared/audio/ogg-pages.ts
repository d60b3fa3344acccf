import type { PackFile } from '#shared/pack/pack-file.ts';

export const FIRST_BYTE = 'O'.charCodeAt(0);
export const PAGE_HEADER_BYTES = 27;
export const MAX_PAGE_BYTES = PAGE_HEADER_BYTES + 255 + 255 * 255;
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

export function hasTextAt(bytes: Uint8Array, offset: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (bytes[offset + index] !== text.charCodeAt(index)) return false;
  return true;
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** `cut`: the bytes end before the page does. `foreign`: no page starts here. */
export function pageAt(bytes: Uint8Array, offset: number): OggPage | 'cut' | 'foreign' {
  if (!hasTextAt(bytes, offset, 'OggS\0'.slice(0, bytes.length - offset))) return 'foreign';
  const tableStart = offset + PAGE_HEADER_BYTES;
  const bodyStart = tableStart + (bytes[tableStart - 1] ?? 0);
  let [end, finishedPackets] = [bodyStart, 0];
  for (let segment = tableStart; segment < bodyStart; segment++) {
    const length = bytes[segment] ?? 0;
    end += length;
    if (length < 255) finishedPackets++;
  }
  if (end > bytes.length) return 'cut';
  // Not `subarray`, which is slow on one of Node's buffers.
  const page = new Uint8Array(bytes.buffer, bytes.byteOffset + offset, end - offset);
  const view = viewOf(page);
  return {
    bytes: page,
    serial: view.getUint32(14, true),
    beginsStream: (view.getUint8(5) & 2) !== 0,
    endsStream: (view.getUint8(5) & 4) !== 0,
    granule: Number(view.getBigInt64(6, true)),
    finishedPackets,
    body: page.subarray(bodyStart - offset),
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
