import type { Range } from '../../ambientsounds/range.ts';
import type { Biome } from '../readings/section.ts';

// What an AmbientSounds 3 file reads as.

/** The mod prepares regions, biome selectors and their variants, but not sounds, so the two behave differently. */
export type Side = 'region' | 'sound';

export const GROWTH_KEYS = {
  'trees-per-chunk': 'treesPerChunk',
  'waterlily-per-chunk': 'waterlilyPerChunk',
  'flowers-per-chunk': 'flowersPerChunk',
  'grass-per-chunk': 'grassPerChunk',
  'deadbush-per-chunk': 'deadbushPerChunk',
  'mushrooms-per-chunk': 'mushroomsPerChunk',
  'reeds-per-chunk': 'reedsPerChunk',
  'cacti-per-chunk': 'cactiPerChunk',
} as const satisfies Record<string, keyof Biome>;

export type GrowthKey = keyof typeof GROWTH_KEYS;

export interface BiomeTraits extends Partial<Record<GrowthKey, Range>> {
  readonly temperature?: Range;
  readonly 'top-block'?: readonly string[];
}

export const RANGE_KEYS = [
  'underwater',
  'light',
  'relative-height',
  'absolute-height',
  'min-height-relative',
  'max-height-relative',
] as const;
export const WEATHER_KEYS = ['raining', 'overall-raining', 'snowing', 'storming'] as const;
export const STEP_KEYS = ['fade-in-volume', 'fade-out-volume', 'fade-in-pitch', 'fade-out-pitch'] as const;

export interface Properties extends Partial<Record<(typeof STEP_KEYS)[number], number>> {
  readonly pitch?: number;
  readonly mute?: number;
  readonly pause?: Range;
  readonly length?: Range;
  readonly transition?: number;
  readonly 'underwater-pitch'?: { readonly min: number; readonly max: number; readonly 'distance-factor': number };
}

export interface Condition
  extends
    Properties,
    Partial<Record<(typeof RANGE_KEYS)[number], Range>>,
    Partial<Record<(typeof WEATHER_KEYS)[number], boolean>> {
  readonly volume: number;
  readonly day: number;
  readonly night: number;
  readonly always?: boolean;
  readonly outside?: boolean;
  readonly biomes?: readonly string[];
  readonly 'bad-biomes'?: readonly string[];
  readonly 'special-biomes'?: BiomeTraits;
  readonly regions?: readonly string[];
  readonly 'bad-regions'?: readonly string[];
  readonly blocks?: { readonly materials?: readonly string[]; readonly 'bad-materials'?: readonly string[] };
  readonly variants?: readonly Condition[];
  readonly 'fade-volume'?: number;
  readonly 'fade-pitch'?: number;
}

export interface SoundValue extends Condition {
  readonly name?: string;
  readonly files?: readonly string[];
}

export interface RegionValue extends Condition {
  readonly name?: string;
  readonly sounds?: readonly SoundValue[];
}

export interface DimensionValue {
  readonly name?: string;
  readonly id?: number;
  readonly 'dimension-ids'?: readonly number[];
  readonly 'bad-dimension-ids'?: readonly number[];
  readonly 'dimension-names'?: readonly string[];
  readonly 'bad-dimension-names'?: readonly string[];
  readonly 'disable-all'?: boolean;
  readonly 'biome-selector'?: Condition;
  readonly rain?: boolean;
  readonly storm?: boolean;
  readonly night?: boolean;
  readonly 'average-height'?: number;
  readonly regions?: readonly RegionValue[];
}

export function withVariants(condition: Condition): Condition[] {
  return [condition, ...(condition.variants ?? []).flatMap(withVariants)];
}
