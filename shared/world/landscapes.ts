/** Block id, without `minecraft:`, to how many of it a player on the ground has in reach. Bare ground is about 1,000. */
export type Landscape = Readonly<Record<string, number>>;

const MEADOW: Landscape = { grass_block: 940, short_grass: 160, tall_grass: 20, dirt: 30, dandelion: 6, poppy: 6 };

const woods = (
  tree: string,
  density = 1,
  floor: Landscape = { grass_block: 760, short_grass: 50, dirt: 30 },
): Landscape => ({
  ...floor,
  [`${tree}_leaves`]: 620 * density,
  [`${tree}_log`]: 90 * density,
});

export const ROCK: Landscape = {
  stone: 620,
  andesite: 50,
  diorite: 40,
  granite: 40,
  gravel: 20,
  coal_ore: 12,
  iron_ore: 6,
};
export const DEEP_ROCK: Landscape = { deepslate: 690, tuff: 70, gravel: 15, deepslate_redstone_ore: 6 };

/** What the cave biomes add to bare rock. */
export const CAVE_GROWTH: Readonly<Record<string, Landscape>> = {
  'minecraft:lush_caves': { moss_block: 320, moss_carpet: 60, cave_vines: 50, azalea: 12, clay: 60, water: 40 },
  'minecraft:dripstone_caves': { dripstone_block: 200, pointed_dripstone: 90, water: 10 },
  'minecraft:deep_dark': { sculk: 480, sculk_vein: 90, sculk_sensor: 8, sculk_shrieker: 2 },
};

export const NETHER_GROUND: Landscape = { netherrack: 900, lava: 90, nether_quartz_ore: 14, glowstone: 10, fire: 4 };
export const END_GROUND: Landscape = { end_stone: 1000 };

/** By words in a biome's id, so that a mod's `redwood_forest` gets trees too. The first match counts. */
const LANDSCAPES: readonly (readonly [RegExp, Landscape])[] = [
  [/void/, {}],
  [/crimson/, { crimson_nylium: 700, nether_wart_block: 320, crimson_stem: 80, netherrack: 250 }],
  [/warped/, { warped_nylium: 700, warped_wart_block: 320, warped_stem: 80, netherrack: 250 }],
  [/soul_sand/, { soul_sand: 520, soul_soil: 430, basalt: 40, soul_fire: 6 }],
  [/basalt/, { basalt: 760, blackstone: 220, lava: 110, magma_block: 60 }],
  [/nether/, NETHER_GROUND],
  [/(^|_)end(_|$)/, END_GROUND],
  [/frozen_(ocean|river)/, { ice: 700, packed_ice: 120, water: 400, gravel: 60 }],
  [/ocean|(^|_)sea(_|$)|reef/, { water: 4200, gravel: 260, sand: 160, seagrass: 70, kelp_plant: 70 }],
  [/river|lake/, { water: 900, grass_block: 330, sand: 150, gravel: 60, clay: 25, sugar_cane: 8 }],
  [/stony_shore/, { stone: 560, gravel: 120, water: 600 }],
  [/beach|shore/, { sand: 680, water: 600, sandstone: 20 }],
  [/ice_spikes|frozen|glacier/, { snow_block: 640, packed_ice: 480, ice: 40 }],
  [/mangrove/, { ...woods('mangrove', 1, { mud: 520, mangrove_roots: 200 }), water: 380 }],
  [/swamp|marsh|bog|bayou|wetland/, { ...woods('oak', 0.3, { grass_block: 520, vine: 60 }), water: 480, lily_pad: 20 }],
  [/badlands|mesa/, { red_sand: 380, terracotta: 420, orange_terracotta: 200, dead_bush: 12 }],
  [/desert|dune/, { sand: 960, sandstone: 40, cactus: 10, dead_bush: 8 }],
  [/jungle|rainforest/, woods('jungle', 1.4, { grass_block: 700, fern: 70, vine: 220 })],
  [/cherry/, woods('cherry', 0.8)],
  [/snowy_taiga|^grove$/, woods('spruce', 0.9, { snow: 700, grass_block: 120 })],
  [/taiga|conifer|pine_|spruce/, woods('spruce', 1, { grass_block: 560, podzol: 220, fern: 70 })],
  [/birch/, woods('birch')],
  [/dark_forest/, woods('dark_oak', 1.6)],
  [/pale_garden/, woods('pale_oak', 1.5)],
  [/dappled/, { ...MEADOW, red_poplar_leaves: 210, orange_poplar_leaves: 210, yellow_poplar_leaves: 210 }],
  [/forest|wood|grove|orchard/, woods('oak')],
  [/savanna/, woods('acacia', 0.03, MEADOW)],
  [/mushroom/, { mycelium: 950, red_mushroom_block: 60, brown_mushroom_block: 50, mushroom_stem: 14 }],
  [/stony|gravelly|cliff/, { stone: 820, gravel: 160, calcite: 40 }],
  [/snow|peaks|tundra/, { snow: 620, snow_block: 330, stone: 80 }],
  [/hills|mountain|highland/, { grass_block: 620, stone: 380, short_grass: 40 }],
];

/** The surface of a typical spot in this biome. One that nothing is known of is a meadow, or `fallback`. */
export function landscapeOf(biome: string, fallback: Landscape = MEADOW, tags: readonly string[] = []): Landscape {
  const name = biome.slice(biome.indexOf(':') + 1);
  // Where a mod's name for a biome tells nothing, a tag such as `is_jungle` may.
  const kinds = biome.startsWith('minecraft:') ? [] : tags.filter((tag) => tag.startsWith('minecraft:is_'));
  const matchOf = (text: string): Landscape | undefined => LANDSCAPES.find(([words]) => words.test(text))?.[1];
  return matchOf(name) ?? kinds.map(matchOf).find(Boolean) ?? fallback;
}
