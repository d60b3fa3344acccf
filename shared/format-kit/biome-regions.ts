import type { Biome } from '#shared/minecraft/linked-biomes.ts';
import type { FileChange } from '#shared/pack/change.ts';

export type Assignment = { readonly biomes: readonly Biome[] } & (
  | { readonly kind: 'like'; readonly like: Biome }
  | { readonly kind: 'add' | 'remove'; readonly regionId: string }
);

/** For a format whose regions list their biomes. */
export interface BiomeRegions {
  /** Those that a biome can be added to. */
  readonly listingRegionIds: readonly string[];
  regionOf(soundId: string): string | undefined;
  /** The regions that list this biome and suit its climate. They may still need blocks or weather. */
  regionsListing(biome: Biome): string[];
  /** The smallest patch that does all this, and changes no other biome. Throws an `InputError` if none can. */
  assign(assignments: readonly Assignment[]): FileChange[];
}
