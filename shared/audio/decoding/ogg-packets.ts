import { joinBytes } from '#shared/basics/bytes.ts';
import { FIRST_BYTE, PAGE_HEADER_BYTES, pageAt, type OggPage } from '../ogg-pages.ts';

/** A page with its place in the file, and its body split into packets or parts of them. */
export interface SplitPage extends Pick<OggPage, 'serial' | 'granule' | 'beginsStream' | 'endsStream'> {
  readonly startByte: number;
  readonly endByte: number;
  /** The first piece is the rest of a packet from the page before. */
  readonly continuesPacket: boolean;
  /** The last piece goes on in the next page. */
  readonly leavesPacketOpen: boolean;
  readonly pieces: readonly Uint8Array[];
}

const FULL_SEGMENT_BYTES = 255;
const FLAGS_OFFSET = 5;

function piecesOf(segments: Uint8Array, body: Uint8Array): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  let [start, end] = [0, 0];
  for (const [index, length] of segments.entries()) {
    end += length;
    if (length === FULL_SEGMENT_BYTES && index < segments.length - 1) continue;
    pieces.push(body.subarray(start, end));
    start = end;
  }
  return pieces;
}

/** The whole pages in a stretch of a file that begins at `firstByte`. Whatever is not a page is skipped. */
export function pagesIn(bytes: Uint8Array, firstByte: number): SplitPage[] {
  const pages: SplitPage[] = [];
  for (let start = 0; start < bytes.length; start++) {
    const page = bytes[start] === FIRST_BYTE ? pageAt(bytes, start) : 'foreign';
    if (page === 'foreign') continue;
    if (page === 'cut') break;
    const { serial, granule, beginsStream, endsStream, body } = page;
    const segments = page.bytes.subarray(PAGE_HEADER_BYTES, page.bytes.length - body.length);
    pages.push({
      serial,
      granule,
      beginsStream,
      endsStream,
      startByte: firstByte + start,
      endByte: firstByte + start + page.bytes.length,
      continuesPacket: ((page.bytes[FLAGS_OFFSET] ?? 0) & 1) === 1,
      leavesPacketOpen: segments.at(-1) === FULL_SEGMENT_BYTES,
      pieces: piecesOf(segments, body),
    });
    start += page.bytes.length - 1;
  }
  return pages;
}

/** Puts packets together from consecutive pages. A packet whose beginning it has not seen is dropped. */
export class PacketJoiner {
  private open: Uint8Array | undefined;

  packetsEndingOn({ pieces, continuesPacket, leavesPacketOpen }: SplitPage): Uint8Array[] {
    const packets = [...pieces];
    const rest = continuesPacket ? packets.shift() : undefined;
    if (rest && this.open) packets.unshift(joinBytes([this.open, rest]));
    this.open = leavesPacketOpen ? packets.pop() : undefined;
    return packets;
  }
}
