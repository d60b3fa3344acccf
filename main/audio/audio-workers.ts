import type { Conversion } from '#shared/audio/editing/conversion.ts';
import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { messageOf } from '#shared/basics/input-error.ts';
import type { Watch } from '../system/watch.ts';
import type { AUDIO_JOBS, AudioInput } from './audio-jobs.ts';
import { WorkerPool } from './worker-pool.ts';

export const audioWorkers = new WorkerPool<typeof AUDIO_JOBS>('audio.worker.cjs');

export interface Failure {
  readonly failure: string;
}

export interface ConversionJob {
  readonly input: AudioInput;
  readonly treatment: Treatment;
}

/** Converts side by side, and hands each result to `keep` as it comes. One that fails does not stop the rest. */
export async function convertAll<Kept>(
  jobs: readonly ConversionJob[],
  keep: (conversion: Conversion, index: number) => Kept,
  { signal, onProgress }: Watch,
): Promise<(Kept | Failure)[]> {
  const shares = jobs.map(() => 0);
  const convert = async (job: ConversionJob, index: number): Promise<Kept | Failure> => {
    const report = (share: number): void => {
      shares[index] = share;
      onProgress?.(shares.reduce((sum, part) => sum + part) / shares.length);
    };
    try {
      return keep(await audioWorkers.run('convert', job, { signal, onProgress: report }), index);
    } catch (error) {
      return { failure: messageOf(error) };
    } finally {
      report(1);
    }
  };
  const outcomes = await Promise.all(jobs.map(convert));
  signal?.throwIfAborted();
  return outcomes;
}
