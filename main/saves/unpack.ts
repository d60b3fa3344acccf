import { gunzipSync, inflateSync } from 'node:zlib';
import { decompressBlock } from 'lz4js';
import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { sizeInWords } from '#shared/basics/words.ts';
import { errorCodeOf } from '../system/system-error.ts';

/** How a region file says that a chunk is packed. */
export const COMPRESSIONS = { gzip: 1, zlib: 2, none: 3, lz4: 4, custom: 127 } as const;

const LZ4 = { magic: 'LZ4Block', headerBytes: 21, stored: 1, packed: 2 } as const;
/** Most chunks fit, so that they unpack in one piece. */
const USUAL_BYTES = 96 * 1024;

export const tooLarge = (): InputError => new InputError(`it is larger than ${sizeInWords(LIMITS.chunkBytes)}`);
const garbled = (): InputError => new InputError('it cannot be unpacked');

/** The blocks of lz4-java, which are not the LZ4 frame format. */
function unpackLz4(data: Buffer): Uint8Array {
  const blocks: Uint8Array[] = [];
  for (let at = 0, totalBytes = 0; ;) {
    const start = at + LZ4.headerBytes;
    if (start > data.length || data.toString('latin1', at, at + LZ4.magic.length) !== LZ4.magic) throw garbled();
    const [method, packedBytes, sizeBytes] = [
      data.readUInt8(at + 8) >> 4,
      data.readUInt32LE(at + 9),
      data.readUInt32LE(at + 13),
    ];
    if (sizeBytes === 0) return Buffer.concat(blocks);
    if ((totalBytes += sizeBytes) > LIMITS.chunkBytes) throw tooLarge();
    at = start + packedBytes;
    // The library does not stop at the end of its output, so data that claims too little must not reach it.
    if (at > data.length || packedBytes > sizeBytes + sizeBytes / 128 + 16) throw garbled();
    const packed = data.subarray(start, at);
    const block = method === LZ4.stored ? packed : new Uint8Array(sizeBytes);
    const madeBytes = method === LZ4.packed ? decompressBlock(packed, block, 0, packedBytes, 0) : packedBytes;
    if (madeBytes !== sizeBytes || (method !== LZ4.stored && method !== LZ4.packed)) throw garbled();
    blocks.push(block);
  }
}

/** Stops at the limit. The message of its `InputError` is a clause: "it cannot be unpacked". */
export function unpack(compression: number, data: Buffer): Uint8Array {
  if (compression === COMPRESSIONS.none) return data;
  if (compression === COMPRESSIONS.lz4) return unpackLz4(data);
  if (compression === COMPRESSIONS.custom) throw new InputError('a mod compressed it with its own method');
  if (compression !== COMPRESSIONS.gzip && compression !== COMPRESSIONS.zlib)
    throw new InputError('it uses an unknown compression method');
  try {
    const options = { maxOutputLength: LIMITS.chunkBytes, chunkSize: USUAL_BYTES };
    return compression === COMPRESSIONS.gzip ? gunzipSync(data, options) : inflateSync(data, options);
  } catch (error) {
    throw errorCodeOf(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : garbled();
  }
}
