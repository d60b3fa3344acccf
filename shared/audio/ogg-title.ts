import { joinBytes } from '#shared/basics/bytes.ts';
import { seal } from './ogg-checksum.ts';
import { hasTextAt, PAGE_HEADER_BYTES, pageAt, viewOf, type OggPage } from './ogg-pages.ts';
import type { ByteSource } from './recording/source.ts';

// The TITLE among the tags of an Ogg Vorbis file. It goes wherever the file does, and the game ignores it.

const SIGNATURE = '\u0003vorbis';
const TITLE = /^title=/i;
/** The page of tags is seldom a third of this, unless it holds a picture. */
const HEAD_BYTES = 16 * 1024;
const FULL_SEGMENT = 255;

interface Tags {
  /** The second of the file. The packet of tags starts it. */
  readonly page: OggPage;
  readonly pageStart: number;
  readonly packetBytes: number;
  readonly vendor: Uint8Array;
  readonly tags: readonly Uint8Array[];
}

const segmentsOf = ({ bytes, body }: OggPage): Uint8Array =>
  bytes.subarray(PAGE_HEADER_BYTES, bytes.length - body.length);
const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** Undefined if the tags are damaged, or run on past their page. */
function tagsIn(bytes: Uint8Array): Tags | undefined {
  const first = pageAt(bytes, 0);
  const page = typeof first === 'string' ? first : pageAt(bytes, first.bytes.length);
  if (typeof first === 'string' || typeof page === 'string' || !hasTextAt(page.body, 0, SIGNATURE)) return undefined;
  const lastSegment = segmentsOf(page).findIndex((length) => length < FULL_SEGMENT);
  if (lastSegment < 0) return undefined;
  const packet = page.body.subarray(0, lastSegment * FULL_SEGMENT + (segmentsOf(page)[lastSegment] ?? 0));
  let at = SIGNATURE.length;
  const nextNumber = (): number => ((at += 4) <= packet.length ? viewOf(packet).getUint32(at - 4, true) : 0);
  const nextText = (): Uint8Array => {
    const length = nextNumber();
    return packet.subarray(at, (at += length));
  };
  const vendor = nextText();
  const tags = Array.from({ length: Math.min(nextNumber(), packet.length) }, nextText);
  return at < packet.length
    ? { page, pageStart: first.bytes.length, packetBytes: packet.length, vendor, tags }
    : undefined;
}

export function titleOf(source: ByteSource): string | undefined {
  const tags = tagsIn(source.read(0, HEAD_BYTES))?.tags.map(textOf);
  return tags?.find((tag) => TITLE.test(tag))?.replace(TITLE, '') || undefined;
}

function numberBytes(number: number): Uint8Array {
  const bytes = new Uint8Array(4);
  viewOf(bytes).setUint32(0, number, true);
  return bytes;
}

/** The audio and the other tags stay as they are. So does a file whose page of tags has no room. */
export function withTitle(bytes: Uint8Array, title: string | undefined): Uint8Array {
  const found = title === undefined ? undefined : tagsIn(bytes);
  if (!found) return bytes;
  const { page, pageStart, packetBytes, vendor } = found;
  const encoder = new TextEncoder();
  const tags = [encoder.encode(`TITLE=${title}`), ...found.tags.filter((tag) => !TITLE.test(textOf(tag)))];
  const packet = joinBytes([
    encoder.encode(SIGNATURE),
    numberBytes(vendor.length),
    vendor,
    numberBytes(tags.length),
    ...tags.flatMap((tag) => [numberBytes(tag.length), tag]),
    Uint8Array.of(1),
  ]);
  const segments = [
    ...new Uint8Array(Math.floor(packet.length / FULL_SEGMENT)).fill(FULL_SEGMENT),
    packet.length % FULL_SEGMENT,
    ...segmentsOf(page).subarray(Math.floor(packetBytes / FULL_SEGMENT) + 1),
  ];
  if (segments.length > FULL_SEGMENT) return bytes;
  const titled = joinBytes([
    page.bytes.subarray(0, PAGE_HEADER_BYTES - 1),
    Uint8Array.of(segments.length, ...segments),
    packet,
    page.body.subarray(packetBytes),
  ]);
  seal(titled);
  return joinBytes([bytes.subarray(0, pageStart), titled, bytes.subarray(pageStart + page.bytes.length)]);
}
