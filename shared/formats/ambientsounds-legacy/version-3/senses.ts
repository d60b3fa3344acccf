import type { Description } from '../../ambientsounds/engine/tests.ts';
import type { Game } from '../names.ts';
import type { NearBiome } from '../readings/section.ts';
import type { Region } from './load.ts';
import type { DimensionValue } from './values.ts';

/** The readings as the mod has stored them. Some are older than others. */
export interface Senses {
  readonly game: Game;
  readonly dimensionName: string;
  /** Every entry that matches the world, the active one first. */
  readonly dimensions: readonly DimensionValue[];
  readonly activeRegions: Set<Region>;
  y: number;
  relativeHeight: number;
  minHeight: number;
  maxHeight: number;
  biomes: readonly NearBiome[];
  light: number;
  outside: number;
  materials: readonly string[];
  night: boolean;
  raining: boolean;
  'overall-raining': boolean;
  snowing: boolean;
  storming: boolean;
  underwater: number;
}

/** One key of a condition that needs nothing but the senses. */
export interface Test {
  /** Undefined if it fails. A factor of 0 or NaN that holds is silent too, but other regions can tell the two apart. */
  factor(senses: Senses): number | undefined;
  describe(senses: Senses): Description;
}
