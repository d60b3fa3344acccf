/** A failure that the user can mend. Its message is one line that names the cause, and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
