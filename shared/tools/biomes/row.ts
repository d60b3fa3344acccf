import type { Biome } from '#shared/minecraft/linked-biomes.ts';
import type { PlaceId } from '#shared/world/landscapes.ts';
import type { World } from '#shared/world/world.ts';

export const NOON_TICKS = 6000;
export const MIDNIGHT_TICKS = 18_000;

/** By sound id, loudest first. */
export type Volumes = Readonly<Record<string, number>>;

export interface BiomeRow extends Biome {
  /** Undefined where nothing tells, and the dimension's plain ground is assumed. */
  readonly typicalPlace: PlaceId | undefined;
  /** Where it was heard. */
  readonly world: Pick<World, 'biome' | 'dimension' | 'height'>;
  readonly day: Volumes;
  readonly night: Volumes;
  /** Those that play there. */
  readonly regions: readonly string[];
  /** Those that list it, but need something that its typical place lacks. */
  readonly idleRegions: readonly string[];
  /** A `generic` biome has only what plays in any biome. */
  readonly status: 'silent' | 'generic' | 'plays';
  /** A sentence on a sound that does not suit the climate. */
  readonly contradiction?: string | undefined;
}

export interface BiomeTable {
  readonly rows: readonly BiomeRow[];
  /** Undefined if the pack has no format whose biomes the studio can assign. */
  readonly listingRegionIds: readonly string[] | undefined;
}

export const soundIdsOf = ({ day, night }: Pick<BiomeRow, 'day' | 'night'>): string[] =>
  Object.keys({ ...day, ...night });

export const isGameBiome = ({ id }: Pick<Biome, 'id'>): boolean => id.startsWith('minecraft:');
