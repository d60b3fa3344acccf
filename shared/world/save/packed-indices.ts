import { InputError } from '#shared/basics/input-error.ts';
import { LongArray, type Tag } from '#shared/minecraft/nbt-reader.ts';

/** The bits that an index into a palette of this length takes. */
export const bitsFor = (paletteLength: number): number => 32 - Math.clz32(paletteLength - 1);

/** From 1.16: as many as fit go into each long, and the rest of it is unused. */
function unpackPadded(longs: DataView, bits: number, indices: Uint16Array): void {
  const [mask, perLong] = [(1 << bits) - 1, Math.floor(64 / bits)];
  for (let cell = 0, at = 0; cell < indices.length; at += 8) {
    let high = longs.getInt32(at);
    let low = longs.getInt32(at + 4);
    for (const end = Math.min(indices.length, cell + perLong); cell < end; cell++) {
      indices[cell] = low & mask;
      low = (low >>> bits) | (high << (32 - bits));
      high >>>= bits;
    }
  }
}

/** Most sections have so few states that an index is half a byte. */
function unpackNibbles(longs: DataView, indices: Uint16Array): void {
  const bytes = new Uint8Array(longs.buffer, longs.byteOffset, longs.byteLength);
  const pairs = new Int32Array(indices.buffer, indices.byteOffset, bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at ^ 7] as number;
    pairs[at] = (byte & 15) | ((byte >> 4) << 16);
  }
}

/** Before 1.16 an index may straddle two longs. */
function unpackTight(longs: DataView, bits: number, indices: Uint16Array): void {
  const mask = (1 << bits) - 1;
  for (let cell = 0, bit = 0; cell < indices.length; cell++, bit += bits) {
    const word = bit >> 5;
    const shift = bit & 31;
    // A long's low half comes second in the file.
    const carried = shift + bits > 32 ? longs.getInt32(((word + 1) ^ 1) << 2) << (32 - shift) : 0;
    indices[cell] = ((longs.getInt32((word ^ 1) << 2) >>> shift) | carried) & mask;
  }
}

/** Fills `indices` from the longs of a section. */
export function unpackIndices(data: Tag | undefined, bits: number, isPadded: boolean, indices: Uint16Array): void {
  const longCount = Math.ceil(isPadded ? indices.length / Math.floor(64 / bits) : (indices.length * bits) / 64);
  if (!(data instanceof LongArray) || data.length !== longCount || bits > 16)
    throw new InputError('the cells of a section do not fit its palette');
  if (bits === 4) unpackNibbles(data.bytes, indices);
  else (isPadded ? unpackPadded : unpackTight)(data.bytes, bits, indices);
}
