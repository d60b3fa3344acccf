import { figure } from '#shared/basics/numbers.ts';
import type { FileChange } from '#shared/pack/change.ts';
import type { Scenario } from '#shared/world/scenario.ts';

/** One reading's values where a sound should play, and at the silent places that the reading tells apart. */
export interface Contrast {
  readonly label: string;
  readonly plays: string;
  readonly silent: string;
}

/** One condition that holds wherever the sound should play. `Test` is what its format needs to write it. */
export interface Rule<Test = unknown> {
  /** Completes "Play it": "only where sky light is under 4". */
  readonly words: string;
  readonly contrast: Contrast;
  /** Shared by rules that are too much alike to be offered side by side. Without it, the reading's label. */
  readonly topic?: string;
  /** From 0 to 1: how far apart the places are, and how likely that is to hold for others like them. */
  readonly margin: number;
  /** Of the places where the sound should not play, those where it fails. */
  readonly stops: readonly Scenario[];
  /** What the author should know before choosing it. */
  readonly caveat?: string | undefined;
  readonly test: Test;
}

/** What Here, not there can do to one sound or one group of sounds. All of it is checked by simulation. */
export interface Separator<Test = unknown> {
  /** What `write` relaxes, so that it plays where it is missing: "also by night". */
  readonly relaxations: readonly string[];
  rules(plays: readonly Scenario[], silent: readonly Scenario[]): Rule<Test>[];
  /** Edits that make it play only where all tests of some way hold, neatest first. Empty `ways` adds no condition. */
  write(ways: readonly (readonly Test[])[]): Iterable<FileChange[]>;
}

export interface SeparatorRequest {
  /** A sound's id, or the part of it before the last slash. */
  readonly subject: string;
  /** It only says which sounds there are. */
  readonly scenario: Scenario;
  /** Where it should play, and does not. */
  readonly missing: readonly Scenario[];
}

/** A reading that is a number. */
export interface Gauge {
  /** Goes before "is under 4". */
  readonly label: string;
  /** A gap of this size has half the best margin. */
  readonly fairGap: number;
  /** The best margin. It is low for a reading that often differs by chance. */
  readonly trust: number;
  read(scenario: Scenario): number;
}

export interface Bound {
  readonly side: 'min' | 'max';
  readonly limit: number;
  /** The reading of the nearest place where the sound should play. */
  readonly edge: number;
}

/** Farther bounds stop fewer places, and are only of use together with another rule. */
const MOST_BOUNDS_A_SIDE = 3;
const LEAST_GAP = 1e-4;

/** The number with the fewest digits in the middle third between two others. */
export function roundestBetween(a: number, b: number): number {
  const [middle, leeway] = [(a + b) / 2, Math.abs(a - b) / 6];
  for (let power = 6; power > -9; power--)
    for (const step of [10 ** power, 10 ** power / 2]) {
      const round = Number((Math.round(middle / step) * step).toPrecision(12));
      if (Math.abs(round - middle) <= leeway) return round;
    }
  return middle;
}

export function spanInWords(values: readonly number[]): string {
  const [low, high] = [figure(Math.min(...values)), figure(Math.max(...values))];
  return low === high ? low : `${low} to ${high}`;
}

export function boundRules(gauge: Gauge, plays: readonly Scenario[], silent: readonly Scenario[]): Rule<Bound>[] {
  const { label, fairGap, trust, read } = gauge;
  const kept = plays.map(read);
  return (['max', 'min'] as const).flatMap((side) => {
    const [sign, edge] = side === 'max' ? [1, Math.max(...kept)] : [-1, Math.min(...kept)];
    const gapTo = (place: Scenario): number => sign * (read(place) - edge);
    const gaps = [...new Set(silent.map(gapTo))].filter((gap) => gap > LEAST_GAP).sort((a, b) => a - b);
    return gaps.slice(0, MOST_BOUNDS_A_SIDE).map((gap): Rule<Bound> => {
      const [limit, stops] = [roundestBetween(edge, edge + sign * gap), silent.filter((place) => gapTo(place) >= gap)];
      return {
        words: `only where ${label} is ${side === 'max' ? 'under' : 'over'} ${limit}`,
        contrast: { label, plays: spanInWords(kept), silent: spanInWords(stops.map(read)) },
        margin: (trust * gap) / (gap + fairGap),
        stops,
        test: { side, limit, edge },
      };
    });
  });
}

/** A reading that is on or off. Each pair of words is for off, then for on. */
export interface Switch {
  readonly label: string;
  readonly states: readonly [string, string];
  readonly words: readonly [string, string];
  readonly trust: number;
  read(scenario: Scenario): boolean;
}

/** The test is the state that the sound needs. */
export function switchRules(one: Switch, plays: readonly Scenario[], silent: readonly Scenario[]): Rule<boolean>[] {
  const { label, states, words, trust, read } = one;
  const isOn = plays.some(read);
  const stops = silent.filter((place) => read(place) !== isOn);
  if (stops.length === 0 || isOn !== plays.every(read)) return [];
  const contrast = { label, plays: states[isOn ? 1 : 0], silent: states[isOn ? 0 : 1] };
  return [{ words: words[isOn ? 1 : 0], contrast, margin: trust, stops, test: isOn }];
}
