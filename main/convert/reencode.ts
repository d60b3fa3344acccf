import { isWavPath } from '#shared/audio/audio-info.ts';
import { InputError, messageOf } from '#shared/basics/input-error.ts';
import { fileFromBytes, type PackFile } from '#shared/pack/pack-file.ts';
import { audioWorkers } from '../audio/audio-workers.ts';
import type { Watch } from '../system/watch.ts';

/** Encodes each WAV file that a conversion has put under an .ogg name. One is in memory at a time. */
export async function withAudioEncoded(
  files: ReadonlyMap<string, PackFile>,
  { signal, onProgress }: Watch,
): Promise<Map<string, PackFile>> {
  const result = new Map(files);
  const waiting = [...files].filter(([path, file]) => path.endsWith('.ogg') && isWavPath(file.path));
  for (const [index, [path, file]] of waiting.entries()) {
    const watch = { signal, onProgress: (share: number) => onProgress?.((index + share) / waiting.length) };
    try {
      const { bytes } = await audioWorkers.run('convert', { input: file.read(), treatment: {} }, watch);
      result.set(path, fileFromBytes(path, bytes));
    } catch (error) {
      signal?.throwIfAborted();
      throw new InputError(`${file.path} could not be made into Ogg Vorbis. ${messageOf(error)}`, { cause: error });
    }
  }
  return result;
}
