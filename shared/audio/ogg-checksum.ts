import { viewOf, type OggPage } from './ogg-pages.ts';

// Ogg's CRC-32 is not the zip's: it runs from the high bit, and starts and ends without inversion.

const POLYNOMIAL = 0x04_c1_1d_b7;
const CHECKSUM_OFFSET = 22;

/** Tables of 256: the remainder of each byte, with none to seven zero bytes after it. */
const TABLES = new Int32Array(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  let remainder = byte << 24;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ (remainder < 0 ? POLYNOMIAL : 0);
  TABLES[byte] = remainder;
}
for (let index = 256; index < TABLES.length; index++) {
  const shorter = TABLES[index - 256] as number;
  TABLES[index] = (shorter << 8) ^ (TABLES[shorter >>> 24] as number);
}

/** Eight bytes at a time, since a check reads all the audio of a pack. */
function continueCrc(start: number, view: DataView, from: number, to: number): number {
  const tables = TABLES;
  let crc = start;
  let index = from;
  for (; index + 8 <= to; index += 8) {
    const high = crc ^ view.getInt32(index);
    const low = view.getInt32(index + 4);
    crc =
      (tables[low & 255] as number) ^
      (tables[256 + ((low >>> 8) & 255)] as number) ^
      (tables[512 + ((low >>> 16) & 255)] as number) ^
      (tables[768 + (low >>> 24)] as number) ^
      (tables[1024 + (high & 255)] as number) ^
      (tables[1280 + ((high >>> 8) & 255)] as number) ^
      (tables[1536 + ((high >>> 16) & 255)] as number) ^
      (tables[1792 + (high >>> 24)] as number);
  }
  for (; index < to; index++) crc = (crc << 8) ^ (tables[(crc >>> 24) ^ view.getUint8(index)] as number);
  return crc;
}

const ZEROS = viewOf(new Uint8Array(4));

/** The checksum is that of the page with zeros in its place. */
function checksumOf(view: DataView): number {
  const head = continueCrc(continueCrc(0, view, 0, CHECKSUM_OFFSET), ZEROS, 0, 4);
  return continueCrc(head, view, CHECKSUM_OFFSET + 4, view.byteLength);
}

export const isIntact = ({ view }: OggPage): boolean => checksumOf(view) === view.getInt32(CHECKSUM_OFFSET, true);

/** Writes the checksum into a page that was changed. */
export function seal(page: Uint8Array): void {
  const view = viewOf(page);
  view.setInt32(CHECKSUM_OFFSET, checksumOf(view), true);
}
