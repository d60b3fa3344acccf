import { OggVorbisDecoder } from '@wasm-audio-decoders/ogg-vorbis';
import { InputError } from '#shared/basics/input-error.ts';
import type { Channels } from '../pcm.ts';
import type { OpenDecoder } from './packet-decoder.ts';

type ParsedPages = Parameters<OggVorbisDecoder['decodeOggPages']>[0];

/** Unpacking and compiling the library takes longer than starting a file, so it is worth doing ahead. */
export const warmUpDecoder = (): Promise<void> => new OggVorbisDecoder().ready;

/** Decodes on the calling thread. The library's own Ogg parser cannot seek, so it is handed pages ready parsed. */
export const openWasmDecoder: OpenDecoder = ({ identification, setup }) => {
  const decoder = new OggVorbisDecoder();
  const header = { vorbisSetup: setup };
  let unsentPages = [{ data: identification, codecFrames: [] }];
  return {
    async decode(packets) {
      await decoder.ready;
      const codecFrames = packets.map((data) => ({ data, header }));
      const pages = [...unsentPages, { data: new Uint8Array(), codecFrames }];
      unsentPages = [];
      const decoded = await decoder.decodeOggPages(pages as unknown as ParsedPages).catch(() => undefined);
      if (!decoded) throw new InputError('Its Vorbis data is damaged.');
      return decoded.channelData as unknown as Channels;
    },
  };
};
