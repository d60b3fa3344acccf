import { FLACDecoder, type FLACDecodedAudio } from '@wasm-audio-decoders/flac';
import { viewOf } from '../ogg-pages.ts';
import type { Channels, PcmChunk, PcmChunks } from '../pcm.ts';
import { damaged, partsOf, type ByteSource, type OnCutOff } from './source.ts';

const LAST_BLOCK_FLAG = 0x80;
/** From the signature to the low 32 bits of the stated length, which is 0 if unknown. */
const FRAME_COUNT_OFFSET = 22;

export function chunkOfFlac({ channelData, sampleRate, errors }: FLACDecodedAudio): PcmChunk {
  if (errors.length > 0) throw damaged('FLAC');
  return { channels: channelData as unknown as Channels, sampleRateHz: sampleRate };
}

/** Past the tags and pictures, in which the decoder might see frames. */
function audioStartByte(source: ByteSource, signatureByte: number): number {
  for (let at = signatureByte + 4; at + 4 <= source.sizeBytes;) {
    const header = viewOf(source.read(at, at + 4));
    at += 4 + (header.getUint32(0) & 0xff_ff_ff);
    if (header.getUint8(0) & LAST_BLOCK_FLAG) return at;
  }
  throw damaged('FLAC');
}

export async function* decodeFlac(source: ByteSource, signatureByte: number, onCutOff?: OnCutOff): PcmChunks {
  const decoder = new FLACDecoder();
  await decoder.ready;
  let [hasRead, frames] = [false, 0];
  for (const part of partsOf(source, audioStartByte(source, signatureByte))) {
    hasRead ||= part.length >= 4;
    if (!hasRead) continue;
    const decoded = await decoder.decode(part);
    frames += decoded.samplesDecoded;
    yield chunkOfFlac(decoded);
  }
  if (!hasRead) return;
  const last = await decoder.flush();
  const countByte = signatureByte + FRAME_COUNT_OFFSET;
  const isCutOff = frames + last.samplesDecoded < viewOf(source.read(countByte, countByte + 4)).getUint32(0);
  if (isCutOff) onCutOff?.();
  // The frame in which it was cut does not decode.
  yield chunkOfFlac(isCutOff ? { ...last, errors: [] } : last);
}
