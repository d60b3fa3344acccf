import { FLACDecoder } from '@wasm-audio-decoders/flac';
import { OpusDecoder } from 'opus-decoder';
import { InputError } from '#shared/basics/input-error.ts';
import { pagesFrom } from '../decoding/ogg-file.ts';
import { PacketJoiner } from '../decoding/ogg-packets.ts';
import { openWasmDecoder } from '../decoding/wasm-decoder.ts';
import { hasTextAt, viewOf } from '../ogg-pages.ts';
import { framesIn, gainOfDecibels, partOf, scaled, type Channels, type PcmChunk, type PcmChunks } from '../pcm.ts';
import { chunkOfFlac } from './flac.ts';
import { damaged, type ByteSource, type OnCutOff } from './source.ts';

/** Takes all packets of a stream after its first, headers included. */
interface StreamDecoder {
  /** Counted by the pages, but not played. */
  readonly skippedFrames: number;
  decode(packets: Uint8Array[]): Promise<PcmChunk | undefined>;
}

const OPUS_RATE_HZ = 48_000;
const OPUS_HEAD_BYTES = 19;
const VORBIS_HEAD_BYTES = 30;

/** Where each speaker of WAV's order is found in that of Vorbis and Opus, by the number of channels. */
const SPEAKER_ORDERS: Readonly<Record<number, readonly number[]>> = {
  3: [0, 2, 1],
  5: [0, 2, 1, 3, 4],
  6: [0, 2, 1, 5, 3, 4],
  7: [0, 2, 1, 6, 5, 3, 4],
  8: [0, 2, 1, 7, 5, 6, 3, 4],
};

const inWavOrder = (channels: Channels): Channels =>
  SPEAKER_ORDERS[channels.length]?.flatMap((index) => channels.slice(index, index + 1)) ?? channels;

function vorbisDecoder(identification: Uint8Array): StreamDecoder {
  const sampleRateHz = viewOf(identification).getUint32(12, true);
  const headers: Uint8Array[] = [];
  let decoder: ReturnType<typeof openWasmDecoder> | undefined;
  return {
    skippedFrames: 0,
    async decode(packets) {
      headers.push(...packets.splice(0, 2 - headers.length));
      const [, setup] = headers;
      if (!setup || packets.length === 0) return undefined;
      decoder ??= openWasmDecoder({ identification, setup });
      return { channels: inWavOrder(await decoder.decode(packets)), sampleRateHz };
    },
  };
}

function opusDecoder(head: Uint8Array): StreamDecoder {
  const [view, channels] = [viewOf(head), head[9]];
  const mapping = head[18] !== 0 && {
    streamCount: head[19],
    coupledStreamCount: head[20],
    channelMappingTable: [...head.subarray(21)],
  };
  const [skippedFrames, gain] = [view.getUint16(10, true), gainOfDecibels(view.getInt16(16, true) / 256)];
  const decoder = new OpusDecoder({ channels, preSkip: skippedFrames, ...mapping });
  return {
    skippedFrames,
    async decode(packets) {
      await decoder.ready;
      const { channelData, errors } = decoder.decodeFrames(
        packets.filter((packet) => !hasTextAt(packet, 0, 'OpusTags')),
      );
      if (errors.length > 0) throw damaged('Opus');
      return scaled({ channels: inWavOrder(channelData as unknown as Channels), sampleRateHz: OPUS_RATE_HZ }, gain);
    },
  };
}

function flacDecoder(): StreamDecoder {
  const decoder = new FLACDecoder();
  return {
    skippedFrames: 0,
    async decode(packets) {
      await decoder.ready;
      return chunkOfFlac(await decoder.decodeFrames(packets.filter(([first]) => first === 0xff)));
    },
  };
}

function decoderFor(head: Uint8Array): StreamDecoder | undefined {
  if (hasTextAt(head, 0, '\x01vorbis') && head.length >= VORBIS_HEAD_BYTES) return vorbisDecoder(head);
  if (hasTextAt(head, 0, 'OpusHead') && head.length >= OPUS_HEAD_BYTES) return opusDecoder(head);
  return hasTextAt(head, 0, '\x7fFLAC') ? flacDecoder() : undefined;
}

/** Vorbis, Opus or FLAC. Streams beside the audio are left out, and files that were joined play one after another. */
export async function* decodeOgg(source: ByteSource, onCutOff?: OnCutOff): PcmChunks {
  const file = { sizeBytes: source.sizeBytes, read: async (start: number, end: number) => source.read(start, end) };
  let link: { serial: number; decoder: StreamDecoder; joiner: PacketJoiner; frames: number } | undefined;
  let hasEnded = false;
  for await (const page of pagesFrom(file, 0)) {
    const [head] = page.pieces;
    const decoder = page.beginsStream && head && link?.frames !== 0 && decoderFor(head);
    if (decoder) link = { serial: page.serial, decoder, joiner: new PacketJoiner(), frames: 0 };
    if (decoder || page.serial !== link?.serial) continue;
    hasEnded = page.endsStream;
    const chunk = await link.decoder.decode(link.joiner.packetsEndingOn(page));
    if (!chunk) continue;
    // The last packet is padded beyond the end.
    const framesLeft = page.endsStream ? page.granule - link.decoder.skippedFrames - link.frames : Infinity;
    link.frames += framesIn(chunk);
    yield partOf(chunk, 0, Math.max(0, framesLeft));
  }
  if (!link) throw new InputError('It is an Ogg file without Vorbis, Opus or FLAC audio.');
  if (!hasEnded) onCutOff?.();
}
