import { InputError, messageOf } from '#shared/basics/input-error.ts';
import type { Reply } from '#shared/ipc/channel.ts';

/** A sentence for the user. The stack trace of a bug goes to the log alone. */
export function failureOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  console.error(error);
  return `Internal error in the studio: ${messageOf(error)}`;
}

/** Runs a handler, and turns whatever it throws into a sentence. */
export async function replyOf(work: () => unknown): Promise<Reply> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

/** Starts requests in the order of their arrival. */
export class RequestLine {
  private head: Promise<unknown> = Promise.resolve();

  /** With `holdsLine`, the next request waits until this one ends. Long work and dialogs must not set it. */
  join(work: () => unknown, { holdsLine }: { readonly holdsLine: boolean }): Promise<Reply> {
    const reply = this.head.then(() => replyOf(work));
    if (holdsLine) this.head = reply;
    return reply;
  }
}
