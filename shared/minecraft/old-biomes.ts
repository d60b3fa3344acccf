import { withNamespace } from '#shared/pack/paths.ts';
import table from './data/numeric-biomes.json';
import { keyOf, withoutMinecraft } from './ids.ts';

// The biomes from before 1.18, when each had a number.

type Release = '1.12' | '1.13' | '1.16';

export interface OldBiome {
  readonly number: number;
  /** As Minecraft 1.12 shows it. A later biome has none. */
  readonly name?: string;
  /** Without the namespace, by the release that first called it so. */
  readonly ids: Readonly<Partial<Record<Release, string>>>;
  /** The biome that today's game turns it into. */
  readonly now: string;
  readonly temperature: number;
  readonly precipitation: boolean;
}

const BIOMES: readonly OldBiome[] = Object.entries(table).map(([number, biome]) => ({
  ...biome,
  number: Number(number),
}));
const byNumber = new Map(BIOMES.map((biome) => [biome.number, biome]));
const byOldId = new Map(BIOMES.flatMap((biome) => Object.values(biome.ids).map((id) => [id, biome] as const)));
/** Several became one, and the lowest number is the plain one among them. */
const byCurrentId = new Map(BIOMES.toReversed().map((biome) => [biome.now, biome]));

/** The biomes of Minecraft 1.12 by number, as the game spells them. */
export const OLD_BIOME_NAMES: ReadonlyMap<number, string> = new Map(
  BIOMES.flatMap(({ number, name }) => (name === undefined ? [] : [[number, name] as const])),
);

const PLAINS = 1;

/**
 * For each biome of the game that 1.12 lacks, the one that is most like it. Biomes were columns then, so a cave is the
 * plains above it.
 */
const STAND_INS: Readonly<Record<number, string>> = {
  0: 'cold_ocean lukewarm_ocean warm_ocean',
  1: 'meadow dripstone_caves lush_caves deep_dark sulfur_caves',
  3: 'stony_peaks',
  8: 'soul_sand_valley crimson_forest warped_forest basalt_deltas',
  9: 'end_barrens end_highlands end_midlands small_end_islands',
  13: 'snowy_slopes frozen_peaks jagged_peaks',
  21: 'bamboo_jungle',
  24: 'deep_cold_ocean deep_lukewarm_ocean deep_frozen_ocean',
  27: 'dappled_forest',
  29: 'pale_garden',
  31: 'grove',
  132: 'cherry_grove',
  134: 'mangrove_swamp',
};

const standInsById = new Map(
  Object.entries(STAND_INS).flatMap(([number, ids]) => ids.split(' ').map((id) => [id, Number(number)] as const)),
);

/** By words in the id of a mod's biome. The first match counts. */
const NEAREST: readonly (readonly [RegExp, number])[] = [
  [/nether|crimson|warped|soul_sand|basalt/, 8],
  [/(^|_)end(_|$)/, 9],
  [/frozen_ocean/, 10],
  [/frozen_river/, 11],
  [/deep_.*ocean/, 24],
  [/ocean/, 0],
  [/river/, 7],
  [/stony_shore/, 25],
  [/snowy_beach/, 26],
  [/beach|shore/, 16],
  [/swamp|marsh/, 6],
  [/wooded_badlands/, 38],
  [/badlands|mesa/, 37],
  [/desert/, 2],
  [/sparse_jungle/, 23],
  [/jungle/, 21],
  [/snowy_taiga|^grove$/, 30],
  [/old_growth_(pine|spruce)/, 32],
  [/taiga/, 5],
  [/birch/, 27],
  [/dark_forest|pale_garden/, 29],
  [/windswept_forest/, 34],
  [/forest|grove|wood/, 4],
  [/savanna_plateau/, 36],
  [/savanna/, 35],
  [/mushroom/, 14],
  [/stony_peaks|hills|mountain/, 3],
  [/peaks|slopes/, 13],
  [/snow|ice/, 12],
];

/** The id that a release gives a number. */
export function numberedBiome(number: number, release: Release): string | undefined {
  const ids = byNumber.get(number)?.ids ?? {};
  const id = { '1.12': ids['1.12'], '1.13': ids['1.13'], '1.16': ids['1.16'] ?? ids['1.13'] }[release];
  return id && withNamespace(id);
}

/** By an id of any release up to 1.17. */
export const oldBiomeWithId = (id: string): OldBiome | undefined => byOldId.get(withoutMinecraft(id));

/** Any other id stays as it is. */
export const currentBiomeIdOf = (id: string): string => withNamespace(oldBiomeWithId(id)?.now ?? id);

/** The biome of 1.12 that stood in the place of one of the game's, by an id of any release. Undefined for a mod's. */
export function biomeOf1_12(id: string): OldBiome | undefined {
  const old = oldBiomeWithId(id);
  if (old?.name !== undefined) return old;
  const path = old?.now ?? withoutMinecraft(id);
  return byNumber.get(standInsById.get(path) ?? -1) ?? byCurrentId.get(path);
}

/** The number of the 1.12 biome that is most like this one, whether it is the game's or a mod's. */
export function oldBiomeOf(id: string): number {
  return biomeOf1_12(id)?.number ?? NEAREST.find(([words]) => words.test(keyOf(id)))?.[1] ?? PLAINS;
}
