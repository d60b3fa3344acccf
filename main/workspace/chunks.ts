import { InputError } from '#shared/basics/input-error.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { Watch } from '../system/watch.ts';

const CHUNK_BYTES = 4 * 1024 * 1024;

/** Reads these files piece by piece, so that memory does not grow with their size, and counts the progress. */
export function chunkReader(
  files: readonly PackFile[],
  { signal, onProgress }: Watch,
): (file: PackFile) => Iterable<Uint8Array> {
  const totalBytes = files.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  let doneBytes = 0;
  return function* (file) {
    for (let startByte = 0; startByte < file.sizeBytes; startByte += CHUNK_BYTES) {
      signal?.throwIfAborted();
      const endByte = Math.min(startByte + CHUNK_BYTES, file.sizeBytes);
      const chunk = file.read(startByte, endByte);
      if (chunk.length < endByte - startByte)
        throw new InputError(`${file.path} changed while it was being copied. Try again.`);
      yield chunk;
      doneBytes += chunk.length;
      onProgress?.(doneBytes / totalBytes);
    }
  };
}
