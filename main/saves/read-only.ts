import { closeSync, constants, fstatSync, openSync, readdirSync, readSync, statSync, type Stats } from 'node:fs';
import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';
import { errorCodeOf, failureTo } from '../system/system-error.ts';
import { tooLarge } from './unpack.ts';

// All access to a save goes through here. No file stays open, so the game is free to write, move or delete any of them.

/** Gives fewer bytes than asked for at the end of the file. */
export type ReadAt = (startByte: number, byteCount: number) => Buffer;

/** Undefined if there is no such file. The message of its `InputError` is a clause. */
export function reading<Result>(path: string, work: (readAt: ReadAt, sizeBytes: number) => Result): Result | undefined {
  let file: number | undefined;
  try {
    // Opening a named pipe would otherwise wait for ever.
    const opened = (file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)));
    const readAt: ReadAt = (startByte, byteCount) => {
      if (byteCount > LIMITS.chunkBytes) throw tooLarge();
      const bytes = Buffer.allocUnsafe(byteCount);
      return bytes.subarray(0, readSync(opened, bytes, 0, byteCount, startByte));
    };
    return work(readAt, fstatSync(opened).size);
  } catch (error) {
    if (error instanceof InputError || errorCodeOf(error) === undefined) throw error;
    if (errorCodeOf(error) === 'ENOENT') return undefined;
    throw new InputError(failureTo('read its file', error).message.replace(/^Could not read its file: (.*)\.$/, '$1'));
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export const readWhole = (path: string): Buffer | undefined =>
  reading(path, (readAt, sizeBytes) => readAt(0, sizeBytes));

/** Empty for a file, or a folder that cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
