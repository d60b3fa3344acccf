import type { Channels } from '../pcm.ts';
import type { VorbisHeaders } from './ogg-file.ts';

/** Decodes the packets of one Vorbis stream, in order. The first packet gives no frames. */
export interface PacketDecoder {
  decode(packets: readonly Uint8Array[]): Promise<Channels>;
  /** Absent if dropping the decoder is enough. */
  close?(): void;
}

export type DecoderSetup = Pick<VorbisHeaders, 'identification' | 'setup'>;
export type OpenDecoder = (headers: DecoderSetup) => PacketDecoder;

export type DecoderRequest =
  | {
      readonly type: 'decode';
      readonly stream: number;
      readonly packets: readonly Uint8Array[];
      readonly headers: DecoderSetup;
    }
  | { readonly type: 'close'; readonly stream: number };

/** A stream has at most one request under way. */
export type DecoderReply = { readonly stream: number } & (
  | { readonly channels: Channels }
  | { readonly failure: string }
);
