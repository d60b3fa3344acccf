import { END, NETHER } from '#shared/minecraft/game-facts.ts';

/**
 * Block id, without `minecraft:`, to how many of it a player on the ground has in reach. Bare ground is about 1,000.
 */
export type Landscape = Readonly<Record<string, number>>;

export const MEADOW: Landscape = {
  grass_block: 940,
  short_grass: 160,
  tall_grass: 20,
  dirt: 30,
  dandelion: 6,
  poppy: 6,
};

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

export const NETHER_GROUND: Landscape = { netherrack: 900, lava: 90, nether_quartz_ore: 14, glowstone: 10, fire: 4 };
export const END_GROUND: Landscape = { end_stone: 1000 };

export interface Place {
  /** In a biome's id, so that a mod's `redwood_forest` gets trees too. */
  readonly words: RegExp;
  /** Tags that decide the kind of place, without `is_`. */
  readonly tags?: readonly string[];
  /** Tags that count only where the name tells nothing. */
  readonly hints?: readonly string[];
  /** The place whose tags it shares. */
  readonly kindOf?: 'cave' | 'nether' | 'ocean' | 'beach' | 'swamp' | 'forest' | 'taiga';
  readonly dimension?: string;
  /** Without one it is the dimension's own ground, which in the Overworld is a meadow. */
  readonly surface?: Landscape;
  /** What a cave adds to bare rock. */
  readonly caveGrowth?: Landscape;
}

const inNether = (words: RegExp, surface: Landscape): Place => ({
  words,
  surface,
  kindOf: 'nether',
  dimension: NETHER,
});
const cave = (words: RegExp, caveGrowth: Landscape): Place => ({ words, caveGrowth, kindOf: 'cave' });

