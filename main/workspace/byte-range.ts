import { closeSync, openSync, readSync } from 'node:fs';

/** Shorter than asked if the file is. */
export function readByteRange(path: string, startByte: number, endByte: number): Buffer {
  const buffer = Buffer.alloc(Math.max(0, endByte - startByte));
  const descriptor = openSync(path, 'r');
  try {
    return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, startByte));
  } finally {
    closeSync(descriptor);
  }
}
