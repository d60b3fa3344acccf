import type { PackFile } from '#shared/pack/pack-file.ts';

export const FIRST_BYTE = 'O'.charCodeAt(0);
export const PAGE_HEADER_BYTES = 27;
export const MAX_PAGE_BYTES = PAGE_HEADER_BYTES + 255 + 255 * 255;
export const WINDOW_BYTES = 8 * 1024 * 1024;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reads its fields when they are asked for, since a check goes through every page of a pack. */
export class OggPage {
  constructor(
    readonly view: DataView,
    readonly finishedPackets: number,
  ) {}

  get bytes(): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset, this.view.byteLength);
  }

  get body(): Uint8Array {
    return this.bytes.subarray(PAGE_HEADER_BYTES + this.view.getUint8(PAGE_HEADER_BYTES - 1));
  }

  get serial(): number {
    return this.view.getUint32(14, true);
  }

  get beginsStream(): boolean {
    return (this.view.getUint8(5) & 2) !== 0;
  }

  get endsStream(): boolean {
    return (this.view.getUint8(5) & 4) !== 0;
  }

  /** For Vorbis, the frames up to the end of this page. Negative if no packet ends on it. */
  get granule(): number {
    return Number(this.view.getBigInt64(6, true));
  }
}

export function hasTextAt(bytes: Uint8Array, offset: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (bytes[offset + index] !== text.charCodeAt(index)) return false;
  return true;
}

/** `cut`: the bytes end before the page does. `foreign`: no page starts here. */
export function pageAt(bytes: Uint8Array, offset: number): OggPage | 'cut' | 'foreign' {
  if (!hasTextAt(bytes, offset, 'OggS\0'.slice(0, bytes.length - offset))) return 'foreign';
  const tableStart = offset + PAGE_HEADER_BYTES;
  const bodyStart = tableStart + (bytes[tableStart - 1] ?? 0);
  let end = bodyStart;
  let finishedPackets = 0;
  for (let segment = tableStart; segment < bodyStart; segment++) {
    const length = bytes[segment] ?? 0;
    end += length;
    if (length < 255) finishedPackets++;
  }
  if (end > bytes.length) return 'cut';
  return new OggPage(new DataView(bytes.buffer, bytes.byteOffset + offset, end - offset), finishedPackets);
}

/**
 * The pages of a file, read a part at a time. If something else follows the last of them, that is given too. With a
 * `buffer` of `WINDOW_BYTES` to read into, a page lasts only until the next is asked for.
 */
export function* pagesOf(file: PackFile, buffer?: Uint8Array): Iterable<ReturnType<typeof pageAt>> {
  const windowAt = (startByte: number): Uint8Array => file.read(startByte, startByte + WINDOW_BYTES, buffer);
  let [windowStart, window] = [0, windowAt(0)];
  for (let position = 0; position < file.sizeBytes;) {
    const windowEnd = windowStart + WINDOW_BYTES;
    if (position + MAX_PAGE_BYTES > windowEnd && windowEnd < file.sizeBytes)
      [windowStart, window] = [position, windowAt(position)];
    const page = pageAt(window, position - windowStart);
    yield page;
    if (typeof page === 'string') return;
    position += page.view.byteLength;
  }
}
