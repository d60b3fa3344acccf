import type { Scenario } from '#shared/world/scenario.ts';
import type { World } from '#shared/world/world.ts';
import type { AudioGap, Explanation } from '../explanation.ts';
import type { Dependency } from './dependencies.ts';

/** A value at one place in a scenario, such as `['world', 'light']`. Undefined takes it out. */
export interface Setting {
  readonly path: readonly string[];
  readonly value: unknown;
}

/** Settings that are tried together. */
export type Move = readonly Setting[];

/** How a sound plays, apart from its volume and pitch, in words by the pack's own keys: its files, pauses and fades. */
export type Traits = Readonly<Record<string, string>>;

export interface HeardSound {
  readonly volume: number;
  /** Undefined where it is among the traits. */
  readonly pitch?: number;
  readonly traits: Traits;
  /** The sound events that it holds open for as long as it plays. */
  readonly events: readonly string[];
}

export interface TriggeredSound extends HeardSound {
  readonly scenario: Scenario;
  /** "Placing stone". */
  readonly action: string;
}

/**
 * What a format knows about where its sounds might play. Only `heard`, `audioGapOf` and `disprove` have to be right:
 * the rest is guesswork that steers the search, and whatever the search finds is confirmed with `heard`.
 */
export interface SearchSpace {
  /** The section of a scenario, and of a simulation's result, that it is about. */
  readonly section: string;
  /** Keys of that section that say which sounds there are, and so must not be unpinned. */
  readonly fixedKeys?: readonly string[];
  readonly soundIds: readonly string[];
  /** The pack is a patch for one that is not linked, so nothing can be said of its sounds. */
  readonly lacksBase?: boolean;

  /** What plays, by sound id, as `simulate` has it. */
  heard(scenario: Scenario): ReadonlyMap<string, HeardSound>;
  /** The events or files that it names but that are missing. */
  audioGapOf(soundId: string): AudioGap | undefined;
  /** A quick `explain`, which works out a sound's reasons only when asked. It may be approximate. */
  glance(scenario: Scenario): (soundId: string) => Pick<Explanation, 'reasons'> | undefined;
  /** A sentence that proves that nothing in the game can make it play. Undefined without a proof. */
  disprove(soundId: string): string | undefined;
  /** Positions of the sliders that its conditions hint at, beyond those that are always tried. */
  sliderHints?(soundId: string, world: World): Partial<World>[];
  /** Exact readings that would meet its conditions, for when the sliders cannot. */
  pinMoves(soundId: string, scenario: Scenario): Move[];
  /** The tests and settings that decide where and how it plays. */
  dependenciesOf(soundId: string): Dependency[];
  /** By id, the sounds that an action sets off in any place, each with a scenario in which it does. */
  triggered?(): ReadonlyMap<string, TriggeredSound>;
}

export type Verdict =
  | { readonly status: 'plays'; readonly scenario: Scenario }
  | { readonly status: 'never'; readonly reason: string }
  | { readonly status: 'unknown' };
