import { InputError } from '#shared/basics/input-error.ts';
import type { AudioStream, PcmChunk } from '../pcm.ts';
import { pagesFrom, readHeaders, seekPage, type OggFile, type VorbisHeaders } from './ogg-file.ts';
import { PacketJoiner } from './ogg-packets.ts';
import type { OpenDecoder } from './packet-decoder.ts';

/** About a second of audio. Less means more messages; more, and one file holds up the others. */
const BATCH_PACKETS = 48;

/** An Ogg Vorbis file that can be decoded from any frame, a little at a time. */
export class VorbisStream implements AudioStream {
  private headers: Promise<VorbisHeaders> | undefined;

  constructor(
    private readonly file: OggFile,
    private readonly openDecoder: OpenDecoder,
  ) {}

  async *from(offsetSeconds: number): AsyncGenerator<PcmChunk, void> {
    const headers = await (this.headers ??= readHeaders(this.file));
    const { sampleRateHz, frames } = headers;
    const firstFrame = Math.min(Math.round(offsetSeconds * sampleRateHz), frames - 1);
    const soughtByte = firstFrame > 0 ? await seekPage(this.file, headers, firstFrame) : undefined;
    const decoder = this.openDecoder(headers);
    let frame = 0;
    try {
      for await (const { packets, leadsUpToFrame } of this.batches(headers, soughtByte)) {
        const decoded = await decoder.decode(packets);
        // The last packet is padded beyond the end of the file.
        const [start, end] = [Math.max(0, firstFrame - frame), frames - frame];
        frame = leadsUpToFrame ?? frame + (decoded[0]?.length ?? 0);
        const channels = decoded.map((samples) => samples.subarray(start, end));
        if (leadsUpToFrame === undefined && channels[0]?.length) yield { channels, sampleRateHz };
        if (frame >= frames) return;
      }
    } finally {
      decoder.close?.();
    }
    if (frame === 0) throw new InputError('Its Vorbis data is damaged.');
  }

  /** After a seek, the first page only primes the decoder and tells where it is. */
  private async *batches(
    { serial, audioStartByte }: VorbisHeaders,
    soughtByte: number | undefined,
  ): AsyncGenerator<{ readonly packets: Uint8Array[]; readonly leadsUpToFrame?: number }, void> {
    const joiner = new PacketJoiner();
    const packets: Uint8Array[] = [];
    let isPrimed = soughtByte === undefined;
    for await (const page of pagesFrom(this.file, soughtByte ?? audioStartByte)) {
      if (page.serial !== serial) continue;
      // Copies, since a message to a worker would carry the whole buffer behind a view.
      packets.push(...joiner.packetsEndingOn(page).map((packet) => new Uint8Array(packet)));
      if (!isPrimed && packets.length > 0) {
        isPrimed = true;
        yield { packets: packets.splice(0), leadsUpToFrame: page.granule };
      }
      while (packets.length >= BATCH_PACKETS) yield { packets: packets.splice(0, BATCH_PACKETS) };
    }
    if (packets.length > 0) yield { packets };
  }
}
