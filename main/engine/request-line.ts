import { InputError, messageOf } from '#shared/input-error.ts';
import type { Reply } from '#shared/ipc/channel.ts';

/** Runs a handler, and turns whatever it throws into a sentence. */
export async function replyOf(work: () => unknown): Promise<Reply> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof InputError) return { failure: error.message };
    console.error(error);
    return { failure: `The studio ran into a fault of its own: ${messageOf(error)}` };
  }
}

/** Starts requests in the order of their arrival. */
export class RequestLine {
  private head: Promise<unknown> = Promise.resolve();

  /** One that holds the line also ends before the next starts. Long work and dialogs must not. */
  join(work: () => unknown, { holdsLine }: { readonly holdsLine: boolean }): Promise<Reply> {
    const reply = this.head.then(() => replyOf(work));
    if (holdsLine) this.head = reply;
    return reply;
  }
}
