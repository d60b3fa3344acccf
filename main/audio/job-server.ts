import { parentPort } from 'node:worker_threads';
import { InputError, messageOf } from '#shared/basics/input-error.ts';
import type { OnProgress } from '../system/watch.ts';

/** What a worker can do, by name. Inputs and results must survive a structured clone. */
export type Jobs = Readonly<Record<string, (input: never, onProgress: OnProgress) => Promise<unknown>>>;

export interface JobRequest {
  readonly name: string;
  readonly input: unknown;
}

export type JobMessage =
  | { readonly share: number }
  | { readonly result: unknown }
  | { readonly failure: string; readonly isInputError: boolean };

const PROGRESS_STEP = 0.005;

const send = (message: JobMessage): void => parentPort?.postMessage(message);

/** Makes this thread a worker of a `WorkerPool`. */
export function serveJobs(jobs: Jobs): void {
  parentPort?.on('message', ({ name, input }: JobRequest) => {
    let sentShare = 0;
    const onProgress: OnProgress = (share) => {
      if (share - sentShare >= PROGRESS_STEP) send({ share: (sentShare = share) });
    };
    jobs[name]?.(input as never, onProgress).then(
      (result) => send({ result }),
      (error: unknown) => send({ failure: messageOf(error), isInputError: error instanceof InputError }),
    );
  });
}