const PLACE_TABLE = {
  void: { words: /void/, tags: ['void'], surface: {} },
  'crimson-forest': inNether(/crimson/, {
    crimson_nylium: 700,
    nether_wart_block: 320,
    crimson_stem: 80,
    netherrack: 250,
  }),
  'warped-forest': inNether(/warped/, { warped_nylium: 700, warped_wart_block: 320, warped_stem: 80, netherrack: 250 }),
  'soul-sand': inNether(/soul_sand/, { soul_sand: 520, soul_soil: 430, basalt: 40, soul_fire: 6 }),
  basalt: inNether(/basalt/, { basalt: 760, blackstone: 220, lava: 110, magma_block: 60 }),
  nether: { ...inNether(/nether/, NETHER_GROUND), tags: ['nether'] },
  end: { words: /(^|_)end(_|$)/, tags: ['end'], dimension: END, surface: END_GROUND },
  'lush-cave': cave(/(lush|moss|jungle).*cave|cave.*(lush|moss|jungle)/, {
    moss_block: 320,
    moss_carpet: 60,
    cave_vines: 50,
    azalea: 12,
    clay: 60,
    water: 40,
  }),
  'dripstone-cave': cave(/dripstone/, { dripstone_block: 200, pointed_dripstone: 90, water: 10 }),
  'sculk-cave': cave(/deep_dark|sculk/, { sculk: 480, sculk_vein: 90, sculk_sensor: 8, sculk_shrieker: 2 }),
  cave: { ...cave(/cave|grotto|underground/, {}), tags: ['cave', 'caves', 'underground'] },
  'frozen-water': {
    words: /frozen_(ocean|river)/,
    kindOf: 'ocean',
    surface: { ice: 700, packed_ice: 120, water: 400, gravel: 60 },
  },
  ocean: {
    words: /ocean|(^|_)sea(_|$)|reef/,
    tags: ['ocean', 'deep_ocean'],
    surface: { water: 4200, gravel: 260, sand: 160, seagrass: 70, kelp_plant: 70 },
  },
  river: {
    words: /river|lake/,
    tags: ['river'],
    surface: { water: 900, grass_block: 330, sand: 150, gravel: 60, clay: 25, sugar_cane: 8 },
  },
  'stony-shore': {
    words: /stony_shore/,
    kindOf: 'beach',
    hints: ['stony_shores'],
    surface: { stone: 560, gravel: 120, water: 600 },
  },
  beach: { words: /beach|shore/, tags: ['beach'], surface: { sand: 680, water: 600, sandstone: 20 } },
  ice: { words: /ice_spikes|frozen|glacier/, hints: ['icy'], surface: { snow_block: 640, packed_ice: 480, ice: 40 } },
  mangroves: {
    words: /mangrove/,
    kindOf: 'swamp',
    surface: { ...woods('mangrove', 1, { mud: 520, mangrove_roots: 200 }), water: 380 },
  },
  swamp: {
    words: /swamp|marsh|bog|bayou|wetland|(^|_)(fen|mire)s?(_|$)/,
    tags: ['swamp'],
    surface: { ...woods('oak', 0.3, { grass_block: 520, vine: 60 }), water: 480, lily_pad: 20 },
  },
  badlands: {
    words: /badlands|mesa/,
    tags: ['badlands', 'mesa'],
    surface: { red_sand: 380, terracotta: 420, orange_terracotta: 200, dead_bush: 12 },
  },
  desert: {
    words: /desert|dune/,
    tags: ['desert'],
    hints: ['sandy'],
    surface: { sand: 960, sandstone: 40, cactus: 10, dead_bush: 8 },
  },
  jungle: {
    words: /jungle|rainforest/,
    tags: ['jungle'],
    hints: ['tree_jungle'],
    surface: woods('jungle', 1.4, { grass_block: 700, fern: 70, vine: 220 }),
  },
  'cherry-grove': { words: /cherry/, kindOf: 'forest', surface: woods('cherry', 0.8) },
  'snowy-forest': {
    words: /snowy_taiga|^grove$/,
    kindOf: 'taiga',
    surface: woods('spruce', 0.9, { snow: 700, grass_block: 120 }),
  },
  taiga: {
    words: /taiga|conifer|(^|_)(pine|fir)_|spruce/,
    tags: ['taiga'],
    hints: ['coniferous', 'tree_coniferous'],
    surface: woods('spruce', 1, { grass_block: 560, podzol: 220, fern: 70 }),
  },
  'birch-forest': { words: /birch/, kindOf: 'forest', surface: woods('birch') },
  'dark-forest': { words: /dark_forest/, kindOf: 'forest', surface: woods('dark_oak', 1.6) },
  'pale-garden': { words: /pale_garden/, kindOf: 'forest', surface: woods('pale_oak', 1.5) },
  'dappled-forest': {
    words: /dappled/,
    kindOf: 'forest',
    surface: { ...MEADOW, red_poplar_leaves: 210, orange_poplar_leaves: 210, yellow_poplar_leaves: 210 },
  },
  forest: {
    words: /forest|wood|grove|orchard|thicket/,
    tags: ['forest'],
    hints: ['tree_deciduous'],
    surface: woods('oak'),
  },
  savanna: { words: /savanna/, tags: ['savanna'], surface: woods('acacia', 0.03, MEADOW) },
  mushrooms: {
    words: /mushroom/,
    tags: ['mushroom'],
    surface: { mycelium: 950, red_mushroom_block: 60, brown_mushroom_block: 50, mushroom_stem: 14 },
  },
  rock: {
    words: /stony|gravelly|cliff/,
    hints: ['peak', 'mountain_peak'],
    surface: { stone: 820, gravel: 160, calcite: 40 },
  },
  snow: { words: /snow|peaks|tundra/, hints: ['snowy'], surface: { snow: 620, snow_block: 330, stone: 80 } },
  hills: {
    words: /hills|mountain|highland/,
    hints: ['hill', 'hills', 'mountain'],
    surface: { grass_block: 620, stone: 380, short_grass: 40 },
  },
  grassland: { words: /plains|meadow|field|prairie/, tags: ['plains'] },
} satisfies Record<string, Place>;

export type PlaceId = keyof typeof PLACE_TABLE;

/** The kinds of place that a biome can be. Of several that fit, the first counts. */
export const PLACES: Readonly<Record<PlaceId, Place>> = PLACE_TABLE;
export const PLACE_IDS = Object.keys(PLACES) as PlaceId[];
