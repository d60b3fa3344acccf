import { countOf } from '#shared/basics/words.ts';
import type { Address } from '#shared/pack/location.ts';

/** One condition or setting on the way to a volume. */
export interface Reason {
  /** "light", "region forest", "muted by rain/downpour". */
  readonly label: string;
  /** What the world gave and what the pack asks for, ready to show: "12", "7 or less". */
  readonly reading?: string;
  readonly wanted?: string;
  /** Why the reading is what it is, where that would surprise: "the roof counts as the ground". */
  readonly note?: string;
  readonly passes: boolean;
  /** What it multiplies the volume by. With children it is the product of those that count. */
  readonly factor: number;
  /** Evaluated but not multiplied in, like a variant that lost. */
  readonly isAside?: boolean;
  /** It passes when the condition at `address` fails. */
  readonly isNegated?: boolean;
  readonly address?: Address | undefined;
  readonly children?: readonly Reason[];
}

/** Why a sound plays or does not. It is recorded by the evaluation itself, never worked out a second time. */
export interface Explanation {
  /** As the mod computes it: the product of the reasons' factors. */
  readonly volume: number;
  /** It has nothing to play, at any volume. */
  readonly lacksAudio?: boolean;
  /** The mod has not loaded the file that defines it, so nothing was evaluated. */
  readonly isUnloaded?: boolean;
  /** One plain sentence: "Silent: light is 12, and needs to be 7 or less." */
  readonly summary: string;
  readonly reasons: readonly Reason[];
  /** Where the sound is defined. */
  readonly address?: Address | undefined;
}

export const heardVolumeOf = ({ volume, lacksAudio }: Explanation): number => (lacksAudio ? 0 : volume);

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
  return { volume: 0, isUnloaded: true, summary: `Silent. ${failure}`, reasons };
}

/** What a sound lacks, whatever its conditions say. */
export interface AudioGap {
  /** As a clause that names the event or file: "assets/a/sounds/b.ogg does not exist". */
  readonly cause: string;
  /** False if some of its other events, paths or variants can be heard. */
  readonly isTotal: boolean;
}
