import { closeSync, constants, openSync, readSync } from 'node:fs';

/** Shorter than asked if the file is. Unless `followsLink`, it fails on a link that has taken the file's place. */
export function readByteRange(path: string, startByte: number, endByte: number, { followsLink = true } = {}): Buffer {
  const buffer = Buffer.alloc(Math.max(0, endByte - startByte));
  const descriptor = openSync(path, constants.O_RDONLY | (followsLink ? 0 : (constants.O_NOFOLLOW ?? 0)));
  try {
    return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, startByte));
  } finally {
    closeSync(descriptor);
  }
}
