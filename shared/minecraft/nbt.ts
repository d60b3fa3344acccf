import CRC32 from 'crc-32';
import { Gunzip } from 'fflate';
import { read } from 'nbtify';
import { joinBytes } from '#shared/basics/bytes.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { sizeInWords } from '#shared/basics/words.ts';

/** Of a build, packed or unpacked. */
const MAX_BUILD_BYTES = 64_000_000;
/** Unpacks to 16 MB at most. */
const SLICE_BYTES = 16_000;

export type Compound = Readonly<Record<string, unknown>>;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const damaged = (cause: string): InputError => new InputError(`The file is damaged: ${cause}.`);

/** Stops at the limit, so that a small file cannot unpack into all of the memory. */
function unpacked(bytes: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let sizeBytes = 0;
  const gunzip = new Gunzip((part) => {
    parts.push(part);
    sizeBytes += part.length;
  });
  try {
    for (let start = 0; start < bytes.length && sizeBytes <= MAX_BUILD_BYTES; start += SLICE_BYTES)
      gunzip.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
  } catch {
    throw damaged('it cannot be unpacked');
  }
  if (sizeBytes > MAX_BUILD_BYTES)
    throw new InputError(`The build is too large: it unpacks to more than ${sizeInWords(MAX_BUILD_BYTES)}.`);
  const whole = joinBytes(parts);
  // The library does not compare the checksum in the file's last eight bytes.
  if (
    bytes.length < 8 ||
    CRC32.buf(whole) !== new DataView(bytes.buffer, bytes.byteOffset).getInt32(bytes.length - 8, true)
  )
    throw damaged('it cannot be unpacked');
  return whole;
}

export async function readNbt(file: Uint8Array<ArrayBuffer>): Promise<Compound> {
  // The game and WorldEdit always pack their files, and gzip's checksum is what shows up damage.
  if (!isGzip(file))
    throw new InputError(
      'This is not a structure (.nbt) or a schematic (.litematic, .schem or .schematic) of Java Edition.',
    );
  const bytes = unpacked(file);
  try {
    const options = { endian: 'big', compression: null, rootName: true, bedrockLevel: false, strict: false } as const;
    return (await read(bytes, options)).data as Compound;
  } catch {
    throw damaged('its data is cut short or garbled');
  }
}

/** Anything else is taken as an empty one. */
export function compoundOf(tag: unknown): Compound {
  return typeof tag === 'object' && tag !== null && !ArrayBuffer.isView(tag) ? (tag as Compound) : {};
}

export const listOf = (tag: unknown): unknown[] => (Array.isArray(tag) || tag instanceof Int32Array ? [...tag] : []);

/** The library wraps numbers to keep their type. NaN for any other tag. */
export const numberOf = (tag: unknown): number =>
  typeof tag === 'number' || tag instanceof Number ? Number(tag) : NaN;
