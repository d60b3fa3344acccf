export interface OggPage {
  readonly startByte: number;
  readonly endByte: number;
  readonly serial: number;
  /** The frames that the stream has given by the end of this page, or -1 if no packet ends on it. */
  readonly granule: number;
  readonly beginsStream: boolean;
  readonly endsStream: boolean;
  /** The first piece is the rest of a packet from the page before. */
  readonly continuesPacket: boolean;
  /** The last piece goes on in the next page. */
  readonly leavesPacketOpen: boolean;
  readonly pieces: readonly Uint8Array[];
}

const HEADER_BYTES = 27;
const FULL_SEGMENT_BYTES = 255;
/** "OggS" */
const CAPTURE_PATTERN = 0x4f676753;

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
export function pagesIn(bytes: Uint8Array, firstByte: number): OggPage[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pages: OggPage[] = [];
  for (let start = 0; start + HEADER_BYTES <= bytes.length; start++) {
    if (view.getUint32(start) !== CAPTURE_PATTERN || view.getUint8(start + 4) !== 0) continue;
    const bodyStart = start + HEADER_BYTES + view.getUint8(start + HEADER_BYTES - 1);
    const segments = bytes.subarray(start + HEADER_BYTES, bodyStart);
    const end = segments.reduce((sum, length) => sum + length, bodyStart);
    if (end > bytes.length) break;
    pages.push({
      startByte: firstByte + start,
      endByte: firstByte + end,
      serial: view.getUint32(start + 14, true),
      granule: Number(view.getBigInt64(start + 6, true)),
      beginsStream: (view.getUint8(start + 5) & 2) !== 0,
      endsStream: (view.getUint8(start + 5) & 4) !== 0,
      continuesPacket: (view.getUint8(start + 5) & 1) === 1,
      leavesPacketOpen: segments.at(-1) === FULL_SEGMENT_BYTES,
      pieces: piecesOf(segments, bytes.subarray(bodyStart, end)),
    });
    start = end - 1;
  }
  return pages;
}

function joined(head: Uint8Array, tail: Uint8Array): Uint8Array {
  const whole = new Uint8Array(head.length + tail.length);
  whole.set(head);
  whole.set(tail, head.length);
  return whole;
}

/** Puts packets together from consecutive pages. A packet whose beginning it has not seen is dropped. */
export class PacketJoiner {
  private open: Uint8Array | undefined;

  packetsEndingOn({ pieces, continuesPacket, leavesPacketOpen }: OggPage): Uint8Array[] {
    const packets = [...pieces];
    const rest = continuesPacket ? packets.shift() : undefined;
    if (rest && this.open) packets.unshift(joined(this.open, rest));
    this.open = leavesPacketOpen ? packets.pop() : undefined;
    return packets;
  }
}
