import { audioInfoOf } from '#shared/audio/audio-info.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit, sizeInWords } from '#shared/basics/words.ts';
import { fileFromBytes, type PackFile } from '#shared/pack/pack-file.ts';
import { audioWorkers } from '../audio/audio-workers.ts';
import type { Watch } from '../system/watch.ts';

/** Vorbis qualities, best first: about 112, 80, 64 and 45 kbit/s in stereo. */
const QUALITIES = [3, 1, 0, -1];
/** Fixed, so that the zip does not depend on the number of processors. */
const ENCODED_AT_ONCE = 4;

const tooLarge = (limitBytes: number, cause: string): InputError =>
  new InputError(`The zip does not fit in ${sizeInWords(limitBytes)}. ${cause}`);

const bytesIn = (files: Iterable<PackFile>): number => [...files].reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);

/**
 * Smaller copies of as few audio files as will bring a zip of `zipBytes` within the limit, by path. Audio is stored
 * as it is, so the zip shrinks by just what they do.
 */
export async function smallerAudio(
  files: readonly PackFile[],
  zipBytes: number,
  limitBytes: number,
  { signal, onProgress }: Watch,
): Promise<Map<string, PackFile>> {
  const audio = files
    .filter((file) => file.path.endsWith('.ogg') && !('defect' in audioInfoOf(file)))
    .sort((a, b) => b.sizeBytes - a.sizeBytes || byCodeUnit(a.path, b.path));
  const otherBytes = zipBytes - bytesIn(audio);
  if (otherBytes >= limitBytes)
    throw tooLarge(limitBytes, `Even without its Ogg audio it has ${sizeInWords(otherBytes)}.`);

  const smaller = new Map<string, PackFile>();
  let sizeBytes = zipBytes;
  for (const quality of QUALITIES) {
    for (let start = 0; start < audio.length; start += ENCODED_AT_ONCE) {
      const batch = audio.slice(start, start + ENCODED_AT_ONCE);
      // Always from the pack's own file, so that the losses do not add up.
      const encoding = batch.map((file) => audioWorkers.run('reencode', { bytes: file.read(), quality }, { signal }));
      for (const [index, bytes] of (await Promise.all(encoding)).entries()) {
        const file = batch[index];
        if (!file || !bytes) continue;
        const savedBytes = (smaller.get(file.path) ?? file).sizeBytes - bytes.length;
        if (savedBytes <= 0) continue;
        smaller.set(file.path, fileFromBytes(file.path, bytes));
        sizeBytes -= savedBytes;
        if (sizeBytes <= limitBytes) return smaller;
      }
      onProgress?.((zipBytes - sizeBytes) / (zipBytes - limitBytes));
    }
  }
  throw tooLarge(
    limitBytes,
    `With its audio at the lowest quality it still has ${sizeInWords(sizeBytes)}. Shorten or remove some audio.`,
  );
}
