import type { Random } from '#shared/basics/random.ts';

/** Changed files by path. Undefined for one that is missing or cannot be read. */
export type FuzzInput = Map<string, Uint8Array | undefined>;

export interface FuzzTarget {
  readonly name: string;
  /** Notes what it tries in `input` before it tries it, so that a failure can be shown. */
  run(random: Random, input: FuzzInput): void;
}
