import type { Address } from '../pack/location.ts';
import { countOf } from '../text/words.ts';

/** One condition or setting on the way to a volume. */
export interface Reason {
  /** "light", "region forest", "muted by rain/downpour". */
  readonly label: string;
  /** What the world gave and what the pack asks for, ready to show: "12", "7 or less". */
  readonly reading?: string;
  readonly wanted?: string;
  readonly passes: boolean;
  /** What it multiplies the volume by. With children it is the product of those that count. */
  readonly factor: number;
  /** Evaluated but not multiplied in, like a variant that lost. */
  readonly isAside?: boolean;
  /** It passes when what stands at `address` does not hold. */
  readonly isNegated?: boolean;
  readonly address?: Address | undefined;
  readonly children?: readonly Reason[];
}

/** Why a sound plays or does not. It is recorded by the evaluation itself, never worked out a second time. */
export interface Explanation {
  /** The product of the reasons' factors. */
  readonly volume: number;
  /** One plain sentence: "Silent: light is 12, and needs to be 7 or less." */
  readonly summary: string;
  readonly reasons: readonly Reason[];
  /** Where the sound is defined, if none of the reasons stands for the whole of it. */
  readonly address?: Address | undefined;
}

export const productOf = (reasons: readonly Reason[]): number =>
  reasons.reduce((product, { factor, isAside }) => (isAside ? product : product * factor), 1);

/** Ends a summary: ", and needs to be 7 or less". */
export const needInWords = ({ wanted }: Reason): string => (wanted === undefined ? '' : `, and needs to be ${wanted}`);

/** Ends a summary: " (2 more conditions fail too)". */
export function otherFailuresInWords(count: number, noun = 'condition'): string {
  return count === 0 ? '' : ` (${countOf(count, `more ${noun} fails`, `more ${noun}s fail`)} too)`;
}

export function unloadedExplanation(failure: string): Explanation {
  const reasons = [{ label: 'the engine', reading: 'not loaded', wanted: 'loaded', passes: false, factor: 0 }];
  return { volume: 0, summary: `Silent. ${failure}`, reasons };
}
