import { biomeFacts, BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { keyOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Game } from '../names.ts';
import type { Biome } from '../readings/section.ts';

// The sliders and the scene name today's biomes. These are the biomes that stood in their place.

type Growth = Partial<Omit<Biome, 'name' | 'distance' | 'temperature' | 'topBlock'>>;

interface Family {
  /** All that the 1.16 build knows of a biome's name. */
  readonly category: string;
  readonly topBlock?: string;
  readonly growth?: Growth;
  /** Today's id, then the name and the temperature in 1.12, and the number of trees where it is not the family's. */
  readonly members: Readonly<Record<string, readonly [name: string, temperature: number, trees?: number]>>;
}

const TREELESS = -999;

const FAMILIES: readonly Family[] = [
  {
    category: 'plains',
    growth: { flowersPerChunk: 4, grassPerChunk: 10 },
    members: { plains: ['Plains', 0.8], sunflower_plains: ['Sunflower Plains', 0.8], meadow: ['Plains', 0.8] },
  },
  {
    category: 'forest',
    growth: { treesPerChunk: 10, grassPerChunk: 2 },
    members: {
      forest: ['Forest', 0.7],
      flower_forest: ['Flower Forest', 0.7, 6],
      birch_forest: ['Birch Forest', 0.6],
      old_growth_birch_forest: ['Birch Forest M', 0.6],
      dark_forest: ['Roofed Forest', 0.7, TREELESS],
      pale_garden: ['Roofed Forest', 0.7, TREELESS],
      dappled_forest: ['Birch Forest', 0.6],
      cherry_grove: ['Flower Forest', 0.7, 6],
    },
  },
  {
    category: 'taiga',
    growth: { treesPerChunk: 10, mushroomsPerChunk: 1 },
    members: {
      taiga: ['Taiga', 0.25],
      snowy_taiga: ['Cold Taiga', -0.5],
      grove: ['Cold Taiga Hills', -0.5],
      old_growth_pine_taiga: ['Mega Taiga', 0.3],
      old_growth_spruce_taiga: ['Mega Spruce Taiga', 0.25],
    },
  },
  {
    category: 'jungle',
    growth: { treesPerChunk: 50, grassPerChunk: 25, flowersPerChunk: 4 },
    members: { jungle: ['Jungle', 0.95], bamboo_jungle: ['Jungle', 0.95], sparse_jungle: ['JungleEdge', 0.95, 2] },
  },
  {
    category: 'swamp',
    growth: {
      treesPerChunk: 2,
      flowersPerChunk: 1,
      grassPerChunk: 5,
      deadbushPerChunk: 1,
      mushroomsPerChunk: 8,
      reedsPerChunk: 10,
      waterlilyPerChunk: 4,
    },
    members: { swamp: ['Swampland', 0.8], mangrove_swamp: ['Swampland M', 0.8] },
  },
  {
    category: 'savanna',
    growth: { treesPerChunk: 1, flowersPerChunk: 4, grassPerChunk: 20 },
    members: {
      savanna: ['Savanna', 1.2],
      savanna_plateau: ['Savanna Plateau', 1],
      windswept_savanna: ['Savanna M', 1.1, 2],
    },
  },
  {
    category: 'desert',
    topBlock: 'sand',
    growth: { treesPerChunk: TREELESS, deadbushPerChunk: 2, reedsPerChunk: 50, cactiPerChunk: 10 },
    members: { desert: ['Desert', 2] },
  },
  {
    category: 'mesa',
    topBlock: 'sand',
    growth: { treesPerChunk: TREELESS, flowersPerChunk: 0, deadbushPerChunk: 20, reedsPerChunk: 3, cactiPerChunk: 5 },
    members: { badlands: ['Mesa', 2], wooded_badlands: ['Mesa Plateau F', 2, 5], eroded_badlands: ['Mesa (Bryce)', 2] },
  },
  {
    category: 'extreme_hills',
    members: {
      windswept_hills: ['Extreme Hills', 0.2],
      windswept_forest: ['Extreme Hills+', 0.2, 3],
      windswept_gravelly_hills: ['Extreme Hills M', 0.2],
      stony_peaks: ['Extreme Hills', 0.2],
    },
  },
  {
    category: 'icy',
    members: {
      snowy_plains: ['Ice Plains', 0],
      snowy_slopes: ['Ice Mountains', 0],
      frozen_peaks: ['Ice Mountains', 0],
      jagged_peaks: ['Ice Mountains', 0],
    },
  },
  { category: 'icy', topBlock: 'snow', members: { ice_spikes: ['Ice Plains Spikes', 0] } },
  {
    category: 'beach',
    topBlock: 'sand',
    growth: { treesPerChunk: TREELESS },
    members: { beach: ['Beach', 0.8], snowy_beach: ['Cold Beach', 0.05] },
  },
  { category: 'none', topBlock: 'stone', members: { stony_shore: ['Stone Beach', 0.2, TREELESS] } },
  { category: 'river', members: { river: ['River', 0.5], frozen_river: ['FrozenRiver', 0] } },
  {
    category: 'ocean',
    members: {
      ocean: ['Ocean', 0.5],
      cold_ocean: ['Ocean', 0.5],
      lukewarm_ocean: ['Ocean', 0.5],
      warm_ocean: ['Ocean', 0.5],
      frozen_ocean: ['FrozenOcean', 0],
      deep_ocean: ['Deep Ocean', 0.5],
      deep_cold_ocean: ['Deep Ocean', 0.5],
      deep_lukewarm_ocean: ['Deep Ocean', 0.5],
      deep_frozen_ocean: ['Deep Ocean', 0.5],
    },
  },
  { category: 'mushroom', topBlock: 'mycelium', members: { mushroom_fields: ['MushroomIsland', 0.9, -100] } },
  {
    category: 'nether',
    members: {
      nether_wastes: ['Hell', 2],
      soul_sand_valley: ['Hell', 2],
      crimson_forest: ['Hell', 2],
      warped_forest: ['Hell', 2],
      basalt_deltas: ['Hell', 2],
    },
  },
  {
    category: 'the_end',
    topBlock: 'dirt',
    members: {
      the_end: ['The End', 0.5],
      end_barrens: ['The End', 0.5],
      end_highlands: ['The End', 0.5],
      end_midlands: ['The End', 0.5],
      small_end_islands: ['The End', 0.5],
    },
  },
  { category: 'none', members: { the_void: ['The Void', 0.5] } },
];

const USUAL_GROWTH: Required<Growth> = {
  treesPerChunk: 0,
  waterlilyPerChunk: 0,
  flowersPerChunk: 2,
  grassPerChunk: 1,
  deadbushPerChunk: 0,
  mushroomsPerChunk: 0,
  reedsPerChunk: 0,
  cactiPerChunk: 0,
};

const TOP_BLOCKS_1_16: Readonly<Record<string, string>> = {
  mesa: 'red_sand',
  nether: 'netherrack',
  the_end: 'end_stone',
};
const RENAMED_TOP_BLOCKS: Readonly<Record<string, string>> = { grass: 'grass_block', snow: 'snow_block' };

const ROWS = new Map<string, { family: Family; member: Family['members'][string] }>(
  FAMILIES.flatMap((family) =>
    Object.entries(family.members).map(([path, member]) => [`minecraft:${path}`, { family, member }] as const),
  ),
);

/** Today's ids of the biomes that had a counterpart. */
export const BIOMES_WITH_A_PAST: readonly string[] = [...ROWS.keys()];

/** Biomes were columns then, so a cave biome is the plains above it. */
const rowOf = (id: string): ReturnType<typeof ROWS.get> =>
  ROWS.get(id) ?? (BIOME_IDS.includes(id) ? ROWS.get('minecraft:plains') : undefined);

/** A mod's biome goes by its own name. */
const oldNameOf = (id: string, game: Game): string =>
  (game === '1.12' ? rowOf(id)?.member[0] : rowOf(id)?.family.category) ?? keyOf(id);

export function oldBiomeOf(id: string, game: Game, distance = 0): Biome {
  const row = rowOf(id);
  const ownName = keyOf(id);
  const { category = ownName, topBlock = 'grass', growth = {} } = row?.family ?? {};
  const [, temperature, trees] = row?.member ?? [ownName, biomeFacts(id).temperature];
  const laterTopBlock = TOP_BLOCKS_1_16[category] ?? RENAMED_TOP_BLOCKS[topBlock] ?? topBlock;
  return {
    name: oldNameOf(id, game),
    distance,
    temperature,
    topBlock: `minecraft:${game === '1.12' ? topBlock : laterTopBlock}`,
    ...USUAL_GROWTH,
    ...growth,
    ...(trees === undefined ? {} : { treesPerChunk: trees }),
  };
}

function choicesIn(game: Game): Record<string, string> {
  const choices: Record<string, string> = {};
  for (const id of BIOMES_WITH_A_PAST) {
    const name = oldNameOf(id, game).toLowerCase();
    choices[name.replaceAll('_', ' ').replaceAll(/[()+]/g, '\\$&')] ??= `Such as today’s ${withoutMinecraft(id)}`;
  }
  return choices;
}

/** For pickers: each name as a pattern must spell it, with what it is called today. */
export const BIOME_CHOICES: Readonly<Record<Game, Record<string, string>>> = {
  '1.12': choicesIn('1.12'),
  '1.16': choicesIn('1.16'),
};
