import { read } from 'nbtify';
import { InputError } from '#shared/basics/input-error.ts';
import { sizeInWords } from '#shared/basics/words.ts';

/** Of a build, packed or unpacked. */
const MAX_BUILD_BYTES = 64_000_000;

export type Compound = Readonly<Record<string, unknown>>;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const damaged = (cause: string): InputError => new InputError(`The file is damaged: ${cause}.`);

/** Stops at the limit, so that a small file cannot unpack into all of the memory. */
async function unpacked(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (let sizeBytes = 0; sizeBytes <= MAX_BUILD_BYTES;) {
    const { value } = await reader.read().catch(() => Promise.reject(damaged('it cannot be unpacked')));
    if (!value) return new Uint8Array(await new Blob(parts).arrayBuffer());
    parts.push(value);
    sizeBytes += value.length;
  }
  await reader.cancel();
  throw new InputError(`The build is too large: it unpacks to more than ${sizeInWords(MAX_BUILD_BYTES)}.`);
}

export async function readNbt(file: Uint8Array<ArrayBuffer>): Promise<Compound> {
  // The game and WorldEdit always pack their files, and gzip's checksum is what shows up damage.
  if (!isGzip(file))
    throw new InputError(
      'This is not a structure (.nbt) or a schematic (.litematic, .schem or .schematic) of Java Edition.',
    );
  const bytes = await unpacked(file);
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
