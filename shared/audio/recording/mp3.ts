import { MPEGDecoder } from 'mpg123-decoder';
import { joinBytes } from '#shared/basics/bytes.ts';
import { hasTextAt, viewOf } from '../ogg-pages.ts';
import type { Channels, PcmChunks } from '../pcm.ts';
import { partsOf, type ByteSource, type OnCutOff } from './source.ts';

interface FrameHeader {
  readonly sizeBytes: number;
  readonly isMono: boolean;
  /** The bits that all frames of one file share: version, layer and rate. */
  readonly kind: number;
}

const MPEG_1_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG_1_RATES_HZ = [44_100, 48_000, 32_000];
/** By the version bits. */
const RATE_DIVISORS = [4, 0, 2, 1];
const SEARCH_BYTES = 16 * 1024;

/** Of a layer 3 frame. */
function headerAt(bytes: Uint8Array, offset: number): FrameHeader | undefined {
  if (bytes[offset] !== 0xff) return undefined;
  const [second = 0, third = 0, fourth = 0] = bytes.subarray(offset + 1, offset + 4);
  const divisor = RATE_DIVISORS[(second >> 3) & 3];
  const kilobits = (divisor === 1 ? MPEG_1_KILOBITS : MPEG_2_KILOBITS)[third >> 4];
  const fullRateHz = MPEG_1_RATES_HZ[(third >> 2) & 3];
  if ((second & 0xe6) !== 0xe2 || !divisor || !kilobits || !fullRateHz) return undefined;
  const sizeBytes = Math.floor(((divisor === 1 ? 144_000 : 72_000) * kilobits * divisor) / fullRateHz);
  return {
    sizeBytes: sizeBytes + ((third >> 1) & 1),
    isMono: fourth >> 6 === 3,
    kind: (second & 0x1e) * 256 + (third & 0x0c),
  };
}

/** The first of three frames in a row, since two bytes alone often look like a header. */
export function findMp3Start(source: ByteSource, fromByte: number): (FrameHeader & { startByte: number }) | undefined {
  const bytes = source.read(fromByte, fromByte + SEARCH_BYTES);
  for (let offset = 0; offset < bytes.length; offset++) {
    const first = headerAt(bytes, offset);
    const second = first && headerAt(bytes, offset + first.sizeBytes);
    if (!first || second?.kind !== first.kind) continue;
    const third = headerAt(bytes, offset + first.sizeBytes + second.sizeBytes);
    if (third?.kind === first.kind) return { ...first, startByte: fromByte + offset };
  }
  return undefined;
}

/** The number of frames that the encoder wrote into the first one, after side information of one of three sizes. */
function statedFrameCount(first: Uint8Array): number | undefined {
  const at = [13, 21, 36].find((offset) => hasTextAt(first, offset, 'Xing') || hasTextAt(first, offset, 'Info'));
  if (at === undefined || at + 12 > first.length) return undefined;
  return viewOf(first).getUint32(at + 4) & 1 ? viewOf(first).getUint32(at + 8) : undefined;
}

/** Whole frames only. The decoder never returns from some kinds of rubbish, so tags and damage are left out here. */
function* frameRuns(source: ByteSource, startByte: number, kind: number, onCutOff?: OnCutOff): Iterable<Uint8Array[]> {
  let count = 0;
  let rest: Uint8Array = new Uint8Array();
  for (const part of partsOf(source, startByte)) {
    const bytes = joinBytes([rest, part]);
    const frames: Uint8Array[] = [];
    let offset = 0;
    while (offset + 4 <= bytes.length) {
      const header = headerAt(bytes, offset);
      if (header?.kind !== kind) offset++;
      else if (offset + header.sizeBytes > bytes.length) break;
      else frames.push(bytes.subarray(offset, (offset += header.sizeBytes)));
    }
    rest = bytes.subarray(offset);
    count += frames.length;
    yield frames;
  }
  const stated = statedFrameCount(source.read(startByte, startByte + 48));
  if (
    stated === undefined ? headerAt(rest, 0)?.kind === kind : count < stated || (count === stated && rest.length >= 4)
  )
    onCutOff?.();
}

/** The encoder's padding is taken off, where the file says how much there is. */
export async function* decodeMp3(
  source: ByteSource,
  first: FrameHeader & { startByte: number },
  onCutOff?: OnCutOff,
): PcmChunks {
  const decoder = new MPEGDecoder();
  await decoder.ready;
  for (const frames of frameRuns(source, first.startByte, first.kind, onCutOff)) {
    const { channelData, sampleRate } = decoder.decodeFrames(frames);
    yield { channels: channelData.slice(0, first.isMono ? 1 : 2) as unknown as Channels, sampleRateHz: sampleRate };
  }
}
