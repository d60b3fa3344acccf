import { joinBytes } from '#shared/basics/bytes.ts';
import { memoize } from '#shared/basics/memoize.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { oggInfoOf } from './ogg-info.ts';
import { seal } from './ogg-checksum.ts';
import { hasTextAt, PAGE_HEADER_BYTES, pageAt, viewOf, type OggPage } from './ogg-pages.ts';
import type { ByteSource } from './recording/source.ts';

// The title and the credits among the tags of an Ogg Vorbis file. They go wherever it does, and the game ignores them.

const TAG_NAMES = { title: 'TITLE', author: 'ARTIST', source: 'SOURCE', licence: 'LICENSE' } as const;

type TagKey = keyof typeof TAG_NAMES;
export type AudioTags = { readonly [Key in TagKey]?: string | undefined };

/** Short enough for all four tags to fit in the part of a file that is read. */
export const MAX_TAG_CHARACTERS = 500;

export const CREDIT_FIELDS = [
  ['author', 'Author'],
  ['source', 'Source'],
  ['licence', 'Licence'],
] as const;

const SIGNATURE = '\u0003vorbis';
/** The page of tags is seldom a third of this, unless it holds a picture. */
const HEAD_BYTES = 16 * 1024;
const FULL_SEGMENT = 255;

interface TagPacket {
  /** The file's second page, which starts with the packet of tags. */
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
function tagPacketIn(bytes: Uint8Array): TagPacket | undefined {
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

const TAG_KEYS = Object.keys(TAG_NAMES) as TagKey[];

function keyOfTag(tag: Uint8Array): TagKey | undefined {
  const [name = ''] = textOf(tag).split('=', 1);
  // Most editors have a box for the copyright and none for the licence.
  if (name.toUpperCase() === 'COPYRIGHT') return 'licence';
  return TAG_KEYS.find((key) => TAG_NAMES[key] === name.toUpperCase());
}

const onOneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** A tag that is there twice, as for two authors, is joined. */
export function tagsOf(source: ByteSource): AudioTags {
  const found: Partial<Record<TagKey, string>> = {};
  for (const tag of tagPacketIn(source.read(0, HEAD_BYTES))?.tags ?? []) {
    const key = keyOfTag(tag);
    const value = key && onOneLine(textOf(tag).replace(/^[^=]*=?/, ''));
    if (key && value) found[key] = found[key] ? `${found[key]}, ${value}` : value;
  }
  return found;
}

/** Of any file of a pack. */
export const tagsOfFile = memoize((file: PackFile): AudioTags =>
  file.path.endsWith('.ogg') && !('defect' in oggInfoOf(file)) ? tagsOf(file) : {},
);

function numberBytes(number: number): Uint8Array {
  const bytes = new Uint8Array(4);
  viewOf(bytes).setUint32(0, number, true);
  return bytes;
}

/**
 * Sets the tags that are given, and removes those given as empty. The audio and the other tags stay as they are. A file
 * whose page of tags has no room is returned unchanged.
 */
export function withTags(bytes: Uint8Array, changes: AudioTags): Uint8Array {
  const changedKeys = TAG_KEYS.filter((key) => changes[key] !== undefined);
  const found = changedKeys.length > 0 ? tagPacketIn(bytes) : undefined;
  if (!found) return bytes;
  const { page, pageStart, packetBytes, vendor } = found;
  const encoder = new TextEncoder();
  const tags = [
    ...changedKeys.flatMap((key) => (changes[key] ? [encoder.encode(`${TAG_NAMES[key]}=${changes[key]}`)] : [])),
    ...found.tags.filter((tag) => !changedKeys.some((key) => key === keyOfTag(tag))),
  ];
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
  const tagged = joinBytes([
    page.bytes.subarray(0, PAGE_HEADER_BYTES - 1),
    Uint8Array.of(segments.length, ...segments),
    packet,
    page.body.subarray(packetBytes),
  ]);
  seal(tagged);
  return joinBytes([bytes.subarray(0, pageStart), tagged, bytes.subarray(pageStart + page.bytes.length)]);
}
