import { InputError } from '#shared/basics/input-error.ts';
import { clamp } from '#shared/basics/numbers.ts';
import { MAX_PAGE_BYTES, viewOf } from '../ogg-pages.ts';
import { PacketJoiner, pagesIn, type SplitPage } from './ogg-packets.ts';

/** A file that is read in parts. */
export interface OggFile {
  readonly sizeBytes: number;
  readonly durationSeconds: number;
  read(startByte: number, endByte: number): Promise<Uint8Array>;
}

export interface VorbisHeaders {
  readonly identification: Uint8Array;
  readonly setup: Uint8Array;
  readonly serial: number;
  readonly sampleRateHz: number;
  readonly frames: number;
  readonly audioStartByte: number;
}

/** Any range of this length holds a whole page, wherever it begins. */
const PROBE_BYTES = 2 * MAX_PAGE_BYTES;
/** Some seconds of audio, and always a whole page. Little enough for a track to start at once. */
const READ_BYTES = 128 * 1024;
const IDENTIFICATION_BYTES = 30;

export async function* pagesFrom(
  file: Omit<OggFile, 'durationSeconds'>,
  startByte: number,
): AsyncGenerator<SplitPage, void> {
  for (let at = startByte; at < file.sizeBytes;) {
    const endByte = Math.min(at + READ_BYTES, file.sizeBytes);
    const pages = pagesIn(await file.read(at, endByte), at);
    yield* pages;
    if (endByte === file.sizeBytes) return;
    at = pages.at(-1)?.endByte ?? endByte - MAX_PAGE_BYTES;
  }
}

export async function readHeaders(file: OggFile): Promise<VorbisHeaders> {
  const joiner = new PacketJoiner();
  const packets: Uint8Array[] = [];
  let serial: number | undefined;
  for await (const page of pagesFrom(file, 0)) {
    serial ??= page.serial;
    if (page.serial === serial) packets.push(...joiner.packetsEndingOn(page));
    // The second packet holds only the title and the like.
    const [identification, , setup] = packets.map((packet) => new Uint8Array(packet));
    if (!identification || !setup) continue;
    if (identification.length < IDENTIFICATION_BYTES || identification[0] !== 1 || setup[0] !== 5) break;
    const sampleRateHz = viewOf(identification).getUint32(12, true);
    const frames = Math.round(file.durationSeconds * sampleRateHz);
    return { identification, setup, serial, sampleRateHz, frames, audioStartByte: page.endByte };
  }
  throw new InputError('Its Vorbis headers are missing or damaged.');
}

/** The first byte of the last page that ends by that frame. Undefined if the very first page ends later. */
export async function seekPage(file: OggFile, headers: VorbisHeaders, frame: number): Promise<number | undefined> {
  let found: number | undefined;
  let low = { byte: headers.audioStartByte, frame: 0 };
  let high = { byte: file.sizeBytes, frame: headers.frames };
  while (low.byte < high.byte) {
    const guess = low.byte + ((frame - low.frame) / (high.frame - low.frame || 1)) * (high.byte - low.byte);
    const at = Math.floor(clamp(guess - PROBE_BYTES / 2, low.byte, high.byte - 1));
    const pages = pagesIn(await file.read(at, Math.min(at + PROBE_BYTES, file.sizeBytes)), at).filter(
      ({ serial, granule }) => serial === headers.serial && granule >= 0,
    );
    const before = pages.findLast(({ granule }) => granule <= frame);
    const after = pages.find(({ granule }) => granule > frame);
    found = before?.startByte ?? found;
    if (before && after) break;
    if (before) low = { byte: before.endByte, frame: before.granule };
    else high = { byte: at, frame: after?.granule ?? high.frame };
  }
  return found;
}
