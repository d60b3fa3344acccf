/** From 0 to 1. */
export type OnProgress = (share: number) => void;

/** How long work is followed and cancelled. */
export interface Watch {
  /** The work then rejects with the signal's reason, and leaves nothing unfinished behind. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: OnProgress | undefined;
}
