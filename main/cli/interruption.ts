import { InputError } from '#shared/basics/input-error.ts';

/** Turns Ctrl+C into an abort signal, so that the work can remove its unfinished files. `name` follows "The". */
export async function untilInterrupted<Result>(
  name: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort(new InputError(`The ${name} was cancelled.`));
  process.once('SIGINT', cancel).once('SIGTERM', cancel);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel);
  }
}
