import { InputError } from '#shared/basics/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';

/** An audio file in any format, in a pack or not. */
export type ByteSource = Pick<PackFile, 'sizeBytes' | 'read'>;

/** Called by a decoder that finds the file shorter than it says it is. */
export type OnCutOff = () => void;

/** Some seconds of compressed audio. */
const READ_BYTES = 64 * 1024;

export function* partsOf(source: ByteSource, startByte: number): Iterable<Uint8Array> {
  for (let at = startByte; at < source.sizeBytes; at += READ_BYTES) yield source.read(at, at + READ_BYTES);
}

export const damaged = (format: string): InputError => new InputError(`Its ${format} data is damaged.`);
