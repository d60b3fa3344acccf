import { OggVorbisDecoder } from '@wasm-audio-decoders/ogg-vorbis';
import { beforeAll, describe, expect, it } from 'vitest';
import { createOggEncoder } from 'wasm-media-encoders';
import { seededRandom } from '#shared/basics/random.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { PacketJoiner, pagesIn } from './ogg-packets.ts';
import { VorbisStream } from './vorbis-stream.ts';
import { openWasmDecoder } from './wasm-decoder.ts';

const RATE = 44_100;
const FRAMES = 40 * RATE + 123;

/** Noise that comes and goes, so that the bit rate varies and a guess at a byte is off. */
async function unevenNoise() {
  const random = seededRandom(1);
  const noise = () =>
    Float32Array.from({ length: FRAMES }, (_, at) => (at < FRAMES / 3 ? 0.001 : 1) * (random() - 0.5));
  const encoder = await createOggEncoder();
  encoder.configure({ channels: 2, sampleRate: RATE, vbrQuality: 7, oggSerialNo: 7 });
  return new Uint8Array(Buffer.concat([encoder.encode([noise(), noise()]).slice(), encoder.finalize().slice()]));
}

function open(bytes: Uint8Array, durationSeconds: number) {
  const reads: number[] = [];
  const read = async (start: number, end: number) => (reads.push(end - start), Buffer.from(bytes).subarray(start, end));
  return { reads, stream: new VorbisStream({ sizeBytes: bytes.length, durationSeconds, read }, openWasmDecoder) };
}

async function leftChannel(stream: VorbisStream, offsetSeconds: number, maxFrames = Infinity) {
  const parts: Buffer[] = [];
  let frames = 0;
  for await (const { channels } of stream.from(offsetSeconds)) {
    parts.push(bytesOf(channels[0]!.subarray(0, maxFrames - frames)));
    if ((frames += channels[0]!.length) >= maxFrames) break;
  }
  return Buffer.concat(parts);
}

const bytesOf = (samples: Float32Array) => Buffer.from(samples.buffer, samples.byteOffset, samples.byteLength);

describe('a Vorbis stream', () => {
  let file: Uint8Array;
  let whole: Float32Array;
  beforeAll(async () => {
    file = await unevenNoise();
    const decoder = new OggVorbisDecoder();
    await decoder.ready;
    whole = (await decoder.decodeFile(file)).channelData[0]!;
  }, 120_000);

  it('gives every frame of the file and no more', async () => {
    const decoded = await leftChannel(open(file, FRAMES / RATE).stream, 0);
    expect(decoded.length / 4).toBe(FRAMES);
    expect(decoded.equals(bytesOf(whole))).toBe(true);
  });

  it('reads its rate from bytes that are a view of a larger buffer', async () => {
    const { value } = await open(file, FRAMES / RATE)
      .stream.from(0)
      .next();
    expect(value!.sampleRateHz).toBe(RATE);
  });

  it.each([1, 500, 3 * RATE, 13 * RATE + 7, 14 * RATE, 29 * RATE + 1, FRAMES - 5000, FRAMES - 1])(
    'starts on the very frame when asked for frame %i',
    async (frame) => {
      const decoded = await leftChannel(open(file, FRAMES / RATE).stream, frame / RATE, 9000);
      expect(decoded.equals(bytesOf(whole.subarray(frame, frame + 9000)))).toBe(true);
    },
  );

  it('does not read its way to a late offset', async () => {
    const { stream, reads } = open(file, FRAMES / RATE);
    await leftChannel(stream, 0, 1);
    reads.length = 0;
    await leftChannel(stream, 39.5, 1);
    expect(reads.reduce((sum, bytes) => sum + bytes)).toBeLessThan(file.length / 3);
  });

  it.each([
    ['has no pages', () => new Uint8Array(5000)],
    ['ends within its headers', (tone: Uint8Array) => tone.slice(0, 200)],
    ['has only headers', (tone: Uint8Array) => tone.slice(0, pagesIn(tone, 0)[1]!.endByte)],
    ['has damaged code books', (tone: Uint8Array) => tone.fill(0xff, 400, 2000)],
  ])('says that a file is damaged if it %s', async (_, damage) => {
    await expect(leftChannel(open(damage(await oggTone()), 1).stream, 0)).rejects.toThrow(/damaged/);
  });
});

describe('packets that span pages', () => {
  const page = (continuesPacket: boolean, leavesPacketOpen: boolean, ...pieces: number[][]) => ({
    startByte: 0,
    endByte: 0,
    serial: 0,
    granule: 0,
    continuesPacket,
    leavesPacketOpen,
    pieces: pieces.map((piece) => Uint8Array.from(piece)),
  });
  const pages = [page(false, true, [1], [2]), page(true, true, [3]), page(true, false, [4], [5])];
  const packetsFrom = (first: number) => {
    const joiner = new PacketJoiner();
    return pages.slice(first).flatMap((next) => joiner.packetsEndingOn(next).map((packet) => [...packet]));
  };

  it('are joined', () => expect(packetsFrom(0)).toEqual([[1], [2, 3, 4], [5]]));
  it('are dropped if their beginning was skipped', () => expect(packetsFrom(1)).toEqual([[5]]));
});
