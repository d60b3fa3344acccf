import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '#shared/basics/input-error.ts';
import { clamp } from '#shared/basics/numbers.ts';
import type { Watch } from '../system/watch.ts';
import type { JobMessage, JobRequest, Jobs } from './job-server.ts';

const WORKER_COUNT = clamp(availableParallelism(), 1, 4);
const IDLE_LIFETIME_MS = 10_000;

function ask(worker: Worker, request: JobRequest, { signal, onProgress }: Watch): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => settle(() => reject(signal?.reason));
    const onError = (error: Error): void => settle(() => reject(error));
    const onMessage = (message: JobMessage): void => {
      if ('share' in message) onProgress?.(message.share);
      else if ('result' in message) settle(() => resolve(message.result));
      else onError(message.isInputError ? new InputError(message.failure) : new Error(message.failure));
    };
    function settle(finish: () => void): void {
      signal?.removeEventListener('abort', onAbort);
      worker.off('message', onMessage).off('error', onError);
      finish();
    }
    signal?.addEventListener('abort', onAbort);
    worker.on('message', onMessage).on('error', onError).postMessage(request);
  });
}

/** Runs jobs on threads that start when needed and leave when idle. */
export class WorkerPool<Table extends Jobs> {
  private readonly idle = new Map<Worker, NodeJS.Timeout>();
  private readonly waiting: (() => void)[] = [];
  private busyCount = 0;

  /** `bundleName` lies beside the bundle that this runs in. */
  constructor(private readonly bundleName: string) {}

  async run<Name extends keyof Table & string>(
    name: Name,
    input: Parameters<Table[Name]>[0],
    watch: Watch = {},
  ): Promise<Awaited<ReturnType<Table[Name]>>> {
    if (this.busyCount < WORKER_COUNT) this.busyCount++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    let worker: Worker | undefined;
    try {
      watch.signal?.throwIfAborted();
      worker = this.takeWorker();
      const result = await ask(worker, { name, input }, watch);
      this.rest(worker);
      return result as Awaited<ReturnType<Table[Name]>>;
    } catch (error) {
      // A decoder that failed may have left its memory in any state.
      await worker?.terminate();
      throw error;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busyCount--;
    }
  }

  private takeWorker(): Worker {
    for (const [worker, timer] of this.idle) {
      clearTimeout(timer);
      this.idle.delete(worker);
      worker.ref();
      return worker;
    }
    return new Worker(join(__dirname, this.bundleName));
  }

  private rest(worker: Worker): void {
    const leave = (): void => {
      this.idle.delete(worker);
      void worker.terminate();
    };
    worker.unref();
    this.idle.set(worker, setTimeout(leave, IDLE_LIFETIME_MS).unref());
  }
}
