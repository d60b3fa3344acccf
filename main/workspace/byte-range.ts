import { closeSync, constants, openSync, readSync } from 'node:fs';

interface ReadOptions {
  /** If false, reading fails when a symbolic link has taken the file's place. */
  readonly followsLink?: boolean;
  /** To read into, in place of a new one. */
  readonly buffer?: Uint8Array | undefined;
}

/** Shorter than asked if the file is. */
export function readByteRange(path: string, startByte: number, endByte: number, options: ReadOptions = {}): Buffer {
  const lengthBytes = Math.max(0, endByte - startByte);
  const { followsLink = true, buffer = new Uint8Array(lengthBytes) } = options;
  const descriptor = openSync(path, constants.O_RDONLY | (followsLink ? 0 : (constants.O_NOFOLLOW ?? 0)));
  try {
    return Buffer.from(buffer.buffer, buffer.byteOffset, readSync(descriptor, buffer, 0, lengthBytes, startByte));
  } finally {
    closeSync(descriptor);
  }
}
