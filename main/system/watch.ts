/** From 0 to 1. */
export type OnProgress = (share: number) => void;

/** Progress and cancellation for long-running work. */
export interface Watch {
  /** The work then rejects with the signal's reason, and leaves nothing unfinished behind. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: OnProgress | undefined;
}
