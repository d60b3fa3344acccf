import type { Reason } from '#shared/format-kit/explanation.ts';
import type { Version } from '../names.ts';
import type { NearbyBiome, Readings } from '../readings/section.ts';

/** A volume in its two factors. Only muting tells them apart. */
export interface Scale {
  /** How well the world fits. */
  readonly fit: number;
  /** What the author set. */
  readonly setting: number;
}

export const FULL: Scale = { fit: 1, setting: 1 };
export const SILENT: Scale = { fit: 0, setting: 0 };
export const volumeOf = ({ fit, setting }: Scale): number => fit * setting;

export interface SensedBiome extends Scale {
  readonly biome: NearbyBiome;
  /** The same for biomes that every pattern treats alike. */
  readonly identity: string;
}

/** What the mod scans only now and then. */
export interface SlowSenses {
  readonly readings: Readings;
  readonly features: ReadonlyMap<string, number>;
  /** Loudest first. */
  readonly biomes: readonly SensedBiome[];
  readonly rainVolume: number;
}

export interface Ground {
  readonly averageHeight: number;
  readonly minHeight: number;
  readonly maxHeight: number;
}

export interface SelectorScale extends Scale {
  /** Only while recording. */
  readonly reasons?: readonly Reason[] | undefined;
}

/** All that a condition can look at. */
export interface Senses {
  /** Undefined where none of the engine's matches the world. */
  readonly dimension: string | undefined;
  readonly isMuted: boolean;
  readonly now: Readings;
  readonly slow: SlowSenses;
  readonly ground: Ground;
  readonly isNight: boolean;
  readonly isRaining: boolean;
  readonly isStorming: boolean;
  /** By biome type. */
  readonly selectors: ReadonlyMap<string, SelectorScale>;
  /** By the index of a region. */
  readonly isRegionActive: readonly boolean[];
}

export const isNightAt = (hour: number): boolean => hour < 6 || hour > 18;

/** The heights above the ground that conditions ask for. AmbientSounds 6.1.3 swapped the last two. */
export function heightsAbove(
  ground: Ground,
  eyeY: number,
  version: Version,
): Record<'average' | 'min' | 'max', number> {
  const [aboveLowest, aboveHighest] = [eyeY - ground.minHeight, eyeY - ground.maxHeight];
  return {
    average: eyeY - ground.averageHeight,
    min: version === '6' ? aboveHighest : aboveLowest,
    max: version === '6' ? aboveLowest : aboveHighest,
  };
}
