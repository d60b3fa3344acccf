import { InputError, messageOf } from '#shared/basics/input-error.ts';
import type { Emit } from './protocol.ts';

/** Keeps a bug in one format from taking the engine down. Each is reported once, however often it recurs. */
export class Guard {
  private readonly reported = new Set<string>();

  constructor(private readonly emit: Emit) {}

  /** Undefined if it throws. `attempt` is what follows "Could not". */
  run<Result>(attempt: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.report(attempt, error);
      return undefined;
    }
  }

  report(attempt: string, error: unknown): void {
    const cause = messageOf(error);
    if (this.reported.has(cause)) return;
    this.reported.add(cause);
    const message =
      error instanceof InputError ? cause : `Could not ${attempt}, because of a bug in the studio: ${cause}`;
    this.emit('app:notice', { severity: 'error', message });
  }
}
